import type { View } from '../../core/host.js';
import { centreOf, ORIGIN, rectContains, type Point } from '../../core/point.js';
import { lineageOf } from '../../core/view.js';
import { elementsAt } from '../../dom/hit-testing/element-stack.js';
import { probeFor } from '../../dom/hit-testing/probe.js';
import { fragmentsOf, frameOf, hasLayout, isEmpty, isFrameless, viewportOf } from '../../dom/layout/frame.js';
import { boundsOf, clipperOf, isClipped, toWindow } from '../../dom/layout/geometry.js';
import { areBothPlaced, bearsOn } from '../../dom/layout/placed.js';
import { isHidden, isSolid, overlayOf, styleOf } from '../../dom/layout/style.js';
import { measuring } from '../../dom/measuring.js';
import { closest, contains, isPage } from '../../dom/tree/flat-tree.js';
import { controlOf } from '../../dom/tree/native-controls.js';
import type { Site } from '../fingers/backend.js';
import { formatPoint, nameOfElement } from './names.js';
import { overrides, whyHidden, whyRefused, whyUntouchable } from './refusal.js';

/** Pixels. A thinner part of wrapped text, such as that of a `<br>`, is lost when a browser rounds the point. */
const THINNEST_LINE = 2;

/** Where a touch on an element lands: at its centre, or at a position in its own coordinates. */
export function siteOf(element: Element, position?: Point): Site {
  return measuring(() => {
    const frame = isPage(element) ? viewportOf(element) : frameOf(element);
    const { width, height } = frame;
    if (position) return { point: isPage(element) ? position : toWindow(element, position), width, height };
    if (isPage(element)) return { point: centreOf(frame), width, height };
    if (isFrameless(element)) {
      const framed = closest(element, (each) => !isFrameless(each));
      return { point: framed ? centreOf(frameOf(framed)) : ORIGIN, width, height };
    }
    // The centre of the rectangle around wrapped text may be in none of its lines.
    const fragments = fragmentsOf(element);
    const line = fragments.find((fragment) => Math.min(fragment.width, fragment.height) >= THINNEST_LINE);
    if (line && fragments.length > 1) return { point: centreOf(line), width: line.width, height: line.height };
    return { point: toWindow(element, centreOf(boundsOf(element))), width, height };
  });
}

/** The element that the browser would pick for a touch at a point, aimed at `target` or just at a document. */
export function browserPick(target: Element, point: Point): Element {
  if (target.isConnected && isFrameless(target) && !isPage(target)) return target;
  const { body, documentElement } = target.ownerDocument;
  const scope = probeFor(target)?.window.element.getRootNode() as Partial<ShadowRoot> | undefined;
  const root = scope?.mode === 'closed' ? probeFor(target)!.window.element : documentElement;
  const picked = measuring(() => {
    const top = elementsAt(root, point).find((each) => bearsOn(each, target));
    return isOnlyGuessedAway(target, point, top) ? target : top;
  });
  return picked ?? body ?? documentElement;
}

/** Whether a point misses a target only by the clipping of ancestors, in which its place is not known. */
function isOnlyGuessedAway(target: Element, point: Point, top: Element | undefined): boolean {
  if (hasLayout(target) || !target.isConnected || !rectContains(frameOf(target), point)) return false;
  if (isHidden(target) || !isSolid(target) || (top && !contains(top, target))) return false;
  const clipper = clipperOf(target, point);
  return clipper !== null && !areBothPlaced(clipper, target);
}

export const isOffScreen = (element: Element, point: Point): boolean =>
  hasLayout(element) && !rectContains(viewportOf(element), point);

/** Explains why a finger cannot be moved to a point of an element, if it cannot. */
export const whyOutOfSight = (element: Element, point: Point): string | undefined =>
  isOffScreen(element, point) || isClipped(element, point)
    ? `touchchain: a finger cannot move to ${nameOfElement(element)}, which is out of sight at ${formatPoint(point)}. Scroll it into view first, or move to a point.${layoutNoteFor(element)}`
    : undefined;

