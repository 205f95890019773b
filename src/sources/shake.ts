import { checkAmount } from '../core/checks.js';
import { realClock } from '../core/clock.js';
import type { TouchWindow } from '../core/host.js';
import { checkOptionNames } from '../core/options.js';
import { SHAKE_ACCELERATION, SHAKE_GAP, SHAKE_REVERSALS } from '../core/thresholds.js';
import { listen, windowOf, type CleanUp } from '../dom/listen.js';
import { sendToFirstResponder } from './send-to-first-responder.js';

export interface ShakeOptions {
  /**
   * Metres per second squared, gravity aside, that count as a jolt.
   * @default 15
   */
  minimumAcceleration?: number | undefined;
}

type Vector = readonly number[];

/** How much of each reading goes into the estimate of gravity, on a device that cannot subtract it. */
const GRAVITY_SMOOTHING = 0.1;

/**
 * Sends shakes to the window's first responder: `motionBegan` at the first jolt, then `motionEnded`
 * if the device went back and forth, or `motionCancelled` if it did not.
 *
 * iOS asks the user first, and only during a tap, so call this from an action. It rejects if the
 * user declines. It resolves to a function that turns shakes off, as `detach()` also does.
 */
export async function enableShake(window: TouchWindow, options: ShakeOptions = {}): Promise<() => void> {
  checkOptionNames('enableShake', options, ['minimumAcceleration']);
  const { minimumAcceleration = SHAKE_ACCELERATION } = options;
  checkAmount('minimumAcceleration', minimumAcceleration);
  const page = windowOf(window.element);
  const permission = await (
    page.DeviceMotionEvent as { requestPermission?(): Promise<string> } | undefined
  )?.requestPermission?.();
  if (permission === 'denied') {
    throw new Error(
      'touchchain: access to motion was denied. Safari remembers that for this origin, even after a reload, so offer a button that does what the shake would.',
    );
  }
  if (!window.window) return () => {};

  let gravity: Vector | undefined;
  let shake: { jolt: Vector; reversals: number; timestamp: number; stopTimer: CleanUp } | undefined;

  const send = (method: 'motionBegan' | 'motionEnded' | 'motionCancelled', timestamp: number): void =>
    sendToFirstResponder(window, 'motion', { timestamp, subtype: 'shake' }, (responder, event) =>
      responder[method]('shake', event),
    );

  const finish = (mayCount: boolean): void => {
    if (!shake) return;
    const { reversals, timestamp, stopTimer } = shake;
    shake = undefined;
    stopTimer();
    send(mayCount && reversals >= SHAKE_REVERSALS ? 'motionEnded' : 'motionCancelled', timestamp);
  };

  const joltOf = ({ acceleration, accelerationIncludingGravity }: DeviceMotionEvent): Vector => {
    if (typeof acceleration?.x === 'number') return vectorOf(acceleration);
    const total = vectorOf(accelerationIncludingGravity);
    gravity = (gravity ?? total).map((value, axis) => value + (total[axis]! - value) * GRAVITY_SMOOTHING);
    return total.map((value, axis) => value - gravity![axis]!);
  };

  const stopListening = listen(page, 'devicemotion', (event: DeviceMotionEvent) => {
    const jolt = joltOf(event);
    if (Math.hypot(...jolt) < minimumAcceleration) return;
    const before = shake;
    const hasReversed = !!before && before.jolt.reduce((sum, value, axis) => sum + value * jolt[axis]!, 0) < 0;
    before?.stopTimer();
    shake = {
      jolt,
      reversals: (before?.reversals ?? 0) + (hasReversed ? 1 : 0),
      timestamp: event.timeStamp,
      stopTimer: realClock(() => finish(true), SHAKE_GAP),
    };
    if (!before) send('motionBegan', event.timeStamp);
  });

  const stop = (): void => {
    stopListening();
    finish(false);
  };
  window.onDetach(stop);
  return stop;
}

const vectorOf = (reading: DeviceMotionEventAcceleration | null): Vector => [
  reading?.x ?? 0,
  reading?.y ?? 0,
  reading?.z ?? 0,
];
