// Whether a touch at a point would reach a target, and if not, why.

import type { View } from '../../core/host.js';
import { rectContains, type Point } from '../../core/point.js';
import { lineageOf } from '../../core/view.js';
import { elementsAt } from '../../dom/hit-testing/element-stack.js';
import { probeFor } from '../../dom/hit-testing/probe.js';
import { frameOf, hasLayout, isEmpty, isFrameless } from '../../dom/layout/frame.js';
import { clipperOf, isClipped } from '../../dom/layout/geometry.js';
import { areBothPlaced, bearsOn } from '../../dom/layout/placed.js';
import { isHidden, isSolid, overlayOf, styleOf } from '../../dom/layout/style.js';
import { measuring } from '../../dom/measuring.js';
import { isDocumentScroller } from '../../dom/scrolling/scroll-range.js';
import { contains, isPage } from '../../dom/tree/flat-tree.js';
import { controlOf, labelledBy } from '../../dom/tree/native-controls.js';
import { factsFor, pointInView } from './any-copy.js';
import { formatPoint, nameOfElement } from './names.js';
import { overrides, whyHidden, whyRefused, whyUntouchable } from './refusal.js';
import { canFingerScroll, clipsAround, hides, isOffScreen } from './sight.js';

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

/** Explains why a finger cannot be moved to a point of an element, if it cannot. */
export const whyOutOfSight = (element: Element, point: Point): string | undefined =>
  isOffScreen(element, point) || isClipped(element, point)
    ? `touchchain: a finger cannot move to ${nameOfElement(element)}, which is out of sight at ${formatPoint(point)}. Scroll it into view first, or move to a point.${layoutNoteFor(element)}`
    : undefined;

/** The element that would get a touch that is aimed at `aim`, by touchchain's rules where it is attached. */
export function hitAt(aim: Element, point: Point): Element | undefined {
  const picked = browserPick(aim, point);
  const probe = probeFor(picked);
  return probe ? probe.pick(point, { target: picked, source: 'script' })?.element : picked;
}

/** Whether a touch on `hit` is as good as one on `target`. A control and its label stand in for each other. */
function countsFor(target: Element, hit: Element): boolean {
  if (contains(target, hit) || isPage(target)) return true;
  const isDeafPart = controlOf(target) === hit && styleOf(target).pointerEvents === 'none';
  return isDeafPart || labelledBy(hit) === target || labelledBy(target) === hit;
}

/** `aim` is the target or a label of it. It decides only where there are no frames. */
export function reaches(target: Element, point: Point, aim: Element = target): boolean {
  const isIgnored = isFrameless(aim) && (isHidden(aim) || styleOf(aim).pointerEvents === 'none');
  const hit = isIgnored || isOffScreen(target, point) ? undefined : hitAt(aim, point);
  return hit !== undefined && countsFor(target, hit);
}

/** Explains why a touch at a point would not reach an element, if it would not. */
export function whyMissed(target: Element, point: Point, aim: Element = target): string | undefined {
  if (reaches(target, point, aim)) return undefined;
  const hit = hitAt(target, point);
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

const viewsDownTo = (target: Element): View[] => lineageOf(factsFor(target)?.viewAround(target) ?? null).reverse();

/** Why a target takes no touch anywhere, if it takes none. */
export function stateRuleFor(target: Element): string | undefined {
  const name = nameOfElement(target);
  const hidden = whyHidden(target);
  if (hidden) return `${name} ${hidden}`;
  const untouchable = viewsDownTo(target).find(whyUntouchable);
  if (untouchable) return `${nameOfElement(untouchable.element)} ${whyUntouchable(untouchable)}`;
  return styleOf(target).pointerEvents === 'none' ? `${name} has pointer-events: none` : undefined;
}

/** Why a target that does take touches takes none at a point. */
export function placeRuleFor(target: Element, point: Point, hit: Element | undefined): string {
  const name = nameOfElement(target);
  if (isEmpty(frameOf(target)) && !isFrameless(target)) return `${name} has no size`;
  const outOfSight = sightRuleFor(target, point);
  if (outOfSight) return outOfSight;

  const rule = viewsDownTo(target)
    .map((view) => ruleOf(view, target, point, hit))
    .find(Boolean);
  if (rule) return rule;
  const isBeside =
    !hit ||
    !rectContains(frameOf(target), point) ||
    (contains(hit, target) && !elementsAt(hit, point).includes(target));
  return isBeside ? `the point is outside the shape of ${name}` : `${name} is covered by ${nameOfElement(hit)}`;
}

/** What keeps a point of the target out of sight, if anything does, and how a finger would bring it in. */
function sightRuleFor(target: Element, point: Point): string | undefined {
  const clip = clipsAround(target).find((each) => hides(each, point));
  if (!clip) return undefined;
  const [name, box] = [nameOfElement(target), nameOfElement(clip.box)];
  const isViewport = isDocumentScroller(clip.box);
  if (canFingerScroll(clip, target)) {
    const place = isViewport ? 'the point is outside the viewport' : `the point is scrolled out of sight in ${box}`;
    return `${place}, so scroll ${name} into view first`;
  }
  const place = isViewport
    ? 'the point is outside the viewport, and no finger can scroll the page there'
    : `the point is hidden by the overflow of ${box}, which no finger can scroll that way`;
  return `${place}, so swipe first, or do whatever else brings ${name} into sight`;
}

/** How one of the views around the target turns the touch away, if it does. */
function ruleOf(view: View, target: Element, point: Point, hit: Element | undefined): string | undefined {
  const name = nameOfElement(view.element);
  const local = pointInView(view, point);
  const isBound = view.element !== target && view !== view.window && overlayOf(target) === overlayOf(view.element);
  if (isBound && !view.pointInside(local, null)) return `the point is outside its superview ${name}`;
  if (!overrides(view, 'hitTest') && !overrides(view, 'pointInside')) return undefined;

  const answer = view.hitTest(local, null);
  if (!answer) return `${name} ${whyRefused(view, local)}`;
  const isDiverted = overrides(view, 'hitTest') && !contains(target, answer.element) && answer.element === hit;
  return isDiverted ? `${name} has a hitTest that answers ${nameOfElement(answer.element)}` : undefined;
}
