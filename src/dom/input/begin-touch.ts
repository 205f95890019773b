import { claim } from '../../core/delivery.js';
import { isInvisible } from '../../core/hit-test.js';
import type { TouchWindow } from '../../core/host.js';
import { rectContains, type Point } from '../../core/point.js';
import { confine } from '../../core/responder-chain.js';
import { ResponderEvent } from '../../core/responder-event.js';
import { TAP_MOVEMENT } from '../../core/thresholds.js';
import { Touch } from '../../core/touch.js';
import { lineageOf } from '../../core/view.js';
import type { Audience } from '../../gestures/router.js';
import { Footprint } from '../clicks/ghost-click.js';
import { deviceOf } from '../device.js';
import { elementsAt } from '../hit-testing/element-stack.js';
import { noteLanding, type Landing } from '../hit-testing/landing.js';
import { pickThrough } from '../hit-testing/pick.js';
import type { Hint } from '../hit-testing/scene.js';
import { frameOf, hasLayout } from '../layout/frame.js';
import { hasBounds } from '../layout/geometry.js';
import { scrollsOn } from '../layout/style.js';
import { measuring } from '../measuring.js';
import { lightDismissFor } from '../page-events/light-dismiss.js';
import { participantsFor } from '../scrolling/participant.js';
import { contains, isPage } from '../tree/flat-tree.js';
import { windowAround } from '../tree/registry.js';
import type { Contact } from './contact.js';

/** Whether a contact is one for a window to follow. */
export function isForWindow({ type, target }: Contact, window: TouchWindow): boolean {
  const isInside = windowAround(target) === window || (isPage(target) && isPage(window.element));
  return isInside && window.pointerTypes.includes(type);
}

/** Whether a press is a screen reader's. The click that follows speaks for it, wherever its coordinates lie. */
export function isFromReader({ click, type, device, target, start }: Contact): boolean {
  if (isPage(target)) return false;
  // VoiceOver's pointer has no size, and its coordinates may be anywhere. A pseudo-element may reach past the frame.
  if (click.isSizeless) {
    return !rectContains(frameOf(target), start, TAP_MOVEMENT) && !(hasLayout(target) && liesAt(target, start));
  }
  // Chromium's is an ordinary mouse at the target's centre, whatever is on top there.
  return type === 'mouse' && device !== undefined && !liesAt(target, start);
}

/** The pixels around a point count too, since a mouse's coordinates are rounded. */
function liesAt(target: Element, { x, y }: Point): boolean {
  const scope = target.getRootNode() as Partial<DocumentOrShadowRoot>;
  if (scope.elementFromPoint?.(x, y) === target || !hasBounds(target)) return true;
  const root = target.ownerDocument.documentElement;
  const offsets = [0, -1, 1];
  return measuring(() =>
    offsets.some((dx) => offsets.some((dy) => elementsAt(root, { x: x + dx, y: y + dy })[0] === target)),
  );
}

/** A press on a scrollbar belongs to the browser, which does not always report its release. */
export function isOnScrollbar(event: PointerEvent, target: Element): boolean {
  if (!deviceOf(event) || event.pointerType !== 'mouse' || isPage(target) || !hasLayout(target)) return false;
  if (!scrollsOn(target, 'x') && !scrollsOn(target, 'y')) return false;
  const { offsetX: x, offsetY: y } = event;
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = target;
  const isOnUpright = scrollHeight > clientHeight && (x < 0 || x >= clientWidth);
  const isOnLevel = scrollWidth > clientWidth && y >= clientHeight;
  return isOnUpright || isOnLevel;
}

/** Hit-tests a new contact, and sends its touch on its way. */
export function beginTouch(contact: Contact, window: TouchWindow, stoppedScroller?: Element): void {
  const { start: sample, target, gate, click, clock } = contact;
  const event = new ResponderEvent('touches', window, sample.timestamp);
  const picked = pickThrough(window, { x: sample.x, y: sample.y }, event, { target, source: sourceOf(contact) });
  // The window may have been detached while this waited its turn, or by an override just now.
  if (!window.window) return;
  if (!picked) {
    // A window with nothing beneath it stops the page's events. One that is only out of sight leaves them alone.
    if (isInvisible(window)) return;
    click.hinder('refused', window.element);
    return gate.close();
  }
  if (picked.element !== target) contact.popovers = lightDismissFor(picked.element);
  if (!picked.window?.window || !picked.window.pointerTypes.includes(contact.type)) {
    return gate.redirect(picked.element);
  }

  const touch = new Touch(picked.view, picked.element as HTMLElement, contact.type, sample, clock);
  // Every one of them is stopped, and the outermost stands for all.
  const caught = participantsFor(touch)
    .flatMap((participant) => participant.catchMotion(touch) ?? [])
    .at(-1);
  const landing = noteLanding(touch, target, caught ?? stoppedScroller);
  const { control, isOnPseudoControl } = landing;
  if (control) {
    confine(
      touch,
      lineageOf(touch.view).filter(({ element }) => !isOnPseudoControl && contains(control, element)),
    );
  }
  contact.touch = touch;
  click.footprint = new Footprint(touch, landing, picked.stack);
  if (landing.stoppedScroller) click.hinder('stopped-scroll', landing.stoppedScroller);
  gate.follow(touch);
  // The browser knows nothing of that motion, and would make a click.
  if (caught) claim(touch);
  contact.router = picked.window.arena;
  contact.router.begin(touch, audienceOf(landing));
}

/** A finger that stops a scroller activates nothing. It may still drag whatever lies around that scroller. */
function audienceOf({ path, stoppedScroller }: Landing): Audience | undefined {
  if (!stoppedScroller) return undefined;
  const around = path.slice(Math.max(0, path.indexOf(stoppedScroller)));
  return ({ needsDrags, view }) => needsDrags && view !== null && around.includes(view.element);
}

function sourceOf({ click, device, target }: Contact): Hint['source'] {
  if (click.isSizeless) return 'reader';
  return device && hasLayout(target) ? 'browser' : 'script';
}
