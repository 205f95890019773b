import type { Keys } from './keys.js';

let isUsingKeys = false;

addEventListener('keydown', () => (isUsingKeys = true), true);
addEventListener('pointerdown', ({ isTrusted }) => isTrusted && (isUsingKeys = false), true);

export const hasFocus = (element: Element): boolean => element.contains(document.activeElement);

/** Takes focus along to another part of the page. The browser would draw its ring even after a touch, so it is told when to. */
export function moveFocus(element: HTMLElement | undefined): void {
  const options = { preventScroll: true, focusVisible: isUsingKeys };
  element?.focus(options);
}

/** The keys with which Tab goes round the buttons of a dialog, and never leaves it. */
export function tabKeysFor(dialog: HTMLElement): Keys {
  const goRound = (buttons: HTMLElement[]): void => {
    const next = buttons.findIndex(hasFocus) + 1;
    buttons[next % buttons.length]?.focus();
  };
  return {
    Tab: () => goRound([...dialog.querySelectorAll('button')]),
    'Shift+Tab': () => goRound([...dialog.querySelectorAll('button')].toReversed()),
  };
}
