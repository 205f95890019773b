import { check, checkNames, checkPoint } from '../../core/checks.js';
import { multiply, subtract, type Point } from '../../core/point.js';
import { DIRECTIONS } from '../../gestures/direction.js';
import { checkDuration, checkFingers, checkMovement, checkPositive, checkTaps, isPoint } from './checks.js';
import type { Backend, Hand, Site } from './hand.js';
import { scriptOf } from './recording.js';
import type { FingerState } from './script.js';
import { along, around, FRAME, moves, sideBySide, stroke, taps, type Motion, type Timing } from './scripts.js';
import type {
  DragOptions,
  Finger,
  FingersOptions,
  LandingOptions,
  MoveOptions,
  TapOptions,
  TimingOptions,
  Vocabulary,
} from './vocabulary.js';

const UNIT_VECTORS = { left: { x: -1, y: 0 }, right: { x: 1, y: 0 }, up: { x: 0, y: -1 }, down: { x: 0, y: 1 } };

/** Pixels between two fingers at their widest, and the share of a smaller target that they may span. */
const WIDEST_SPAN = 240;
const SPAN_SHARE = 0.7;

const timingOf = ({ duration = 300, holdBefore = 0, holdAfter = 0 }: TimingOptions): Timing => ({
  duration: checkMovement('duration', duration),
  holdBefore: checkDuration('holdBefore', holdBefore),
  holdAfter: checkDuration('holdAfter', holdAfter),
});

const spanIn = (room: number): number => Math.min(WIDEST_SPAN, room * SPAN_SHARE || WIDEST_SPAN);

/** Builds the verbs over a back end. Each checks its options, aims, and plays a script. */
export function createVerbs<Target>(backend: Backend<Target>, hand: Hand<Target>): Vocabulary<Target> {
  const verb = <Result>(name: string, target: Target | undefined, run: () => Promise<Result>): Promise<Result> =>
    backend.perform(name, target, () =>
      run().catch(async (error: unknown) => {
        // If the page has gone, so have the fingers, and the first error is the one to tell.
        await hand.cancelAll().catch(() => {});
        throw error;
      }),
    );

  const aim = async (
    target: Target,
    { position, force }: LandingOptions,
    spread: (site: Site) => readonly Point[],
  ): Promise<Site> => {
    if (isPoint(target)) checkPoint('the target', target);
    return backend.aim(target, { position: position && checkPoint('position', position), force }, spread);
  };

  const aimRow = async (target: Target, options: FingersOptions): Promise<{ centre: Point; points: Point[] }> => {
    const count = checkFingers(options.fingers ?? 1);
    const spread = ({ point, width }: Site): Point[] => sideBySide(point, count, width);
    const site = await aim(target, options, spread);
    return { centre: site.point, points: spread(site) };
  };

  const pointOf = async (name: string, target: Target): Promise<Point> =>
    isPoint(target) ? checkPoint(name, target) : backend.centreOf(target);

  const tap = async (target: Target, options: TapOptions, hold?: number): Promise<void> => {
    const count = checkTaps(options.count ?? 1);
    await hand.play(taps((await aimRow(target, options)).points, count, hold));
  };

  const drag = async (target: Target, options: DragOptions<Target> = {}): Promise<void> => {
    const { by, to, path } = options;
    const given = Object.entries({ by, to, path }).flatMap(([name, value]) => (value === undefined ? [] : name));
    check(given.length === 1, "a drag's course", 'exactly one of by, to and path', given.join(' and ') || undefined);
    check(path === undefined || (Array.isArray(path) && path.length), 'path', 'an array of one point or more', path);
    const timing = timingOf(options);
    const offsets = by === undefined ? [] : [checkPoint('by', by)];
    const { centre, points } = await aimRow(target, options);
    for (const stop of path ?? (to === undefined ? [] : [to])) {
      offsets.push(subtract(await pointOf(path ? 'a point of path' : 'to', stop), centre));
    }
    await hand.play(stroke(along(points, offsets), timing));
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
      verb(action, undefined, async () => hand.play([{ time: 0, action, fingers: [current()] }], ids));

    return {
      moveBy: (offset, timing) => verb('moveBy', undefined, async () => move(checkPoint('the offset', offset), timing)),
      moveTo: (goal, timing) =>
        verb('moveTo', goal, async () => move(subtract(await pointOf('the target', goal), current()), timing)),
      up: lift('up'),
      cancel: lift('cancel'),
    };
  };

  return {
    tap: (target, options = {}) => verb('tap', target, () => tap(target, options)),
    doubleTap: (target, options) => verb('doubleTap', target, () => tap(target, { ...options, count: 2 })),
    longPress: (target, options = {}) =>
      verb('longPress', target, async () =>
        tap(target, { ...options, count: 1 }, checkDuration('duration', options.duration ?? 800)),
      ),
    drag: (target, options) => verb('drag', target, () => drag(target, options)),
    swipe: (target, direction, { velocity = 1000, distance = 160, ...options } = {}) =>
      verb('swipe', target, async () => {
        checkNames('direction', [direction], DIRECTIONS);
        const duration = (1000 * checkPositive('distance', distance)) / checkPositive('velocity', velocity);
        await drag(target, { ...options, by: multiply(UNIT_VECTORS[direction], distance), duration });
      }),
    pinch: (target, options) =>
      verb('pinch', target, async () => twist(target, options, checkPositive('scale', options?.scale), 0)),
    rotate: (target, options) =>
      verb('rotate', target, async () => {
        check(Number.isFinite(options?.angle), 'angle', 'a finite number of radians', options?.angle);
        await twist(target, options, 1, options.angle);
      }),
    down: (target, options = {}) => verb('down', target, () => down(target, options)),
    wait: (duration) => verb('wait', undefined, async () => backend.wait(checkDuration('the duration', duration))),
    replay: (recording) => verb('replay', undefined, async () => hand.play(scriptOf(recording))),
  };
}
