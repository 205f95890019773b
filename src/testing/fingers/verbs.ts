import { check, checkCount, checkNames, checkPoint } from '../../core/checks.js';
import { multiply, subtract, type Point } from '../../core/point.js';
import { DIRECTIONS, type Direction } from '../../gestures/direction.js';
import type { Aim, Backend, Sighting, Spread } from './backend.js';
import {
  checkDuration,
  checkFingers,
  checkMovement,
  checkPositive,
  checkTaps,
  isPoint,
  warnOfUnknown,
} from './checks.js';
import { USUAL_MOVE_DURATION, USUAL_PRESS_DURATION, USUAL_SWIPE_DISTANCE, USUAL_SWIPE_VELOCITY } from './defaults.js';
import { dragThrough, type Row } from './drag.js';
import type { Hand } from './hand.js';
import { readRecording, type RecordingSource } from './recording.js';
import { checkOnScreen, whyReplayMayStray } from './screen.js';
import type { FingerState } from './script.js';
import {
  along,
  around,
  FRAME,
  moves,
  sideBySide,
  stroke,
  taps,
  UNIT_VECTORS,
  type Motion,
  type Timing,
} from './scripts.js';
import { scrollUntilVisible } from './scroll-until-visible.js';
import { startLineFor } from './two-fingers.js';
import type {
  AuditOptions,
  DragOptions,
  Finding,
  Finger,
  FingersOptions,
  LandingOptions,
  MoveOptions,
  ScrollUntilVisibleOptions,
  SwipeOptions,
  TapOptions,
  TimingOptions,
  TwoFingerOptions,
  Vocabulary,
  WaitingOptions,
} from './vocabulary.js';

const LANDING = ['position', 'force', 'timeout'];
const TIMING = ['duration', 'holdBefore', 'holdAfter'];
const TWO_FINGERS = ['startDistance', 'startAngle', ...TIMING, ...LANDING];

const OPTION_NAMES: Readonly<Record<string, readonly string[]>> = {
  tap: ['count', 'fingers', ...LANDING],
  doubleTap: ['fingers', ...LANDING],
  longPress: ['duration', 'fingers', ...LANDING],
  drag: ['by', 'to', 'path', ...TIMING, 'fingers', ...LANDING],
  swipe: ['velocity', 'distance', 'fingers', ...LANDING],
  pinch: ['scale', ...TWO_FINGERS],
  rotate: ['angle', ...TWO_FINGERS],
  scrollUntilVisible: ['within', 'direction', 'maxDrags', 'timeout'],
  audit: ['within', 'minimumSize', 'timeout'],
  down: LANDING,
  moveBy: ['duration', 'timeout'],
  moveTo: ['duration', 'timeout'],
};

/** Pixels across a control, as Apple advises. */
const MINIMUM_SIZE = 44;

const timingOf = ({ duration = USUAL_MOVE_DURATION, holdBefore = 0, holdAfter = 0 }: TimingOptions): Timing => ({
  duration: checkMovement('duration', duration),
  holdBefore: checkDuration('holdBefore', holdBefore),
  holdAfter: checkDuration('holdAfter', holdAfter),
});

