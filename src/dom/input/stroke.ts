import { distance, subtract, type Point } from '../../core/point.js';
import { REST_DURATION, SCROLL_DISTANCE, TAP_MOVEMENT } from '../../core/thresholds.js';
import type { Sample } from '../../core/touch.js';
import { isInFlight } from '../listen.js';
import type { Contact } from '../page-events/contact.js';
import { allowsPan, scrollerFor, scrollersAround } from '../scrolling/scrollers.js';

/**
 * What one finger's touch events have shown: whether it can still be a tap, whether the page has kept it
 * from the browser, and whether the browser is scrolling with it all the same.
 */
export class Stroke {
  /** False once it has travelled, scrolled, had company or brought up a menu. */
  mayBeTap = true;
  /** Whether the library has prevented a move. iOS Safari then makes no click, however small the move was. */
  wasKept = false;
  /** Whether the browser has taken the finger. */
  isTaken = false;
  /** What it scrolls with the finger, as far as is known. */
  scroller?: Element | undefined;

  /** Where it last was. */
  point: Point;
  /** Pixels from where it was before that. */
  lastStep = 0;

  readonly #contact: Contact;
  #start?: Event;
  #firstMove?: Event;
  #lastMove?: Event;
  /** The movement with which the finger first went far enough to scroll. */
  #course?: Point;

  constructor(contact: Contact) {
    this.#contact = contact;
    this.point = contact.start;
  }

  /** Whether the page prevented `touchstart`, after which no browser scrolls or clicks. */
  get wasRefused(): boolean {
    return this.#start?.defaultPrevented ?? false;
  }

  noteStart(event: Event): void {
    this.#start = event;
  }

  noteMove(event: Event): void {
    this.#firstMove ??= event;
    this.#lastMove = event;
  }

  notePlace(point: Point): void {
    this.lastStep = distance(point, this.point) || this.lastStep;
    this.point = point;
    const movement = subtract(point, this.#contact.start);
    if (distance(movement) > TAP_MOVEMENT) this.mayBeTap = false;
    if (distance(movement) >= SCROLL_DISTANCE) this.#course ??= movement;
  }

  /** Whether the finger was still moving when it lifted. */
  isFlick(lift: Sample): boolean {
    return this.#lastMove !== undefined && lift.timestamp - this.#lastMove.timeStamp <= REST_DURATION;
  }

  /** The element that the browser would scroll with this finger, if the page has left it free to. */
  expectedScroller(): Element | undefined {
    const course = this.#freeCourse();
    return (course && scrollerFor(this.#contact.target, course)) ?? undefined;
  }

  /** Whether it can be this finger, and not a script, that has scrolled an element. */
  explainsScroll(scroller: Element): boolean {
    const course = this.#freeCourse();
    const { target } = this.#contact;
    return course !== undefined && allowsPan(target, course) && scrollersAround(target, course).includes(scroller);
  }

  /** In iOS Safari, moves that could be prevented cease to be so once a scroll has begun. */
  hasLostItsSay(): boolean {
    return (
      this.#firstMove?.cancelable === true &&
      this.#lastMove?.cancelable === false &&
      this.expectedScroller() !== undefined
    );
  }

  #freeCourse(): Point | undefined {
    const isPrevented = this.wasRefused || this.#lastMove?.defaultPrevented;
    const mayYetBe = isInFlight(this.#lastMove) && this.#lastMove?.cancelable;
    return this.#lastMove && !isPrevented && !mayYetBe ? this.#course : undefined;
  }
}