/** Explains why a touch at a point would not reach an element, by touchchain's rules where it is attached. */
export function whyMissed(target: Element, point: Point): string | undefined {
  const picked = browserPick(target, point);
  const probe = probeFor(picked);
  const hit = probe ? probe.pick(point, { target: picked, source: 'script' })?.element : picked;
  const isIgnored = isFrameless(target) && (whyHidden(target) || styleOf(target).pointerEvents === 'none');
  const isReached =
    hit &&
    (contains(target, hit) ||
      isPage(target) ||
      (controlOf(target) === hit && styleOf(target).pointerEvents === 'none'));
  if (isReached && !isIgnored && !isOffScreen(target, point)) return undefined;

  const instead = hit && !contains(target, hit) && !isOffScreen(target, point) ? nameOfElement(hit) : 'nothing';
  const stateRule = stateRuleFor(target);
  return (
    `touchchain: a touch at ${formatPoint(point)} would not reach ${nameOfElement(target)}, and would hit ${instead} instead: ` +
    `${stateRule ?? placeRuleFor(target, point, hit)}. Fix the page or the position, or pass { force: true } to touch whatever is there.` +
    (stateRule ? '' : layoutNoteFor(target))
  );
}

/** What to add to a message that goes by frames. */
export const layoutNoteFor = (element: Element): string =>
  hasLayout(element)
    ? ''
    : ' This DOM has no layout, so frames come from inline styles or from setFrame(element, rect).';

const viewsDownTo = (target: Element): View[] =>
  lineageOf(probeFor(target)?.window.viewAround(target) ?? null).reverse();

/** Why a target takes no touch anywhere, if it takes none. */
export function stateRuleFor(target: Element): string | undefined {
  const name = nameOfElement(target);
  const hidden = whyHidden(target);
  if (hidden) return `${name} ${hidden}`;
  const untouchable = viewsDownTo(target).find(whyUntouchable);
  if (untouchable) return `${nameOfElement(untouchable.element)} ${whyUntouchable(untouchable)}`;
  return styleOf(target).pointerEvents === 'none' ? `${name} has pointer-events: none` : undefined;
}

function placeRuleFor(target: Element, point: Point, hit: Element | undefined): string {
  const name = nameOfElement(target);
  if (isEmpty(frameOf(target)) && !isFrameless(target)) return `${name} has no size`;
  if (isOffScreen(target, point)) return `the point is outside the viewport, so scroll ${name} into view first`;

  const rule = viewsDownTo(target)
    .map((view) => ruleOf(view, target, point, hit))
    .find(Boolean);
  if (rule) return rule;
  if (isClipped(target, point)) return `${name} is scrolled out of sight there, or clipped by an ancestor's overflow`;
  const isBeside =
    !hit ||
    !rectContains(frameOf(target), point) ||
    (contains(hit, target) && !elementsAt(hit, point).includes(target));
  return isBeside ? `the point is outside the shape of ${name}` : `${name} is covered by ${nameOfElement(hit)}`;
}

/** How one of the views around the target turns the touch away, if it does. */
function ruleOf(view: View, target: Element, point: Point, hit: Element | undefined): string | undefined {
  const name = nameOfElement(view.element);
  const local = view.fromWindow(point);
  const isBound = view.element !== target && view !== view.window && overlayOf(target) === overlayOf(view.element);
  if (isBound && !view.pointInside(local, null)) return `the point is outside its superview ${name}`;
  if (!overrides(view, 'hitTest') && !overrides(view, 'pointInside')) return undefined;

  const answer = view.hitTest(local, null);
  if (!answer) return `${name} ${whyRefused(view, local)}`;
  const isDiverted = overrides(view, 'hitTest') && !contains(target, answer.element) && answer.element === hit;
  return isDiverted ? `${name} has a hitTest that answers ${nameOfElement(answer.element)}` : undefined;
}
