// Where a finger lands on a target. Playwright's verbs and the synthesizer's both come here.

import type { Point, Rect } from '../../core/point.js';
import { isFrameless } from '../../dom/layout/frame.js';
import { isHidden } from '../../dom/layout/style.js';
import { measuring, remembered } from '../../dom/measuring.js';
import type { Site } from '../fingers/backend.js';
import { reaches } from './reach.js';
import { pointOn, shapeOf } from './shape.js';
import { isOutOfSight, isSeen } from './sight.js';
import { areaOfSite, siteOf } from './site.js';

export interface Approach {
  /** In the target's own coordinates. */
  readonly position?: Point | undefined;
  /** The part of the viewport that shows, if the page cannot tell, as in an iframe. */
  readonly screen?: Rect | undefined;
  /** Whether the finger may leave the centre to reach the target. A forced one may not, nor may several. */
  readonly mayAdjust?: boolean | undefined;
  /** Whether the touch is a tap or the like. */
  readonly activates?: boolean | undefined;
}

export interface Landing {
  readonly site: Site;
  /** What the finger is aimed at: the target, or a label of it. */
  readonly element: Element;
}

export const labelsOf: (control: Element) => readonly Element[] = remembered((control) =>
  Array.from((control as Partial<HTMLInputElement>).labels ?? []),
);

/** The labels that may be touched in place of a target. A label passes on a tap, but does not drag a slider. */
export function standInsFor(target: Element, { position, mayAdjust, activates }: Approach): readonly Element[] {
  return mayAdjust && !position && (activates || !isSeen(target)) ? labelsOf(target) : [];
}

/** The centre of a target, or else a point on its shape, or else on a label. If none will do, the first, to explain. */
export function aimAt(target: Element, approach: Approach): Landing {
  const { position, screen, mayAdjust } = approach;
  return measuring(() => {
    const centred = siteOf(target, position, screen);
    if (position || !mayAdjust || reaches(target, centred.point)) return { site: centred, element: target };
    const site = ontoShape(target, centred);
    if (site !== centred && reaches(target, site.point)) return { site, element: target };

    for (const label of standInsFor(target, approach)) {
      const onLabel = siteOnLabel(target, label, screen);
      if (onLabel) return { site: onLabel, element: label };
    }
    return { site, element: target };
  });
}

/** Moves a site onto its element, if it lies in a hole. One that is merely covered stays. */
export function ontoShape(element: Element, site: Site): Site {
  const shape = shapeOf(element);
  if (!isWorthSearching(element, site) || shape(site.point)) return site;
  const point = pointOn(shape, element, areaOfSite(site), (each) => reaches(element, each));
  return point ? { ...site, point } : site;
}

/** A link in a label keeps its clicks, so the finger may have to land beside that. */
function siteOnLabel(control: Element, label: Element, screen: Rect | undefined): Site | undefined {
  const site = siteOf(label, undefined, screen);
  const passesClick = (point: Point): boolean => reaches(control, point, label);
  if (passesClick(site.point)) return site;
  const point = isWorthSearching(label, site) && pointOn(passesClick, label, areaOfSite(site));
  return point ? { ...site, point } : undefined;
}

const isWorthSearching = (element: Element, { point, width, height }: Site): boolean =>
  width + height > 0 && !isFrameless(element) && !isHidden(element) && !isOutOfSight(element, point);
