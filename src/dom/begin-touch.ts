import { lineageOf, type BaseWindow } from '../core/base-view.js';
import type { Clock } from '../core/clock.js';
import { ResponderEvent } from '../core/responder-event.js';
import { Touch } from '../core/touch.js';
import type { Router } from '../gestures/router.js';
import { sampleOf, type Contact } from './contact.js';
import { pathOf } from './flat-tree.js';
import { controlOf, isField } from './native-controls.js';
import { pick } from './pick.js';

/** Hit-tests a new contact, and sends its touch on its way. `coasting` is a scroller that the finger has stopped. */
export function beginTouch(
  contact: Contact,
  window: BaseWindow,
  router: Router,
  clock: Clock,
  coasting?: Element,
): void {
  const { down, target, gate } = contact;
  const sample = sampleOf(down);
  // VoiceOver's pointers have no size. Nor have some real fingers, but their coordinates agree with their target.
  const source = down.width === 0 && down.height === 0 ? 'reader' : down.isTrusted ? 'browser' : 'script';
  const picked = pick(window, { x: sample.x, y: sample.y }, new ResponderEvent('touches', window, sample.timestamp), {
    target,
    source,
  });
  if (!picked) return gate.close();

  const { view, element, stack } = picked;
  const touch = (contact.touch = new Touch(view, element as HTMLElement, contact.type, sample, clock));
  const path = pathOf(element);
  const lineage = lineageOf(view);
  const control = controlOf(element);
  if (control) {
    const inside = new Set(path.slice(0, path.indexOf(control) + 1));
    touch.control = { views: lineage.filter((each) => inside.has(each.element)), keepsDrags: isField(control) };
  }
  if (coasting)
    touch.viewsAroundScroll = lineage.filter((each) => path.indexOf(each.element) >= path.indexOf(coasting));
  if (view !== window || window.gestureRecognizers.length) {
    const ancestors = new Set(path);
    contact.covered = stack.filter((each) => !ancestors.has(each));
  }

  gate.follow(touch);
  router.send('began', new Map([[touch, sample]]));
}
