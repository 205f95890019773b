// Asks for one gesture at a time, and judges what the library made of it.

import { attach } from 'touchchain';
import { find, make, parse } from '../page/elements.js';
import { EventLog } from './event-log.js';
import { showReport, type Result } from './report.js';
import { STEPS, type Scene, type Step } from './steps.js';

/** Milliseconds of calm after which a step is judged. They leave time for a late or a second click. */
const CALM = 700;

/** Pixels that a list may give without counting as scrolled. */
const SCROLL_TOLERANCE = 20;

const stage = find(document, '#stage');
const marks = STEPS.map(() => make('li'));
const results: Result[] = [];
let happened: string[] = [];
let scene: Scene;
let timer: number | undefined;
/** The page's zoom at the step's first event. As a page loads, the browser may not have settled on one. */
let scaleBefore: number | undefined;

const log = new EventLog(stage, () => {
  scaleBefore ??= pageScale();
  clearTimeout(timer);
  if (!log.isFingerDown && !document.hidden) timer = window.setTimeout(judge, CALM);
});

const currentStep = (): Step => STEPS[results.length]!;

const pageScale = (): number => visualViewport?.scale ?? 1;

function show(hint = currentStep().hint ?? ''): void {
  const step = currentStep();
  happened = [];
  scaleBefore = undefined;
  getSelection()?.removeAllRanges();
  stage.replaceChildren(parse(step.markup));
  stage.dataset.step = step.name;
  scene = { stage, target: find(stage, '.target'), note: (happening) => void happened.push(happening) };
  // Only on what is clickable anyway, since a listener would make anything so.
  if (scene.target.matches('button,a')) {
    scene.target.addEventListener('click', (event) => {
      event.preventDefault();
      scene.note('click');
    });
  }
  step.setUp(scene);
  marks[results.length]!.className = 'current';
  find(document, '#instruction').textContent = step.instruction;
  find(document, '#hint').textContent = hint;
}

function judge(): void {
  const step = currentStep();
  if (!step.wasTried(log, scene)) {
    log.take();
    return show('That was not quite the gesture. Please try again.');
  }
  if ((stage.querySelector('.list')?.scrollTop ?? 0) > SCROLL_TOLERANCE) happened.push('scroll');
  if (Math.abs(pageScale() - scaleBefore!) > 0.01) happened.push('zoom');
  if (String(getSelection())) happened.push('selection');
  finish(happened.join() === step.expected.join() ? 'passed' : 'failed');
}

function finish(verdict: Result['verdict']): void {
  const { name, expected } = currentStep();
  clearTimeout(timer);
  marks[results.length]!.className = verdict;
  results.push({ name, verdict, expected, happened, events: log.take() });
  if (results.length < STEPS.length) show();
  else showReport(results);
}

attach(stage);
find(document, '#progress').append(...marks);
find(document, '#skip').addEventListener('click', () => finish('skipped'));
show();
