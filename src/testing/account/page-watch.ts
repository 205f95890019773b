import type { Point } from '../../core/point.js';
import { deviceOf } from '../../dom/device.js';
import { probeFor } from '../../dom/hit-testing/probe.js';
import { listen, together, windowOf, type CleanUp } from '../../dom/listen.js';
import { TOUCH_EVENTS } from '../../dom/page-events/event-kinds.js';
import { isElement, targetOf } from '../../dom/tree/flat-tree.js';
import { nameOfElement } from '../diagnosis/names.js';
import { clientPointOf } from '../fingers/client-point.js';
import type { Chronicler } from './chronicler.js';
import type { Story } from './story.js';

interface Finger {
  /** The page may hear of a lift late, when the next story has begun. */
  readonly story: Story;
  readonly element: WeakRef<Element>;
  readonly start: Point;
}

/** Milliseconds after a real finger's lift in which the browser may yet click, or report a scroll. */
const BROWSER_LAG = 400;

/**
 * Writes into a story what the page hears. It listens at the document, past the library's gate on the window, and so
 * gets the same events as the page's own listeners, with the library or without.
 */
export class PageWatch {
  readonly #chronicler: Chronicler;
  readonly #pointers = new Map<number, Finger>();
  /** Touch events go on after the browser has cancelled a pointer in order to scroll. */
  readonly #touches = new Map<number, Finger & { readonly stopListening: CleanUp }>();

  #stopHearingClicks?: CleanUp;
  #liftedAt = -Infinity;

  constructor(chronicler: Chronicler) {
    this.#chronicler = chronicler;
  }

  get hasFingers(): boolean {
    return [...this.#pointers.values(), ...this.#touches.values()].some(
      ({ story }) => story === this.#chronicler.story,
    );
  }

  get hasJustLifted(): boolean {
    return performance.now() - this.#liftedAt <= BROWSER_LAG;
  }

