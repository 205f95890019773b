// What lies at a touch's point and might have been expected to get it.

import { elementsAt } from '../../dom/hit-testing/element-stack.js';
import { probeFor, probeOn } from '../../dom/hit-testing/probe.js';
import { measuring } from '../../dom/measuring.js';
import { rootsOf } from '../../dom/roots.js';
import { contains, isPage } from '../../dom/tree/flat-tree.js';
import { controlOf } from '../../dom/tree/native-controls.js';
import { nameOfElement } from '../diagnosis/names.js';
import { stateRuleFor } from '../diagnosis/reach.js';
import { ownViewOf } from '../diagnosis/refusal.js';
import type { Landing } from './story.js';

const isMeantForTouch = (element: Element): boolean =>
  controlOf(element) === element || Boolean(ownViewOf(element)?.gestureRecognizers.length);

/**
 * Names the frontmost control, or view with recognizers, that is at the point and got no touch. It reads the page as
 * it is now, so it says nothing once the touched element has left the point. None of the app's code is run.
 */
export function whoMissedOut({ element, point, name }: Landing): string | undefined {
  const hit = element?.deref();
  if (!hit?.isConnected || controlOf(hit)) return undefined;
  return measuring(() => {
    const stack = elementsAt(hit.ownerDocument.documentElement, point);
    const other = stack.find((each) => !contains(each, hit) && isMeantForTouch(each));
    if (!other || !(stack.includes(hit) || isPage(hit))) return undefined;
    const isBehind = !isPage(hit) && stack.indexOf(other) > stack.indexOf(hit);
    const cause = stateRuleFor(other) ?? (isBehind ? `it is covered by ${name}` : undefined);
    return cause && `${nameOfElement(other)} got no touch: ${cause}`;
  });
}

/** Why the library made no touch of a finger, on a page that has the library. */
export function whyUnheard({ element, name, type, viewName }: Landing): string | undefined {
  const hit = element?.deref();
  const [root] = hit && viewName === undefined ? rootsOf(hit.ownerDocument) : [];
  if (!hit?.isConnected || !root) return undefined;
  const probe = probeFor(hit);
  if (!probe) return `${name} is outside the attached root, ${nameOfElement(root)}`;
  if (!probeOn(root)?.tracers) return "The page's release of touchchain is too old to tell of its recognizers";
  const isListed = probe.window.pointerTypes.some((each) => each === type);
  return isListed ? undefined : `'${type}' is not among the window's pointerTypes`;
}
