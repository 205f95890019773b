import { Control, ScrollView, View } from 'touchchain';
import { find, make } from '../page/elements.js';
import { animate, clamp } from '../page/motion.js';
import { moveFocus } from './focus.js';
import { addHoldToReorder } from './hold-to-reorder.js';
import { handleKeys } from './keys.js';
import { makePlaceButton, type Place } from './places.js';
import { addPullToRefresh } from './pull-to-refresh.js';
import { addSwipeToDelete } from './swipe-to-delete.js';
import './place-list.css';

export interface PlaceListDelegate {
  open(place: Place, button: HTMLElement): void;
  /** Tells a screen reader what has changed. */
  announce(message: string): void;
  /** Looks for new places. */
  refresh(): Promise<void>;
}

interface Row {
  readonly place: Place;
  readonly element: HTMLElement;
  readonly button: HTMLElement;
  readonly shut: () => void;
}

/** A list that can be pulled to refresh, and whose rows can be opened, deleted and reordered. */
export class PlaceList {
  readonly #scene: HTMLElement;
  readonly #scroller: View;
  readonly #list: HTMLElement;
  readonly #delegate: PlaceListDelegate;
  #rows: Row[] = [];

  constructor(scene: HTMLElement, delegate: PlaceListDelegate) {
    const scroller = new ScrollView(find(scene, '.scroller'));
    // As in a table view, a row that is already highlighted still gives way to a scroll.
    scroller.touchesShouldCancel = () => true;
    scroller.panGestureRecognizer.allowedTouchTypes = ['touch', 'pen', 'mouse'];
    this.#scene = scene;
    this.#scroller = scroller;
    this.#list = find(scene, 'ul');
    this.#delegate = delegate;

    const withFocused = (act: (row: Row, index: number) => void) => (): void => {
      const index = this.#rows.findIndex(({ element }) => element.contains(document.activeElement));
      if (index >= 0) act(this.#rows[index]!, index);
    };
    handleKeys(scroller, {
      r: addPullToRefresh(scroller, find(scene, '.spinner'), () => delegate.refresh()),
      ArrowUp: withFocused((_, index) => this.#rows[index - 1]?.button.focus()),
      ArrowDown: withFocused((_, index) => this.#rows[index + 1]?.button.focus()),
      'Shift+ArrowUp': withFocused((row, index) => this.#move(row, index - 1)),
      'Shift+ArrowDown': withFocused((row, index) => this.#move(row, index + 1)),
      Delete: withFocused((row) => this.#remove(row)),
      Backspace: withFocused((row) => this.#remove(row)),
    });
  }

  has(place: Place): boolean {
    return this.#rows.some((row) => row.place === place);
  }

  /** Replaces all the rows. */
  reset(places: readonly Place[]): void {
    this.#rows = [];
    this.#list.replaceChildren();
    for (const place of places.toReversed()) this.prepend(place);
  }

  prepend(place: Place): void {
    const button = makePlaceButton(place);
    const element = make('li', { className: 'row' }, button);
    const shut = addSwipeToDelete(element, place.name, () => this.#remove(row));
    const row = { place, element, button, shut };
    element.dataset.view = place.name;
    button.setAttribute('aria-describedby', 'row-keys');
    addHoldToReorder(element, this.#scroller, (index) => this.#move(row, index));
    for (const recognizer of View.for(element).gestureRecognizers) {
      recognizer.addTarget(({ state }) => {
        if (state === 'began') this.#shutRows(row);
      });
    }
    new Control(button).addAction(() => this.#choose(row), 'primaryActionTriggered');

    this.#rows.unshift(row);
    this.#list.prepend(element);
    this.#scroller.element.scrollTop = 0;
    this.#showCount();
  }

  /** While a row shows its Delete button, a tap only shuts it. */
  #choose({ place, button }: Row): void {
    if (this.#list.querySelector('[data-open]')) this.#shutRows();
    else this.#delegate.open(place, button);
  }

  #shutRows(except?: Row): void {
    for (const row of this.#rows) if (row !== except) row.shut();
  }

  #move(row: Row, wanted: number): void {
    const index = clamp(wanted, 0, this.#rows.length - 1);
    if (!this.#rows.includes(row) || this.#rows[index] === row) return;
    const hadFocus = row.button === document.activeElement;
    this.#rows = this.#rows.filter((other) => other !== row).toSpliced(index, 0, row);
    this.#list.insertBefore(row.element, this.#rows[index + 1]?.element ?? null);
    if (hadFocus) row.button.focus();
    this.#delegate.announce(`Moved ${row.place.name} to position ${index + 1} of ${this.#rows.length}.`);
  }

  #remove(row: Row): void {
    const { element, place } = row;
    const index = this.#rows.indexOf(row);
    this.#rows = this.#rows.filter((other) => other !== row);
    if (element.contains(document.activeElement)) moveFocus((this.#rows[index] ?? this.#rows.at(-1))?.button);
    element.inert = true;
    animate(element, { height: [`${element.offsetHeight}px`, '0px'] }).onfinish = () => element.remove();
    this.#showCount();
    this.#delegate.announce(`Deleted ${place.name}.`);
  }

  #showCount(): void {
    find(this.#scene, '.count').textContent = `${this.#rows.length} to visit`;
    find(this.#scene, '.empty').hidden = this.#rows.length > 0;
  }
}
