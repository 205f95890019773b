import { attemptsOn, type Attempt } from '../../core/attempt.js';
import { stageOf, withdraw } from '../../core/delivery.js';
import type { GestureRecognizer } from '../../core/gesture-recognizer.js';
import { guard } from '../../core/guard.js';
import { distance } from '../../core/point.js';
import type { ResponderEvent } from '../../core/responder-event.js';
import { SCROLL_DISTANCE } from '../../core/thresholds.js';
import type { Touch } from '../../core/touch.js';
import { landingOf } from '../../dom/hit-testing/landing.js';
import { frameOf } from '../../dom/layout/frame.js';
import { browserScrollerOf, courseOf, type Course } from '../../dom/scrolling/course.js';
import { decisionOf, type Verdict } from '../../dom/scrolling/decision.js';
import { isDeeperThan } from '../../dom/scrolling/gestures.js';
import { participantOf, participants, type Participant } from '../../dom/scrolling/participant.js';
import { axisIn, isDocumentScroller, rangeOf } from '../../dom/scrolling/scroll-range.js';
import {
  allowsPan,
  hasRoom,
  hasRoomFromZoom,
  pinchZoomOf,
  scrollChainOf,
  scrollContainerOf,
  scrollersAround,
  scrollsAlong,
} from '../../dom/scrolling/scrollers.js';
import { keeperIn } from '../../dom/scrolling/widgets.js';
import { contains, pathOf } from '../../dom/tree/flat-tree.js';
import { entries } from '../../dom/tree/registry.js';
import { prevents, requires } from '../../gestures/arbiter.js';
import { isSideways } from '../../gestures/direction.js';
import type { Coordinator } from '../coordinator.js';
import type { ScrollView } from '../scroll-view.js';
import type { ScrollPanGestureRecognizer } from './scroll-pan.js';

type Host = Pick<
  Coordinator,
  'view' | 'pan' | 'settings' | 'zoom' | 'driven' | 'reporter' | 'alwaysBouncesOn' | 'catchMotion'
>;

/** A scroll view's answers in the scroll decision. */
export class ScrollParticipant implements Participant {
  declare readonly view: ScrollView;
  declare readonly element: Element;
  declare readonly pan: ScrollPanGestureRecognizer;
  readonly #host: Host;

  constructor(host: Host) {
    this.view = host.view;
    this.element = host.view.element;
    this.pan = host.pan;
    this.#host = host;
  }

  /** Whether the view moves its own content for a touch, even where the browser could. */
  drives({ type }: Touch): boolean {
    // No browser scrolls with a mouse, and two fingers would also zoom.
    if (type === 'mouse' || this.pan.minimumNumberOfTouches > 1) return true;
    // Script cannot move a page that is zoomed in all the way to its edges.
    const isZoomedPage = isDocumentScroller(this.element) && pinchZoomOf(this.element) > 1;
    // A finger that the browser is scrolling with could not become part of a pinch.
    const mustDrive = this.#host.settings.isPagingEnabled || !!this.#host.zoom.content;
    return (this.view.scrolling === 'driven' || mustDrive) && !isZoomedPage;
  }

  catchMotion(touch: Touch): Element | undefined {
    const element = this.pan.view?.element;
    return contains(element, touch.element) && this.#host.catchMotion(touch) ? element : undefined;
  }

  offer(touch: Touch, native: Element | null): Course | 'blocked' | undefined {
    const { element: scroller } = this;
    const chain = scrollChainOf(candidatesFor(touch), touch.movement);
    // A plain scroller that the browser would scroll is the end of the drag's way out.
    const end = chain.findIndex((each) => each === native && !participantOf(each));
    const isReached = (end < 0 ? chain : chain.slice(0, end)).includes(scroller);
    if (!isReached || !this.pan.accepts(touch)) return undefined;

    const drives = this.drives(touch);
    // On a view that drives, `touch-action` may well be there only to keep the browser off.
    if (!allowsPan(touch.element, touch.movement, drives ? scroller : undefined)) return 'blocked';
    const mover = scroller === native && !drives ? 'browser' : 'view';
    if (mover === 'view' && isKeptByWidget(scroller, touch)) return 'blocked';
    if (hasRoom(scroller, touch.movement)) return { scroller, mover, participant: this };
    const stretches = drives && end < 0 && this.#canStretch(touch);
    return stretches ? { scroller, mover: 'stretch', participant: this } : undefined;
  }

  beats(attempt: Attempt): boolean {
    const { pan } = this;
    const { recognizer } = attempt;
    if (pan.attempt) {
      if (!prevents(pan, recognizer) || requires(pan.attempt, recognizer)) return false;
      if (requires(attempt, pan)) return true;
    }
    return isDeeperThan(recognizer, pan.view?.element ?? this.element);
  }

