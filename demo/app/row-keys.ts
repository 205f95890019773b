import { hasFocus } from '../page/focus.js';
import type { Keys } from '../page/keys.js';
import { clamp } from '../page/motion.js';

/** What the keys ask of a list. */
export interface KeyedList {
  /** The button of each row, in order. */
  buttons(): readonly HTMLElement[];
  move(from: number, to: number): void;
  remove(index: number): void;
  refresh(): void;
}

/** The keys that do what a finger does to the rows in `scroller`. */
export function rowKeysFor(list: KeyedList, scroller: Element): Keys {
  const focusedIndex = (): number => list.buttons().findIndex((button) => hasFocus(button.parentElement!));
  const focusRow = (index: number): void => list.buttons()[clamp(index, 0, list.buttons().length - 1)]?.focus();

  /** A key changes only a row that can be seen. One that was scrolled away comes back first. */
  const withFocusedRow = (change: (index: number) => void) => (): void => {
    const index = focusedIndex();
    const button = list.buttons()[index];
    if (!button) return;
    const [row, sight] = [button.getBoundingClientRect(), scroller.getBoundingClientRect()];
    if (row.bottom > sight.top && row.top < sight.bottom) change(index);
    else button.scrollIntoView({ block: 'nearest' });
  };

  return {
    Home: () => focusRow(0),
    End: () => focusRow(Infinity),
    ArrowUp: () => focusRow(focusedIndex() - 1),
    ArrowDown: () => focusRow(focusedIndex() + 1),
    'Shift+ArrowUp': withFocusedRow((index) => list.move(index, index - 1)),
    'Shift+ArrowDown': withFocusedRow((index) => list.move(index, index + 1)),
    Delete: withFocusedRow((index) => list.remove(index)),
    Backspace: withFocusedRow((index) => list.remove(index)),
    r: () => {
      focusRow(0);
      list.refresh();
    },
  };
}
