import type { Touch as ChainTouch } from '../../core/touch.js';
import { contains, targetOf } from '../tree/flat-tree.js';
import { controlOf, focusFor, isDisabled, isField } from '../tree/native-controls.js';
import { replay, withTarget, type TouchListName } from './replay.js';

/** An event, with the element that it is for. The event itself forgets that once it has been dispatched. */
type Letter = readonly [Event, Element];

/**
 * Stands between one pointer's DOM events and the page's listeners.
 *
 * - `open`: events pass, trusted and untouched, unless the hit test chose another element.
 * - `holding`: events wait, and are replayed in order if the gate opens again.
 * - `closed`: the page has been told of the cancellation, and hears no more.
 */
export class Gate {
  state: 'open' | 'holding' | 'closed' = 'open';
  /** The element that the page's events belong to. */
  element: Element;
  /** Whether that is not the element that the browser picked. */
  isRedirected = false;
  /** The finger's `Touch.identifier`, once a touch event has named it. */
  identifier?: number;
  lastEvent?: Event;
  /**
   * Set when the app moved the focus in answer to the lift. The tap's `mousedown`, still to come, must
   * not move it back.
   */
  keepsFocus = false;

  readonly #isMouse: boolean;
  readonly #fingers: ReadonlyMap<number, { readonly gate: Gate }>;
  #held: Letter[] = [];
  /** The element that captured the pointer, if it would not hear of events at the touched one. */
  #captor?: Element;
  /** For `pointer`, `touch` and `mouse`: the latest event that the page saw, from the press until the release. */
  readonly #unfinished = new Map<string, Letter>();
  /** The event types that the page called off, by preventing the default of an earlier copy. */
  #calledOff?: RegExp;

  constructor(target: Element, isMouse: boolean, fingers: ReadonlyMap<number, { readonly gate: Gate }>) {
    this.element = target;
    this.#isMouse = isMouse;
    this.#fingers = fingers;
  }

  /** Makes the page's events go where a touch goes, and wait or stop when it does. */
  follow(touch: ChainTouch): void {
    const control = controlOf(touch.element);
    const mayWait = !isField(control) && !isField((control as HTMLLabelElement | null)?.control);
    this.isRedirected = touch.element !== this.element;
    this.element = touch.element;
    touch.onStage = (stage) => {
      if (this.state === 'closed') return;
      if (stage === 'delivered' || stage === 'ended') this.#open();
      else if (stage !== 'cancelled') this.state = mayWait ? 'holding' : 'open';
      // When the browser cancels a touch that the page knows of, it tells the page itself.
      else if (touch.isClaimed || this.state === 'holding') this.close();
    };
  }

  /** Lets a DOM event pass, or stops it to hold, drop or redirect it. */
  filter(event: Event): void {
    const { type } = event;
    // The hot path: every move of a pan.
    if (this.state === 'closed' && type === 'pointermove') return event.stopImmediatePropagation();
    const target = targetOf(event) ?? this.element;
    const isMisplaced = this.isRedirected && target !== this.element;
    const state = this.#stateFor(event);
    this.lastEvent = event;
    if (type === 'mousedown' && this.keepsFocus) event.preventDefault();
    if (state === 'open' && !isMisplaced) return this.#note(event, target);

    event.stopImmediatePropagation();
    // A held mouse press keeps its default, since no copy could start a text selection.
    const isPress = type === 'mousedown' && (isMisplaced || !this.#isMouse || state === 'closed');
    if (isPress || type.endsWith('click') || (type === 'touchend' && state === 'closed' && event.cancelable)) {
      event.preventDefault();
    }

    const letter = [event, isMisplaced ? this.element : target] as const;
    if (state === 'open') this.#send(letter);
    // Only the last move of each kind is worth catching up on.
    if (state === 'holding') {
      this.#held = [...this.#held.filter(([held]) => !type.endsWith('move') || held.type !== type), letter];
    }
  }

  noteCapture(event: Event): void {
    const captor = targetOf(event);
    this.#captor = captor && !this.isRedirected && !contains(captor, this.element) ? captor : undefined;
  }

  /** Drops what is held, and cancels whatever the page has seen begin. */
  close(): void {
    const owed = this.#held.filter(([event]) => this.#isOwed(event));
    this.state = 'closed';
    this.#held = [];
    for (const family of ['pointer', 'touch']) {
      const [event, target] = this.#unfinished.get(family) ?? [];
      const recipient = (family === 'pointer' && this.#captor) || this.element;
      if (event) this.#send([event, recipient.isConnected ? recipient : target!], `${family}cancel`);
    }
    for (const letter of owed) this.#send(letter);
  }

  #open(): void {
    this.state = 'open';
    for (let letter; (letter = this.#held.shift());) if (!this.#calledOff?.test(letter[0].type)) this.#send(letter);
  }

  #stateFor(event: Event): Gate['state'] {
    if (this.#calledOff?.test(event.type)) return 'closed';
    return this.state === 'closed' && this.#isOwed(event) ? 'open' : this.state;
  }

  /** The mouse has no cancel event, so a page that saw the button go down must see it come up. */
  #isOwed(event: Event): boolean {
    return event.type === 'mouseup' && this.#unfinished.has('mouse');
  }

  #note(event: Event, target: Element, type = event.type): void {
    const [, family = '', step] = /^(pointer|touch|mouse)(\w+)/.exec(type) ?? [];
    if (step === 'down' || step === 'start' || (step === 'move' && this.#unfinished.has(family))) {
      this.#unfinished.set(family, [event, target]);
    } else this.#unfinished.delete(family);
  }

  /** The fingers that a copy lists: only this one has changed, and cancelled ones are gone. */
  #shownOf(touches: Touch[], list: TouchListName): Touch[] {
    const isOwn = ({ identifier }: Touch): boolean => identifier === this.identifier;
    const isLive = ({ identifier }: Touch): boolean => this.#fingers.get(identifier)?.gate.state !== 'closed';
    const shown = touches.filter(list === 'changedTouches' ? isOwn : isLive);
    return shown.map((touch) => (this.isRedirected && isOwn(touch) ? withTarget(touch, this.element) : touch));
  }

  /** Gives the page a copy, and does for it what the browser does only for a trusted event. */
  #send([event, target]: Letter, type = event.type): void {
    if ((type.endsWith('click') && !target.isConnected) || (/^mouse|click/.test(type) && isDisabled(target))) return;
    this.#note(event, target, type);
    const isAllowed = replay(event, target, type, (touches, list) => this.#shownOf(touches, list));
    if (isAllowed && type === 'mousedown' && !this.keepsFocus) focusFor(target);
    if (isAllowed) return;
    if (type === 'touchmove' && event.eventPhase && this.isRedirected) event.preventDefault();
    if (type === 'pointerdown') this.#calledOff = /^mouse/;
    if (type === 'touchstart' || type === 'touchend') this.#calledOff = /^mouse|click/;
  }
}