  runsBeside(recognizer: GestureRecognizer, touch: Touch): boolean {
    const fingers = recognizer.attempt?.touches.length ?? 1;
    const isDriving = participants.has(recognizer) && recognizer.attempt?.isActive;
    if (fingers !== 1 || isDriving || recognizer === this.pan) return false;
    const scrolled = courseOf(touch)?.participant;
    return (scrolled ? scrolled === this : this.#isWobbleAcross(touch)) && !prevents(recognizer, this.pan);
  }

  leavesToContent(touch: Touch): boolean {
    const { view } = this;
    const isOnContent =
      touch.view !== view && touch.view !== touch.view.window && contains(this.element, touch.element);
    if (!isOnContent || stageOf(touch) !== 'delivered' || landingOf(touch)?.stoppedScroller) return false;
    return !view.canCancelContentTouches || guard(() => !view.touchesShouldCancel(touch.view)) === true;
  }

  claimOn(touch: Touch): Verdict | undefined {
    if (this.leavesToContent(touch)) return ['view', 'content'];
    const course = courseOf(touch);
    if (course) return course.participant === this && course.mover !== 'browser' ? ['view', 'driven'] : undefined;
    const native = browserScrollerOf(touch);
    if (native) return native === this.element && !this.pan.accepts(touch) ? ['view', 'refused'] : undefined;
    if (!this.#isWobbleAcross(touch)) return undefined;
    if (!touch.gestureRecognizers.includes(this.pan)) return ['view', 'refused'];
    return this.drives(touch) ? ['view', 'driven'] : undefined;
  }

  followsBrowser(touch: Touch): boolean {
    const { attempt } = this.pan;
    if (!attempt?.touches.includes(touch)) return false;
    const scroller = decisionOf(touch)?.scroller;
    if (scroller) return scroller === this.element;
    // The page has prevented the latest move, so the browser's scroller has to be guessed.
    if (!this.drives(touch)) return attempt.isUndecided;
    // Safari heeds only the first move, so it may scroll a view that has begun to drive since.
    return attempt.touches.length === 1 && browserScrollerOf(touch) === this.element;
  }

  browserDidTake(touch: Touch, followers: readonly Participant[]): void {
    const losers = attemptsOn(touch).filter((attempt) => !followers.some((each) => survivesScroll(attempt, each.pan)));
    const { pan, driven, reporter } = this.#host;
    pan.attempt?.arena.update((event) => surrender(touch, losers, event));
    // Safari may scroll with a finger whose first wobble it was allowed, though the view has begun to drive since.
    pan.mover = 'browser';
    reporter.change(() => driven.stop());
    pan.decideAfterEvent();
  }

  #canStretch({ element, movement, type }: Touch): boolean {
    // On a page that is zoomed in, the end of the content may still lie off the screen. Only the browser can go there.
    if (type !== 'mouse' && hasRoomFromZoom(element, movement)) return false;
    const axis = axisIn(this.element, movement);
    const [least, most] = rangeOf(this.element, axis);
    return most > least || this.#host.alwaysBouncesOn(axis);
  }

  /** iOS Safari asks at a finger's first wobble, which may well be across a list that it then scrolls. */
  #isWobbleAcross({ element, movement, type }: Touch): boolean {
    const scroller = this.element;
    if (type === 'mouse' || distance(movement) >= SCROLL_DISTANCE || scrollContainerOf(element) !== scroller) {
      return false;
    }
    const [least, most] = rangeOf(scroller, axisIn(scroller, movement));
    return !(scrollsAlong(scroller, movement) && most > least);
  }
}

/** The scrollers around a touch, and those whose pan has been moved to a view around it, from the inside out. */
function candidatesFor({ element, movement }: Touch): Element[] {
  const around = scrollersAround(element, movement);
  return pathOf(element).flatMap((each) => {
    const recognizers = entries.get(each)?.view.gestureRecognizers ?? [];
    const owners = recognizers.flatMap((recognizer) => participants.get(recognizer)?.element ?? []);
    const moved = owners.filter((scroller) => scroller !== each && scrollsAlong(scroller, movement));
    return around.includes(each) ? [each, ...moved] : moved;
  });
}

/** A scroll view scrolls from a widget wherever the browser would, and that leaves only a range its drags along it. */
function isKeptByWidget(scroller: Element, touch: Touch): boolean {
  const target = landingOf(touch)?.target;
  const couldBrowserScroll =
    target && touch.type !== 'mouse' && scrollersAround(target, touch.movement).includes(scroller);
  if (!couldBrowserScroll) return !!keeperIn(scroller, touch);
  const { width, height } = frameOf(target);
  return target.matches('input[type=range]:enabled') && isSideways(touch.movement) === width >= height;
}

function survivesScroll({ recognizer, isActive, touches }: Attempt, pan: GestureRecognizer): boolean {
  if (recognizer === pan) return true;
  return touches.length === 1 && !(isActive ? prevents(recognizer, pan) : prevents(pan, recognizer));
}

/** Cancels a touch for its view and for some recognizers, while it goes on for the rest. */
function surrender(touch: Touch, losers: readonly Attempt[], event: ResponderEvent): void {
  const { phase } = touch;
  event.cancelReason = 'browser-took-touch';
  touch.phase = 'cancelled';
  for (const loser of losers) loser.hear('cancelled', [touch], event);
  touch.phase = phase;
  for (const loser of losers) loser.cancel(event.cancelReason);
  withdraw(touch);
}
