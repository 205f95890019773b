import type { Clock } from '../../core/clock.js';
import { isInvisible } from '../../core/hit-test.js';
import type { TouchWindow } from '../../core/host.js';
import { rectContains } from '../../core/point.js';
import { ResponderEvent } from '../../core/responder-event.js';
import { TAP_MOVEMENT } from '../../core/thresholds.js';
import { Touch, type TouchType } from '../../core/touch.js';
import { lineageOf } from '../../core/view.js';
import type { Router } from '../../gestures/router.js';
import { pick } from '../hit-testing/pick.js';
import { frameOf } from '../layout/frame.js';
import { styleOf } from '../layout/style.js';
import { isSizeless, sampleOf, type Contact } from '../page-events/contact.js';
import { isPage, pathOf } from '../tree/flat-tree.js';
import { controlOf, isField } from '../tree/native-controls.js';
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
  if (!event.isTrusted || event.pointerType !== 'mouse' || !/auto|scroll/.test(styleOf(target).overflow)) return false;
  const { offsetX: x, offsetY: y } = event;
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = target;
  return (
    !isPage(target) &&
    ((scrollHeight > clientHeight && (x < 0 || x >= clientWidth)) || (scrollWidth > clientWidth && y >= clientHeight))
  );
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
  const source = isSizeless(down) ? 'reader' : down.isTrusted ? 'browser' : 'script';
  const picked = pick(window, { x: sample.x, y: sample.y }, new ResponderEvent('touches', window, sample.timestamp), {
    target,
    source,
  });
  // The window may have been detached while this waited its turn, or by an override just now.
  if (!window.window) return;
  // A window that turns interaction off stops the page's events. One that is only out of sight leaves them alone.
  if (!picked) return isInvisible(window) ? undefined : gate.close();

  const { view, element, stack } = picked;
  const touch = (contact.touch = new Touch(view, element as HTMLElement, contact.type, sample, clock));
  const path = pathOf(element);
  const lineage = lineageOf(view);
  const control = controlOf(element);
  if (control) {
    const inside = new Set(path.slice(0, path.indexOf(control) + 1));
    touch.control = { views: lineage.filter((each) => inside.has(each.element)), keepsDrags: isField(control) };
  }
  if (coasting) {
    touch.viewsAroundScroll = lineage.filter((each) => path.indexOf(each.element) >= path.indexOf(coasting));
  }
  if (view !== window || window.gestureRecognizers.length) {
    const ancestors = new Set(path);
    contact.landing = { path, control, covered: stack.filter((each) => !ancestors.has(each)) };
  }

  gate.follow(touch);
  router.send('began', new Map([[touch, sample]]));
}
