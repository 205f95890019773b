import { distance } from '../../core/point.js';
import { TAP_INTERVAL, TAP_SEPARATION } from '../../core/thresholds.js';
import { readRecording, type RecordingSource } from '../fingers/recording.js';
import { checkNotes } from './check-notes.js';
import { elementOf, landingSource, type Viewport } from './landing-source.js';
import { singleFingersSource } from './single-fingers.js';
import { awaitCall, quote, waitSource } from './source.js';
import { gesturesIn, liftTimeOf, startOf, type Gesture } from './tracks.js';
import { verbFor, type Verb } from './verb-for.js';

/** Milliseconds after a tap from which the next is surely not its second. */
const AFTER_TAP = TAP_INTERVAL + 50;

/** A gesture, or a run of taps that count as one. */
interface Act {
  readonly gesture: Gesture;
  readonly verb: Verb | undefined;
  /** Milliseconds for which no finger was down before it. */
  readonly pause: number;
  count: number;
}

/** Gives the source of a Playwright test that does what a recording did, with verbs and locators. */
export function writeTest(recording: RecordingSource): string {
  const { steps, viewport, url } = readRecording(recording);
  checkNotes(steps);
  const acts = actsOf(gesturesIn(steps));
  let fingers = 0;
  const nextName = (): string => `finger${++fingers}`;

  // Points hold only on a screen of the same size.
  const size = acts.some(goesByPoints) ? viewport : undefined;
  const statements = [
    ...(size
      ? [awaitCall('page.setViewportSize', [], { width: Math.round(size.width), height: Math.round(size.height) })]
      : []),
    url === undefined ? '// Open the page here.' : awaitCall('page.goto', [quote(url)]),
    ...acts.flatMap((act, index) => [
      ...pauseSource(acts[index - 1], act),
      ...(act.verb
        ? [verbSource(act.verb, act.count, viewport)]
        : singleFingersSource(act.gesture, viewport, nextName)),
    ]),
    '// Check the outcome here, with expect.',
  ];
  return [
    "import { test } from 'touchchain/playwright';",
    '',
    `test(${quote(titleOf(acts))}, async ({ page, touch }) => {`,
    statements.join('\n').replace(/^/gm, '  '),
    '});',
    '',
  ].join('\n');
}

function actsOf(gestures: readonly Gesture[]): Act[] {
  const acts: Act[] = [];
  for (const [index, gesture] of gestures.entries()) {
    const pause = index && startOf(gesture[0]!).time - liftTimeOf(gestures[index - 1]!);
    const act = { gesture, verb: verbFor(gesture), pause, count: 1 };
    const last = acts.at(-1);
    if (last && isNextTap(last, act)) last.count++;
    else acts.push(act);
  }
  return acts;
}

const goesByPoints = ({ gesture, verb }: Act): boolean => (verb ? !verb.place : gesture.some(({ target }) => !target));

const shareElement = (a: Act, b: Act): boolean => elementOf(a.gesture[0]!) === elementOf(b.gesture[0]!);

const gapBetween = (a: Act, b: Act): number => distance(startOf(a.gesture[0]!), startOf(b.gesture[0]!));

/** The element may be known by another name at the second tap, if the first has changed its text. */
function isNextTap(last: Act, act: Act): boolean {
  if (last.verb?.name !== 'tap' || act.verb?.name !== 'tap' || last.gesture.length !== act.gesture.length) return false;
  const gap = distance(last.verb.point, act.verb.point);
  const isSameElement = shareElement(last, act) || gap < TAP_SEPARATION / 4;
  return act.pause <= TAP_INTERVAL && gap <= TAP_SEPARATION && isSameElement;
}

/** A locator waits for its element, and a point for nothing. Either may come too soon after a tap in the same place. */
function pauseSource(last: Act | undefined, act: Act): string[] {
  if (!last) return [];
  if (goesByPoints(act)) return act.pause >= 1 ? [waitSource(act.pause)] : [];
  const isNear = shareElement(last, act) || gapBetween(last, act) <= 2 * TAP_SEPARATION;
  return last.verb?.name === 'tap' && isNear && act.pause > TAP_INTERVAL ? [waitSource(AFTER_TAP)] : [];
}

const nameOf = ({ name }: Verb, count: number): string => (count === 2 ? 'doubleTap' : name);

function verbSource(verb: Verb, count: number, viewport: Viewport): string {
  const { target, options } = landingSource(verb, viewport, verb.by);
  return awaitCall(`touch.${nameOf(verb, count)}`, [target, ...(verb.parameters ?? [])], {
    count: count > 2 ? count : undefined,
    ...verb.options,
    ...options,
  });
}

/** Such as `tap, swipe and pinch`. */
function titleOf(acts: readonly Act[]): string {
  const verbs = new Set(acts.map(({ verb, count }) => (verb ? nameOf(verb, count) : 'single fingers')));
  const words = Array.from(verbs, (name) => name.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`));
  const last = words.pop() ?? 'no touches';
  return words.length ? `${words.join(', ')} and ${last}` : last;
}
