import { check, checkCount, checkNames, checkPoint } from '../../core/checks.js';
import { multiply, subtract, type Point } from '../../core/point.js';
import { DIRECTIONS, type Direction } from '../../gestures/direction.js';
import type { Aim, Backend, Site } from './backend.js';
import {
  checkDuration,
  checkFingers,
  checkMovement,
  checkPositive,
  checkTaps,
  isPoint,
  warnOfUnknown,
} from './checks.js';
import { EdgeDrag } from './edge-drag.js';
import type { Hand } from './hand.js';
import { scriptOf } from './recording.js';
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
import type {
  DragOptions,
  Finger,
  FingersOptions,
  LandingOptions,
  MoveOptions,
  ScrollUntilVisibleOptions,
  SwipeOptions,
  TapOptions,
  TimingOptions,
  Vocabulary,
  WaitingOptions,
} from './vocabulary.js';

const LANDING = ['position', 'force', 'timeout'];
const TIMING = ['duration', 'holdBefore', 'holdAfter'];

const OPTION_NAMES: Readonly<Record<string, readonly string[]>> = {
  tap: ['count', 'fingers', ...LANDING],
  doubleTap: ['fingers', ...LANDING],
  longPress: ['duration', 'fingers', ...LANDING],
  drag: ['by', 'to', 'path', ...TIMING, 'fingers', ...LANDING],
  swipe: ['velocity', 'distance', 'fingers', ...LANDING],
  pinch: ['scale', ...TIMING, ...LANDING],
  rotate: ['angle', ...TIMING, ...LANDING],
  scrollUntilVisible: ['within', 'direction', 'maxDrags', 'timeout'],
  down: LANDING,
  moveBy: ['duration', 'timeout'],
  moveTo: ['duration', 'timeout'],
};

/** Pixels between two fingers at their widest, and the share of a smaller target that they may span. */
const WIDEST_SPAN = 240;
const SPAN_SHARE = 0.7;

/** Fingers side by side. */
interface Row {
  readonly centre: Point;
  readonly points: Point[];
}

const timingOf = ({ duration = 300, holdBefore = 0, holdAfter = 0 }: TimingOptions): Timing => ({
  duration: checkMovement('duration', duration),
  holdBefore: checkDuration('holdBefore', holdBefore),
  holdAfter: checkDuration('holdAfter', holdAfter),
});

const spanIn = (room: number): number => Math.min(WIDEST_SPAN, room * SPAN_SHARE || WIDEST_SPAN);

/** Builds the verbs over a back end. Each checks its options, aims, and plays a script. */
export function createVerbs<Target>(backend: Backend<Target>, hand: Hand<Target>): Vocabulary<Target> {
  const verb = <Result>(
    name: string,
    target: Target | undefined,
    options: WaitingOptions | undefined,
    run: () => Promise<Result>,
  ): Promise<Result> =>
    backend.perform(name, target, async () => {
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

  const aim = async (
    target: Target,
    { position, force, timeout, activates }: LandingOptions & Pick<Aim, 'activates'>,
    spread: (site: Site) => readonly Point[],
  ): Promise<Site> => {
    if (isPoint(target)) checkPoint('the target', target);
    const checked = position && checkPoint('position', position);
    return backend.aim(target, { position: checked, force, timeout, activates }, spread);
  };

  const aimRow = async (target: Target, options: FingersOptions, activates = false): Promise<Row> => {
    const count = checkFingers(options.fingers ?? 1);
    const spread = ({ point, width }: Site): Point[] => sideBySide(point, count, width);
    const site = await aim(target, { ...options, activates }, spread);
    return { centre: site.point, points: spread(site) };
  };

  const pointOf = async (name: string, target: Target, { timeout }: WaitingOptions = {}): Promise<Point> =>
    isPoint(target) ? checkPoint(name, target) : backend.centreOf(target, timeout);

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
    const offsets = by === undefined ? [] : [checkPoint('by', by)];
    const { centre, points } = await aimRow(target, options);
    if (to !== undefined && !isPoint(to)) {
      const first = await backend.survey(to);
      if (first.sighting === 'outOfSight') {
        return new EdgeDrag(backend, hand, { centre, points, to, first, timing }).play();
      }
    }
    for (const stop of path ?? (to === undefined ? [] : [to])) {
      offsets.push(subtract(await pointOf(path ? 'a point of path' : 'to', stop, options), centre));
    }
    await hand.play(stroke(along(points, offsets), timing));
  };

  const swipe = async (target: Target, direction: Direction, options: SwipeOptions = {}): Promise<void> => {
    const { velocity = 1000, distance = 160 } = options;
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
    if (within !== undefined) await aim(within, { force: true, timeout }, () => []);
    await scrollUntilVisible(backend, hand, { target, within, direction, maxDrags, timeout });
  };

  const twist = async (
    target: Target,
    options: LandingOptions & TimingOptions,
    scale: number,
    angle: number,
  ): Promise<void> => {
    const timing = timingOf(options);
    const motionAt = ({ point, width, height }: Site): Motion =>
      around(point, spanIn(angle ? Math.min(width, height) : width) / Math.max(scale, 1), scale, angle);
    await hand.play(stroke(motionAt(await aim(target, options, (site) => motionAt(site)(0))), timing));
  };

  const down = async (target: Target, options: LandingOptions): Promise<Finger<Target>> => {
    const { point } = await aim(target, options, (site) => [site.point]);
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
      verb(action, undefined, {}, async () => hand.play([{ time: 0, action, fingers: [current()] }], ids));

    return {
      moveBy: (offset, timing) =>
        verb('moveBy', undefined, timing, () => move(checkPoint('the offset', offset), timing)),
      moveTo: (goal, timing) =>
        verb('moveTo', goal, timing, async () =>
          move(subtract(await pointOf('the target', goal, timing), current()), timing),
        ),
      up: lift('up'),
      cancel: lift('cancel'),
    };
  };

  return {
    tap: (target, options = {}) => verb('tap', target, options, () => tap(target, options)),
    doubleTap: (target, options) => verb('doubleTap', target, options, () => tap(target, { ...options, count: 2 })),
    longPress: (target, options = {}) =>
      verb('longPress', target, options, () =>
        tap(target, { ...options, count: 1 }, checkDuration('duration', options.duration ?? 800)),
      ),
    drag: (target, options) => verb('drag', target, options, () => drag(target, options)),
    swipe: (target, direction, options) => verb('swipe', target, options, () => swipe(target, direction, options)),
    pinch: (target, options) =>
      verb('pinch', target, options, () => twist(target, options, checkPositive('scale', options?.scale), 0)),
    rotate: (target, options) =>
      verb('rotate', target, options, () => {
        check(Number.isFinite(options?.angle), 'angle', 'a finite number of radians', options?.angle);
        return twist(target, options, 1, options.angle);
      }),
    scrollUntilVisible: (target, options) => verb('scrollUntilVisible', target, options, () => scroll(target, options)),
    down: (target, options = {}) => verb('down', target, options, () => down(target, options)),
    wait: (duration) => verb('wait', undefined, {}, () => backend.wait(checkDuration('the duration', duration))),
    replay: (recording) => verb('replay', undefined, {}, () => hand.playWhole(scriptOf(recording))),
  };
}