  /** Returns the undo. */
  listenTo(document: Document): CleanUp {
    return together(
      listen<PointerEvent>(document, 'pointerdown', (event) => this.#press(event)),
      listen<PointerEvent>(document, 'pointermove pointerup pointercancel', (event) => this.#followPointer(event)),
      listen<TouchEvent>(document, TOUCH_EVENTS, (event) => this.#hearTouches(event)),
      // A handler that returns false prevents its event with no call.
      listen(document.defaultView!, TOUCH_EVENTS, (event) => this.#notePrevention(event), { capture: false }),
      () => this.#stopHearingClicks?.(),
      listen(document, 'contextmenu', (event) => this.#storyOf(event)?.hinder('menu')),
      listen(document, 'scroll', () => this.#hearScroll(), { passive: true }),
      () => this.#forgetFingers(),
    );
  }

  #storyOf(event: Event): Story | undefined {
    const target = targetOf(event);
    return target && this.#chronicler.storyAt(target);
  }

  /** In a window, a press from no device is the library's late copy or a script's, and the library has told of it. */
  #storyOfPress(event: Event, target: Element): Story | undefined {
    const isKnown = !deviceOf(event) && probeFor(target)?.tracers !== undefined;
    return isKnown ? this.#chronicler.storyAt(target) : this.#chronicler.storyOfLanding(target);
  }

  #press(event: PointerEvent): void {
    const target = targetOf(event);
    if (!target || event.button > 0) return;
    // A release may never have been reported.
    if (event.isTrusted && event.isPrimary) this.#forgetFingers(event);
    const story = this.#storyOfPress(event, target);
    if (!story) return;
    this.#pointers.set(event.pointerId, { story, element: new WeakRef(target), start: clientPointOf(event) });
    story.land(target, clientPointOf(event), event.pointerType || 'touch');
    this.#didLand(story, target, this.#pointers.size);
  }

  #followPointer(event: PointerEvent): void {
    const finger = this.#pointers.get(event.pointerId);
    if (!finger) return;
    // A cancellation has no place worth knowing.
    if (event.type !== 'pointercancel') this.#move(finger, clientPointOf(event));
    if (event.type === 'pointermove') return;
    this.#pointers.delete(event.pointerId);
    // The library's own `pointercancel` comes from no device.
    if (event.type === 'pointercancel' && deviceOf(event)) finger.story.hinder('taken');
    this.#didLift(event);
  }

  #hearTouches(event: TouchEvent): void {
    for (const touch of Array.from(event.changedTouches ?? [])) {
      if (event.type === 'touchstart') this.#startTouch(touch, event);
      else this.#followTouch(touch, event);
    }
    if (event.cancelable) this.#watchPrevention(event);
  }

  #startTouch(touch: Touch, event: TouchEvent): void {
    const target = targetOf(event);
    const story = target && !this.#touches.has(touch.identifier) && this.#storyOfPress(event, target);
    if (!story) return;
    // If the target is removed, its touch events no longer reach the document.
    const stopListening = listen<TouchEvent>(target, 'touchend touchcancel', (end) => {
      if (!target.isConnected) this.#hearTouches(end);
    });
    this.#touches.set(touch.identifier, {
      story,
      element: new WeakRef(target),
      start: clientPointOf(touch),
      stopListening,
    });
    story.land(target, clientPointOf(touch), 'touch');
    this.#didLand(story, target, this.#touches.size);
  }

  #followTouch(touch: Touch, event: TouchEvent): void {
    const finger = this.#touches.get(touch.identifier);
    if (!finger) return;
    this.#move(finger, clientPointOf(touch));
    if (event.type === 'touchmove') return;
    finger.stopListening();
    this.#touches.delete(touch.identifier);
    if (event.type === 'touchcancel' && deviceOf(event)) finger.story.hinder('interrupted');
    this.#didLift(event);
  }

  #move({ story, element, start }: Finger, point: Point): void {
    const target = element.deref();
    if (target) story.move(target, start, point);
  }

  #didLand(story: Story, target: Element, fingers: number): void {
    // At the document, this listener would make all of a page clickable in iOS Safari. Added anew, it follows the gate.
    this.#stopHearingClicks?.();
    this.#stopHearingClicks = listen<MouseEvent>(windowOf(target), 'click', (event) => this.#click(event));
    // The library counts its own touches, and knows of lifts that it holds back from the page.
    if (story.landing?.viewName === undefined) story.count(fingers);
    this.#chronicler.didChange();
  }

  #didLift(event: Event): void {
    if (event.isTrusted) this.#liftedAt = performance.now();
    this.#lookForScroll();
  }

  /** A later scroll is not the gesture's doing. */
  #hearScroll(): void {
    if (this.hasFingers || this.hasJustLifted) this.#lookForScroll();
  }

  #lookForScroll(): void {
    this.#chronicler.story?.lookForScroll();
    this.#chronicler.didChange();
  }

  /** Only the event knows, at the moment of the call, whose listener it is that prevents it. */
  #watchPrevention(event: Event): void {
    if (event.defaultPrevented) return this.#notePrevention(event, 'the window or the document');
    const preventDefault = event.preventDefault.bind(event);
    const value = (): void => {
      preventDefault();
      const { currentTarget } = event;
      const around = currentTarget && 'document' in currentTarget ? 'the window' : 'the document';
      this.#notePrevention(event, isElement(currentTarget) ? nameOfElement(currentTarget) : around);
    };
    Object.defineProperty(event, 'preventDefault', { value, configurable: true, writable: true });
  }

  #notePrevention(event: Event, place?: string): void {
    const story = event.defaultPrevented ? this.#storyOf(event) : undefined;
    if (!story || story.preventers.has(event.type)) return;
    story.preventers.set(event.type, place);
    this.#chronicler.didChange();
  }

  /** A key's click and that of `click()` have a detail of 0. One that is far off was held over from an earlier tap. */
  #click(event: MouseEvent): void {
    const story = event.detail > 0 ? this.#storyOf(event) : undefined;
    if (!story?.isNear(clientPointOf(event))) return;
    story.clicked ??= nameOfElement(targetOf(event)!);
    this.#chronicler.didChange();
  }

  /** `press` may be the second report of a finger, whose `touchstart` came first. */
  #forgetFingers(press?: PointerEvent): void {
    this.#pointers.clear();
    for (const [identifier, { start, stopListening }] of this.#touches) {
      if (press && Math.abs(start.x - press.clientX) + Math.abs(start.y - press.clientY) < 2) continue;
      stopListening();
      this.#touches.delete(identifier);
    }
  }
}