/** Builds the verbs over a back end. Each checks its options, aims, and plays a script. */
export function createVerbs<Target>(backend: Backend<Target>, hand: Hand<Target>): Vocabulary<Target> {
  const verb = <Result>(
    name: string,
    options: WaitingOptions | undefined,
    run: () => Promise<Result>,
  ): Promise<Result> =>
    backend.perform(name, async () => {
      try {
        warnOfUnknown(name, options, OPTION_NAMES[name] ?? []);
        if (options?.timeout !== undefined) checkDuration('timeout', options.timeout);
        return await run();
      } catch (error) {
        // If the page has gone, so have the fingers, and the first error is the one to tell.
        await hand.cancelAll().catch(() => {});
        throw error;
      }
    });

  const aim = async (target: Target, options: Aim, spread: Spread): Promise<Sighting> => {
    const { position, force, timeout, activates, mayAdjust } = options;
    if (isPoint(target)) checkPoint('the target', target);
    const checked = { position: position && checkPoint('position', position), force, timeout, activates };
    const sighting = await backend.aim(target, { ...checked, mayAdjust: mayAdjust && !force }, spread);
    if (!force) checkOnScreen(spread(sighting), sighting.screen, 'Land on the screen, or pass { force: true }.');
    return sighting;
  };

  const aimRow = async (target: Target, options: FingersOptions, activates = false): Promise<Row> => {
    const count = checkFingers(options.fingers ?? 1);
    const spread = ({ point, width }: Sighting): Point[] => sideBySide(point, count, width);
    const sighting = await aim(target, { ...options, activates, mayAdjust: count === 1 }, spread);
    return { centre: sighting.point, points: spread(sighting) };
  };

  const tap = async (target: Target, options: TapOptions, hold?: number): Promise<void> => {
    const count = checkTaps(options.count ?? 1);
    await hand.play(taps((await aimRow(target, options, true)).points, count, hold));
  };

  const drag = async (target: Target, options: DragOptions<Target> = {}): Promise<void> => {
    const { by, to, path } = options;
    const given = Object.entries({ by, to, path }).flatMap(([name, value]) => (value === undefined ? [] : name));
    check(given.length === 1, "a drag's course", 'exactly one of by, to and path', given.join(' and ') || undefined);
    check(path === undefined || (Array.isArray(path) && path.length), 'path', 'an array of one point or more', path);
    const timing = timingOf(options);
    const offset = by === undefined ? undefined : checkPoint('by', by);
    const stops = path ?? (to === undefined ? [] : [to]);
    for (const stop of stops) if (isPoint(stop)) checkPoint(path ? 'a point of path' : 'to', stop);
    const row = await aimRow(target, options);
    if (offset) await hand.play(stroke(along(row.points, [offset]), timing));
    else await dragThrough(backend, hand, { ...row, stops, mayScroll: !path, timing, timeout: options.timeout });
  };

  const swipe = async (target: Target, direction: Direction, options: SwipeOptions = {}): Promise<void> => {
    const { velocity = USUAL_SWIPE_VELOCITY, distance = USUAL_SWIPE_DISTANCE } = options;
    checkNames('direction', [direction], DIRECTIONS);
    const duration = (1000 * checkPositive('distance', distance)) / checkPositive('velocity', velocity);
    await drag(target, { ...options, by: multiply(UNIT_VECTORS[direction], distance), duration });
  };

  const scroll = async (target: Target, options: ScrollUntilVisibleOptions<Target> = {}): Promise<void> => {
    const { within, direction, maxDrags = 300, timeout } = options;
    check(!isPoint(target), 'the target', 'an element to look for', target);
    check(!isPoint(within), 'within', 'an element', within);
    if (direction !== undefined) checkNames('direction', [direction], DIRECTIONS);
    checkCount('maxDrags', maxDrags);
    if (within !== undefined) await aim(within, { timeout }, () => []);
    await scrollUntilVisible(backend, hand, { target, within, direction, maxDrags, timeout });
  };

  const twist = async (target: Target, options: TwoFingerOptions, scale: number, turn: number): Promise<void> => {
    const timing = timingOf(options);
    const lineAt = startLineFor(options, scale, turn);
    const motionAt = (sighting: Sighting): Motion => around(sighting.point, lineAt(sighting), scale, turn);
    await hand.play(stroke(motionAt(await aim(target, options, (each) => motionAt(each)(0))), timing));
  };

  const warnings = new Set<string>();
  const replay = async (source: RecordingSource): Promise<void> => {
    const { steps, viewport } = readRecording(source);
    const warning = viewport && whyReplayMayStray(viewport, await backend.viewport());
    if (warning && !warnings.has(warning)) {
      warnings.add(warning);
      console.warn(warning);
    }
    await hand.playWhole(steps);
  };

  const audit = ({ within, minimumSize = MINIMUM_SIZE, timeout }: AuditOptions<Target>): Promise<Finding[]> => {
    check(!isPoint(within), 'within', 'an element', within);
    return backend.audit(within, checkPositive('minimumSize', minimumSize), timeout);
  };

  const down = async (target: Target, options: LandingOptions): Promise<Finger<Target>> => {
    const { point } = await aim(target, { ...options, mayAdjust: true }, (site) => [site.point]);
    const ids = new Map<number, number>();
    await hand.play([{ time: 0, action: 'down', fingers: [{ ...point, id: 0 }] }], ids);

    const current = (): FingerState => {
      const state = hand.find(ids.get(0)!);
      if (!state) {
        throw new Error('touchchain: this finger has already lifted, or was cancelled. Land a new one with down().');
      }
      return { ...state, id: 0 };
    };
    const move = (offset: Point, { duration = FRAME }: MoveOptions = {}): Promise<void> =>
      hand.play(moves(along([current()], [offset]), checkMovement('duration', duration)), ids);
    const lift = (action: 'up' | 'cancel') => (): Promise<void> =>
      verb(action, {}, async () => hand.play([{ time: 0, action, fingers: [current()] }], ids));

    return {
      moveBy: (offset, timing) => verb('moveBy', timing, () => move(checkPoint('the offset', offset), timing)),
      moveTo: (goal, timing) =>
        verb('moveTo', timing, async () => {
          const end = isPoint(goal) ? checkPoint('the target', goal) : await backend.centreOf(goal, timing?.timeout);
          await move(subtract(end, current()), timing);
        }),
      up: lift('up'),
      cancel: lift('cancel'),
    };
  };

  return {
    tap: (target, options = {}) => verb('tap', options, () => tap(target, options)),
    doubleTap: (target, options) => verb('doubleTap', options, () => tap(target, { ...options, count: 2 })),
    longPress: (target, options = {}) =>
      verb('longPress', options, () =>
        tap(target, { ...options, count: 1 }, checkDuration('duration', options.duration ?? USUAL_PRESS_DURATION)),
      ),
    drag: (target, options) => verb('drag', options, () => drag(target, options)),
    swipe: (target, direction, options) => verb('swipe', options, () => swipe(target, direction, options)),
    pinch: (target, options) =>
      verb('pinch', options, () => twist(target, options, checkPositive('scale', options?.scale), 0)),
    rotate: (target, options) =>
      verb('rotate', options, () => {
        check(Number.isFinite(options?.angle), 'angle', 'a finite number of radians', options?.angle);
        return twist(target, options, 1, options.angle);
      }),
    scrollUntilVisible: (target, options) => verb('scrollUntilVisible', options, () => scroll(target, options)),
    down: (target, options = {}) => verb('down', options, () => down(target, options)),
    wait: (duration) => verb('wait', {}, () => backend.wait(checkDuration('the duration', duration))),
    replay: (recording) => verb('replay', {}, () => replay(recording)),
    audit: (options = {}) => verb('audit', options, () => audit(options)),
  };
}
