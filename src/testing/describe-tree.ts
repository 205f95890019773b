import { nameOf } from '../core/gesture-recognizer.js';
import type { View } from '../core/host.js';
import { sidesOf } from '../core/point.js';
import { frameOf, isEmpty } from '../dom/layout/frame.js';
import { measuring } from '../dom/measuring.js';
import type { TouchWindow } from '../dom/touch-window.js';
import { checkWindow } from './diagnosis/check-window.js';
import { formatLength, formatPoint, nameOfElement } from './diagnosis/names.js';
import { whyUntouchable } from './diagnosis/refusal.js';

/**
 * The view tree as text, fit for a snapshot: a line for each view, from back to front, with its frame
 * in the window.
 */
export function describeTree(win: TouchWindow): string {
  checkWindow(win, 'describeTree');
  const linesOf = (view: View, indent: string): string[] => [
    indent + describeView(view),
    ...view.subviews.flatMap((subview) => linesOf(subview, `${indent}  `)),
  ];
  return measuring(() => linesOf(win, '').join('\n'));
}

function describeView(view: View): string {
  const frame = frameOf(view.element);
  const { top = 0, right = 0, bottom = 0, left = 0 } = sidesOf(view.hitSlop);
  const slop = [top, right, bottom, left];
  const recognizers = view.gestureRecognizers.map((each) => `${nameOf(each)}${each.isEnabled ? '' : ' (disabled)'}`);
  const notes = [
    // The window's size would tie a snapshot to one viewport.
    view !== view.window &&
      !isEmpty(frame) &&
      `${formatPoint(frame)} ${formatLength(frame.width)}×${formatLength(frame.height)}`,
    whyUntouchable(view),
    slop.some(Boolean) && `slop ${(new Set(slop).size > 1 ? slop : [top]).join(' ')}`,
    view.isMultipleTouchEnabled && 'multi-touch',
    view.isExclusiveTouch && 'exclusive',
    view.owningController && `controlled by ${view.owningController.constructor.name}`,
    recognizers.length && `[${recognizers.join(', ')}]`,
  ];
  return [`${view.constructor.name} ${nameOfElement(view.element)}`, ...notes.filter(Boolean)].join(', ');
}
