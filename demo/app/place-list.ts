import { Control, ScrollView, View } from 'touchchain';
import { find, make } from '../page/elements.js';
import { hasFocus, moveFocus } from '../page/focus.js';
import { handleKeys } from '../page/keys.js';
import { animate, clamp, EVERY_POINTER } from '../page/motion.js';
import { addHoldToReorder } from './hold-to-reorder.js';
import { makePlaceButton, type Place } from './places.js';
import { addPullToRefresh, type Refresher } from './pull-to-refresh.js';
import { rowKeysFor, type KeyedList } from './row-keys.js';
import { addSwipeToDelete } from './swipe-to-delete.js';
import './place-list.css';

export interface PlaceListDelegate {
  open(place: Place, button: HTMLElement): void;
  /** Tells a screen reader what has changed. */
  announce(message: string): void;
  /** Looks for a place that is not on the list. */
  findNewPlace(): Promise<Place | undefined>;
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
  readonly #scroller: ScrollView;
  readonly #list: HTMLElement;
  readonly #delegate: PlaceListDelegate;
  readonly #refresher: Refresher;
  #rows: Row[] = [];

  constructor(scene: HTMLElement, delegate: PlaceListDelegate) {
    const scroller = new ScrollView(find(scene, '.scroller'));
    // As in a table view, a row that is already highlighted still gives way to a scroll.
    scroller.touchesShouldCancel = () => true;
    scroller.panGestureRecognizer.allowedTouchTypes = EVERY_POINTER;
    this.#scene = scene;
    this.#scroller = scroller;
    this.#list = find(scene, 'ul');
    this.#delegate = delegate;

    // A pull scrolls nothing, and a wheel has no pan.
    scroller.panGestureRecognizer.addTarget(() => this.shutRows());
    scroller.element.addEventListener('scroll', () => {
      this.shutRows();
      this.#markEnd();
    });
    this.#refresher = addPullToRefresh(scroller, find(scene, '.spinner'), (signal) => this.#refresh(signal));

    const keyed: KeyedList = {
      // While a finger holds a row, the keys find none to change.
      buttons: () => (this.#isHeld ? [] : this.#rows.map(({ button }) => button)),
      move: (from, to) => this.#move(this.#rows[from]!, to),
      remove: (index) => this.#remove(this.#rows[index]!),
      refresh: () => this.#isHeld || this.#refresher.start(),
    };
    handleKeys(View.for(scene), rowKeysFor(keyed, scroller.element));
  }

  has(place: Place): boolean {
    return this.#rows.some((row) => row.place === place);
  }

  /** Replaces all the rows. */
  reset(places: readonly Place[]): void {
    this.#refresher.cancel();
    this.#rows = [];
    this.#list.replaceChildren();
    for (const place of places.toReversed()) this.#prepend(place);
    this.#scroller.contentOffset = { x: 0, y: 0 };
  }

  /** Puts a place first, and shows it. A refresh may have brought it in already. */
  add(place: Place): void {
    const row = this.#rows.find((each) => each.place === place);
    if (row) this.#move(row, 0);
    else this.#prepend(place);
    this.#scroller.contentOffset = { x: 0, y: -this.#scroller.contentInset.top };
  }

  shutRows(except?: Row): void {
    for (const row of this.#rows) if (row !== except) row.shut();
  }

  get #isHeld(): boolean {
    return this.#scroller.isTracking || !!this.#list.querySelector('[data-lifted], [data-dragging]');
  }

  /** Nothing moves under a finger, and a list that was scrolled down meanwhile keeps its place. */
  async #refresh(signal: AbortSignal): Promise<void> {
    const place = await this.#delegate.findNewPlace();
    while (this.#isHeld) await new Promise(requestAnimationFrame);
    if (signal.aborted) return;
    if (!place || this.has(place)) return this.#delegate.announce('Found nothing new.');
    const { element } = this.#prepend(place);
    if (this.#scroller.contentOffset.y > 0) this.#scroller.element.scrollTop += element.offsetHeight;
    this.#delegate.announce(`Found ${place.name}.`);
  }

  #prepend(place: Place): Row {
    const button = makePlaceButton(place);
    const element = make('li', { className: 'row' }, button);
    const shut = addSwipeToDelete(element, place.name, () => this.#remove(row));
    const row = { place, element, button, shut };
    element.dataset.view = place.name;
    button.setAttribute('aria-describedby', 'row-keys');
    addHoldToReorder(element, this.#scroller, (index) => this.#move(row, index));
    for (const recognizer of View.for(element).gestureRecognizers) {
      recognizer.addTarget(({ state }) => {
        if (state === 'began') this.shutRows(row);
      });
    }
    new Control(button).addAction(() => this.#choose(row), 'primaryActionTriggered');

    this.#rows.unshift(row);
    this.#list.prepend(element);
    this.#showCount();
    return row;
  }

  /** While a row shows its Delete button, a tap only shuts it. */
  #choose({ place, button }: Row): void {
    if (this.#list.querySelector('[data-open]')) this.shutRows();
    else this.#delegate.open(place, button);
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
    if (hasFocus(element)) moveFocus((this.#rows[index] ?? this.#rows.at(-1))?.button ?? this.#scene);
    element.inert = true;
    animate(element, { height: [`${element.offsetHeight}px`, '0px'] }).onfinish = () => element.remove();
    this.#showCount();
    this.#delegate.announce(`Deleted ${place.name}.`);
  }

  /** Tells the style sheet when a drag up has nothing left to scroll. */
  #markEnd(): void {
    const { scrollTop, scrollHeight, clientHeight } = this.#scroller.element;
    this.#scroller.element.toggleAttribute('data-at-end', scrollTop > 0 && scrollTop + clientHeight > scrollHeight - 1);
  }

  #showCount(): void {
    find(this.#scene, '.count').textContent = `${this.#rows.length} to visit`;
    find(this.#scene, '.empty').hidden = this.#rows.length > 0;
  }
}
