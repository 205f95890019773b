import type { Clock } from '../../core/clock.js';
import { isInvisible } from '../../core/hit-test.js';
import type { TouchWindow } from '../../core/host.js';
import { rectContains } from '../../core/point.js';
import { confine } from '../../core/responder-chain.js';
import { ResponderEvent } from '../../core/responder-event.js';
import { TAP_MOVEMENT } from '../../core/thresholds.js';
import { Touch, type TouchType } from '../../core/touch.js';
import { EVERYONE, type Audience, type Router } from '../../gestures/router.js';
import { noteLanding, type Landing } from '../hit-testing/landing.js';
import { pick } from '../hit-testing/pick.js';
import type { Hint } from '../hit-testing/scene.js';
import { frameOf } from '../layout/frame.js';
import { scrollsOn } from '../layout/style.js';
import { isSizeless, sampleOf, type Contact } from '../page-events/contact.js';
import { isPage } from '../tree/flat-tree.js';
import { windowAround } from '../tree/registry.js';

/** Whether a `pointerdown` is one for a window to follow. */
export function startsTouch(event: PointerEvent, type: TouchType, target: Element, window: TouchWindow): boolean {
  const isInside = windowAround(target) === window || (isPage(target) && isPage(window.element));
  return isInside && !(event.button > 0) && window.pointerTypes.includes(type) && !isOnScrollbar(event, target);
}

/**
 * A pointer with no size that is nowhere near its target is a screen reader's. The click that follows
 * speaks for it.
 */
export const isFromReader = (event: PointerEvent, target: Element | undefined): boolean =>
  isSizeless(event) && !!target && !isPage(target) && !rectContains(frameOf(target), sampleOf(event), TAP_MOVEMENT);

/** A press on a scrollbar belongs to the browser, which does not always report its release. */
function isOnScrollbar(event: PointerEvent, target: Element): boolean {
  if (!event.isTrusted || event.pointerType !== 'mouse' || isPage(target)) return false;
  if (!scrollsOn(target, 'X') && !scrollsOn(target, 'Y')) return false;
  const { offsetX: x, offsetY: y } = event;
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = target;
  const isOnUpright = scrollHeight > clientHeight && (x < 0 || x >= clientWidth);
  const isOnLevel = scrollWidth > clientWidth && y >= clientHeight;
  return isOnUpright || isOnLevel;
}

/** Hit-tests a new contact, and sends its touch on its way. `coasting` is a scroller that the finger has stopped. */
export function beginTouch(
  contact: Contact,
  window: TouchWindow,
  router: Router,
  clock: Clock,
  coasting?: Element,
): void {
  const { down, target, gate } = contact;
  const sample = sampleOf(down);
  const source = sourceOf(down);
  const picked = pick(window, { x: sample.x, y: sample.y }, new ResponderEvent('touches', window, sample.timestamp), {
    target,
    source,
  });
  // The window may have been detached while this waited its turn, or by an override just now.
  if (!window.window) return;
  // A window that turns interaction off stops the page's events. One that is only out of sight leaves them alone.
  if (!picked) {
    if (!isInvisible(window)) gate.close();
    return;
  }

  const touch = new Touch(picked.view, picked.element as HTMLElement, contact.type, sample, clock);
  const landing = noteLanding(touch, target, picked.stack, coasting);
  if (landing.control) confine(touch, landing.viewsInControl);
  contact.touch = touch;
  gate.follow(touch);
  router.begin(touch, audienceOf(landing));
}

/** A finger that stops a scroller activates nothing. It may still drag whatever lies around that scroller. */
function audienceOf({ path, stoppedScroller }: Landing): Audience {
  if (!stoppedScroller) return EVERYONE;
  const around = path.slice(Math.max(0, path.indexOf(stoppedScroller)));
  return {
    includesView: false,
    includes: ({ needsDrags, view }) => needsDrags && view !== null && around.includes(view.element),
  };
}

function sourceOf(down: PointerEvent): Hint['source'] {
  if (isSizeless(down)) return 'reader';
  return down.isTrusted ? 'browser' : 'script';
}
