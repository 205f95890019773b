import type { View } from './host.js';
import { callResponder, mayReach } from './responder-chain.js';
import type { ResponderEvent } from './responder-event.js';
import { TOUCH_METHODS, type Change, type Sample, type Stage, type Touch } from './touch.js';

interface Route {
  readonly touch: Touch;
  /** Null when the view is to hear nothing, or nothing more. The page's listeners still may. */
  view: View | null;
  /** The reading that the view saw last. */
  seen: Sample;
}

/**
 * Gives touches to their views, as far as the recognizers allow.
 *
 * Invariant: a view that is told of a touch's beginning is told of exactly one end or cancellation.
 */
export class Delivery {
  #routes: Route[] = [];

  add(touch: Touch): void {
    const { view } = touch;
    const occupied = this.#routes.flatMap((route) => (route.touch.isDown && route.view) || []);
    const isExcluded = occupied.some((other) => other !== view && (other.isExclusiveTouch || view.isExclusiveTouch));
    const isSpare = !view.isMultipleTouchEnabled && occupied.includes(view);
    const isHeard = !isSpare && !touch.viewsAroundScroll && mayReach(touch, view);
    touch.isClaimed ||= isExcluded;
    this.#routes.push({ touch, view: isHeard ? view : null, seen: touch.start });
  }

  /** Delivers the oldest thing that is due, to one view. Returns false if nothing was. */
  step(event: ResponderEvent): boolean {
    for (const first of this.#routes) {
      const change = dueChange(first);
      if (!change) {
        enter(first.touch, first.touch.isDown || first.touch.stage === 'held' ? first.touch.stage : 'endHeld');
        continue;
      }
      const routes = this.#routes.filter((route) => route.view === first.view && dueChange(route) === change);
      if (change === 'ended' || change === 'cancelled') {
        this.#routes = this.#routes.filter((route) => !routes.includes(route));
      }
      tell(routes, change, event);
      if (change !== 'moved') for (const { touch } of routes) enter(touch, change === 'began' ? 'delivered' : change);
      return true;
    }
    return false;
  }

  /** Cancels the touches of views that have left the window. Their recognizers and the page carry on. */
  abandon(hasLeft: (view: View) => boolean, event: ResponderEvent): void {
    for (const route of this.#routes) {
      if (!route.view || !hasLeft(route.view)) continue;
      tell([route], 'cancelled', event);
      route.view = null;
    }
  }

  /** The touches that are not yet delivered in full, lifted ones included. */
  get touches(): Touch[] {
    return this.#routes.map((route) => route.touch);
  }
}

function dueChange({ touch, seen }: Route): Change | null {
  if (touch.isClaimed || touch.phase === 'cancelled') return 'cancelled';
  const isDelayedBy = (flag: 'delaysTouchesBegan' | 'delaysTouchesEnded'): boolean =>
    touch.recognizers.some((recognizer) => recognizer[flag] && recognizer.attempt?.isUndecided);

  if (touch.stage === 'held') return isDelayedBy('delaysTouchesBegan') ? null : 'began';
  if (touch.phase === 'moved' ? seen !== touch.sample : seen.x !== touch.sample.x || seen.y !== touch.sample.y) {
    return 'moved';
  }
  return touch.isDown || isDelayedBy('delaysTouchesEnded') ? null : 'ended';
}

function enter(touch: Touch, stage: Stage): void {
  touch.stage = stage;
  touch.onStage?.(stage);
}

/** A view can lag behind the recognizers, so for the length of its call each touch reads as the view should see it. */
function tell(routes: readonly Route[], change: Change, event: ResponderEvent): void {
  const heard = routes.filter(({ touch }) => change !== 'cancelled' || touch.stage !== 'held');
  const touches = heard.map(({ touch }) => touch);
  const actual = touches.map(({ phase, sample, previous }) => ({ phase, sample, previous }));
  for (const route of heard) {
    const { touch } = route;
    touch.phase = change;
    touch.previous = route.seen;
    route.seen = touch.sample = change === 'began' ? touch.start : touch.sample;
  }
  if (heard[0]?.view) callResponder(heard[0].view, TOUCH_METHODS[change], touches, event);
  touches.forEach((touch, index) => Object.assign(touch, actual[index]));
}
