// Finds the controls that a finger cannot use. A false finding costs more than a missed one, so a doubtful control is
// left alone.

import { centreOf, subtract, type Point, type Rect } from '../../core/point.js';
import { frameOf, isFrameless } from '../../dom/layout/frame.js';
import { isSolid, styleOf } from '../../dom/layout/style.js';
import { measuring } from '../../dom/measuring.js';
import { hasRoom } from '../../dom/scrolling/scrollers.js';
import { closest, contains } from '../../dom/tree/flat-tree.js';
import { nameOfElement } from '../diagnosis/names.js';
import { isAt, placeRuleFor, stateRuleFor } from '../diagnosis/reach.js';
import { gridIn } from '../diagnosis/shape.js';
import { canFingerScroll, clipsAround, hides, isSeen, isWhollyInSight } from '../diagnosis/sight.js';
import { siteOf } from '../diagnosis/site.js';
import type { Finding } from '../fingers/vocabulary.js';
import { controlsIn, facesOf, isControl } from './controls.js';
import { coversOf, isDrawn } from './covers.js';
import { quickHitAt } from './quick-hit.js';
import { describeSmallArea, TouchArea } from './touch-area.js';

/** Pixels inside or outside an edge at which to look for what is there. */
const MARGIN = 2;

export function audit(scope: Element, minimumSize: number): Finding[] {
  return measuring(() => {
    const controls = controlsIn(scope);
    checkFramed('audit()', controls);
    return controls
      .filter((control) => facesOf(control).every(isWhollyInSight))
      .flatMap((control) => judge(control, minimumSize) ?? []);
  });
}

/** Why a target is too small, if it is. */
export function whyTooSmall(target: Element, minimumSize: number): string | undefined {
  return measuring(() => {
    checkFramed('minimumSize', [target]);
    const size = new TouchArea(target, minimumSize).measure();
    if (size.verdict === 'enough') return undefined;
    const best = size.verdict === 'none' ? { x: 0, y: 0, width: 0, height: 0 } : size.best;
    return `touchchain: ${fullNameOf(target)} ${describeSmallArea(best, minimumSize)}`;
  });
}

/** An empty list of findings would say that all is well. */
function checkFramed(subject: string, controls: readonly Element[]): void {
  const unframed = controls.filter((control) => [control, ...facesOf(control)].every(isFrameless));
  if (!unframed.length) return;
  const more = unframed.length > 3 ? ` and ${unframed.length - 3} more` : '';
  throw new Error(
    `touchchain: ${subject} cannot judge ${unframed.slice(0, 3).map(nameOfElement).join(', ')}${more}, since this DOM has no layout, and so no sizes or places. ` +
      'Run it in a browser, or give each a frame with setFrame(element, rect).',
  );
}

function judge(control: Element, minimumSize: number): Finding | undefined {
  const area = new TouchArea(control, minimumSize);
  const size = area.measure();
  if (size.verdict === 'enough' || facesOf(control).some((face) => isBehindSomething(face, area))) return undefined;

  const element = nameOfElement(control);
  if (size.verdict === 'none') {
    const cause = whyUnreachable(facesOf(control)[0]!);
    if (!cause) return undefined;
    return { rule: 'unreachable', element, message: `No touch reaches ${fullNameOf(control)}: ${cause}` };
  }
  if (facesOf(control).some(hasStandIn) || isCutShort(control, size.best)) return undefined;
  return { rule: 'too-small', element, message: `${fullNameOf(control)} ${describeSmallArea(size.best, minimumSize)}` };
}

const hostOf = (element: Element): Element | undefined => (element.getRootNode() as Partial<ShadowRoot>).host;

/** The name of something inside a component says little by itself. */
function fullNameOf(control: Element): string {
  const host = hostOf(control);
  return `${nameOfElement(control)}${host ? ` in ${nameOfElement(host)}` : ''}`;
}

/** Its corners, the middles of its sides and its centre. */
function samplesOf(face: Element): Point[] {
  const { x, y, width, height } = frameOf(face);
  const [across, down] = [width - 2 * MARGIN, height - 2 * MARGIN];
  return gridIn({ x: x + MARGIN - across / 4, y: y + MARGIN - down / 4, width: 1.5 * across, height: 1.5 * down }, 3);
}

const isBehindSomething = (face: Element, area: TouchArea): boolean =>
  samplesOf(face).some((point) =>
    coversOf(face, point).some((cover) => !area.owns(cover) && isDrawn(cover, point, frameOf(face))),
  );

/** Whether an unseen field lies over it to take its touches, as a file input does over a styled button. */
function hasStandIn(face: Element): boolean {
  const hit = quickHitAt(face, siteOf(face).point);
  return !!hit && hit !== face && hit.matches('input,select') && !isSeen(hit);
}

/** Whether the area may go on where it has been scrolled out of sight, or under a bar that stays put. */
function isCutShort(control: Element, best: Rect): boolean {
  const centre = centreOf(best);
  const beyond = [-1, 1].flatMap((sign) => [
    { ...centre, x: centre.x + sign * (best.width / 2 + MARGIN) },
    { ...centre, y: centre.y + sign * (best.height / 2 + MARGIN) },
  ]);
  const isBar = (cover: Element | undefined): boolean =>
    closest(cover, (each) => /fixed|sticky/.test(styleOf(each).position) && !contains(each, control)) !== null;
  return beyond.some((point) => {
    const clip = clipsAround(control).find((each) => hides(each, point));
    if (clip) return canFingerScroll(clip, control) && hasRoom(clip.box, subtract(centre, point));
    return (
      isBar(quickHitAt(control, point)) &&
      isAt(control, point) &&
      coversOf(control, point).some((cover) => isDrawn(cover, point, best))
    );
  });
}

/** The cause and the remedy. There is none if the control is not really drawn, or another does its job. */
function whyUnreachable(face: Element): string | undefined {
  const { point } = siteOf(face);
  const hit = quickHitAt(face, point);
  if (hasStandIn(face)) return undefined;
  if (!isSolid(face)) {
    // A component, or a control around it, may listen in its place.
    const isAnsweredFor = contains(hostOf(face), hit) || contains(closest(hit, isControl) ?? undefined, face);
    return isAnsweredFor ? undefined : `${stateRuleFor(face)}. Let it take pointer events, or disable it.`;
  }
  if (!isAt(face, point)) return undefined;

  const stateRule = stateRuleFor(face);
  if (stateRule) return `${stateRule}. Turn that on again, or disable the control.`;
  const rule = placeRuleFor(face, point, hit);
  if (rule.includes('covered by')) {
    return `${rule}, which cannot be seen there. Give that pointer-events: none, make it smaller, or remove it.`;
  }
  return rule.includes('superview')
    ? `${rule}. Make the superview larger, give it hitSlop, or override its pointInside.`
    : `${rule}. Let that answer for the control, or disable the control.`;
}
