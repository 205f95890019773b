import { checkPoint } from '../core/checks.js';
import type { Point } from '../core/point.js';
import { tracers, type Tracer } from '../core/trace.js';
import { pick } from '../dom/hit-testing/pick.js';
import type { TouchWindow } from '../dom/touch-window.js';
import { checkWindow } from './diagnosis/check-window.js';
import { hitPathOf, type Answer } from './diagnosis/hit-path.js';
import { formatPoint, nameOfElement } from './diagnosis/names.js';

/** Hit-tests a window point, and says as text what was hit, which views were asked, and why each answered as it did. */
export function explainHit(win: TouchWindow, point: Point): string {
  checkWindow(win, 'explainHit');
  checkPoint('the point', point);
  const answers: Answer[] = [];
  const tracer: Tracer = { answered: (view, local, answer) => answers.push({ view, point: local, answer }) };
  tracers.add(tracer);
  const picked = pick(win, point, null);
  tracers.delete(tracer);

  const content =
    picked && picked.element !== picked.view.element ? `, on its content ${nameOfElement(picked.element)}` : '';
  return [
    `A touch at ${formatPoint(point)} hits ${picked ? nameOfElement(picked.view.element) : 'nothing'}${content}.`,
    ...hitPathOf(answers).map(
      (step) =>
        `${'  '.repeat(step.depth)}${nameOfElement(step.view.element)} at ${formatPoint(step.point)} ${step.reason}`,
    ),
  ].join('\n');
}
