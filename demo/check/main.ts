// Asks for one gesture at a time, and judges what the library made of it.

import { attach } from 'touchchain';
import { find, make, parse } from '../page/elements.js';
import { EventLog, listen } from './event-log.js';
import { showReport } from './report.js';
import { loadResults, saveResults, type Result, type Retry } from './results.js';
import { STEPS, type Step } from './steps.js';

/** One try at a step. */
interface Try {
  readonly step: Step;
  readonly log: EventLog;
  readonly happened: string[];
  readonly retries: readonly Retry[];
  /** The page's zoom at the first event. As a page loads, the browser may not have settled on one. */
  scaleBefore?: number;
}

/** Milliseconds of calm after which a try is judged. They leave time for a late or a second click. */
const CALM = 700;

/** A phone that is being locked may cancel the touch well before it hides the page. */
const CALM_AROUND_LOCKING = 2000;

/** Pixels that a list may give without counting as scrolled. */
const SCROLL_TOLERANCE = 20;

const RETRIES_KEPT = 3;

const stage = find(document, '#stage');
const results = loadResults(STEPS.map(({ name }) => name));
let phase: 'gesture' | 'question' | 'report';
let current: Try;
let timer: number | undefined;

const pageScale = (): number => visualViewport?.scale ?? 1;

function enter(next: typeof phase, instruction = '', hint: Node | string = ''): void {
  phase = next;
  clearTimeout(timer);
  stage.hidden = phase !== 'gesture';
  find(document, '#answers').hidden = phase !== 'question';
  find(document, '#running').hidden = phase === 'report';
  find(document, '#finished').hidden = phase !== 'report';
  find(document, '#instruction').textContent = instruction;
  find(document, '#hint').replaceChildren(hint);
}

function askFor(step: Step, retries: readonly Retry[] = []): void {
  const happened: string[] = [];
  const slip = retries.at(-1)?.slip;
  current = { step, log: new EventLog(), happened, retries };
  enter('gesture', step.instruction, slip ? make('strong', {}, `${slip} Please try again.`) : step.hint);
  getSelection()?.removeAllRanges();
  stage.replaceChildren(parse(step.markup));
  stage.dataset.step = step.name;

  const target = find(stage, '.target');
  // Only on what is clickable anyway, since a listener would make anything so.
  if (target.matches('button,a')) {
    target.addEventListener('click', (event) => {
      event.preventDefault();
      happened.push('click');
    });
  }
  step.setUp({ stage, target, note: (happening) => void happened.push(happening) });
}

function hear(event: Event): void {
  if (phase !== 'gesture') return;
  const { step, log } = current;
  // Leaving the page begins no try, and nor does a key that only moves the focus on.
  if (log.isEmpty && (event.type === 'visibilitychange' || isIdleKey(event))) return;
  current.scaleBefore ??= pageScale();
  log.add(event);
  clearTimeout(timer);
  if (log.isFingerDown || document.hidden) return;
  timer = window.setTimeout(judge, step.locksPhone ? CALM_AROUND_LOCKING : CALM);
}

const isIdleKey = (event: Event): boolean => event instanceof KeyboardEvent && !['Enter', ' '].includes(event.key);

function judge(): void {
  const { step, log, happened, retries, scaleBefore } = current;
  const wasLeft = !step.locksPhone && log.find('visibilitychange');
  const slip = wasLeft ? 'The page was out of sight.' : step.slipIn(log);
  if (slip) return askFor(step, [...retries, { slip, events: log.rawEvents }].slice(-RETRIES_KEPT));

  if ((stage.querySelector('.list')?.scrollTop ?? 0) > SCROLL_TOLERANCE) happened.push('scroll');
  if (Math.abs(pageScale() - scaleBefore!) > 0.01) happened.push('zoom');
  if (String(getSelection())) happened.push('selection');
  if (step.question) enter('question', step.question.text);
  else conclude();
}

function answer(reply: 'yes' | 'no'): void {
  current.happened.push(current.step.question![reply]);
  conclude();
  find(document, '#instruction').focus();
}

function conclude(): void {
  finish(current.happened.join() === current.step.expected.join() ? 'passed' : 'failed');
}

function finish(verdict: Result['verdict']): void {
  const { step, log, happened, retries } = current;
  results.push({
    name: step.name,
    verdict,
    expected: step.expected,
    happened: [...happened],
    events: log.rawEvents,
    retries,
  });
  goOn();
}

function goOn(): void {
  find(document, '#no-storage').hidden = saveResults(results);
  const classOf = (index: number): string => results[index]?.verdict ?? (index === results.length ? 'current' : '');
  find(document, '#progress').replaceChildren(...STEPS.map((_, index) => make('li', { className: classOf(index) })));
  const step = STEPS[results.length];
  if (step) return askFor(step);
  enter('report');
  showReport(results);
}

listen(stage, hear);
attach(stage);
// A development server reloads the page when the phone wakes, which may be before the calm is over.
addEventListener('pagehide', () => {
  if (phase === 'gesture' && current.step.locksPhone && !current.log.isEmpty) judge();
});
find(document, '#no-touch').hidden = navigator.maxTouchPoints > 0;
find(document, '#yes').addEventListener('click', () => answer('yes'));
find(document, '#no').addEventListener('click', () => answer('no'));
find(document, '#skip').addEventListener('click', () => finish('skipped'));
find(document, '#again').addEventListener('click', () => {
  results.length = 0;
  goOn();
  find(document, '#instruction').focus();
});
goOn();
