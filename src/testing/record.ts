import type { Change, Sample, Touch } from '../core/touch.js';
import { tracers, type Tracer } from '../core/trace.js';
import { viewportOf } from '../dom/layout/frame.js';
import type { TouchWindow } from '../dom/touch-window.js';
import { checkWindow } from './diagnosis/check-window.js';
import { RECORDING_FORMAT, RECORDING_VERSION, type Recording } from './fingers/recording.js';
import type { Action, FingerState, Step } from './fingers/script.js';

export interface Recorder {
  /** Ends the recording and returns it. A finger that is still down is recorded as cancelled. */
  stop(): Recording;
}

const ACTIONS: Record<Change, Action> = { began: 'down', moved: 'move', ended: 'up', cancelled: 'cancel' };

const CHANGES: Record<string, Change> = { touchmove: 'moved', touchend: 'ended', touchcancel: 'cancelled' };

const round = (value: number): number => Math.round(value * 100) / 100;

/** Captures the touches that begin in a window from now on, as JSON that any back end can replay. */
export function record(win: TouchWindow): Recorder {
  checkWindow(win, 'record');
  const { width, height } = viewportOf(win.element);
  const steps = new Set<Step>();
  const ids = new WeakMap<Touch, number>();
  const down = new Map<number, FingerState>();
  /** The cancellation of each touch, which is withdrawn if it turns out that the finger went on to scroll. */
  const cancellations = new WeakMap<Touch, Step>();
  let nextId = 0;
  let time = 0;
  let lastTimestamp: number | undefined;

  const add = (change: Change, readings: readonly (readonly [Touch, Sample])[]): Step => {
    const { timestamp } = readings[0]![1];
    time += Math.max(0, timestamp - (lastTimestamp ?? timestamp));
    lastTimestamp = timestamp;
    const fingers = readings.map(([touch, { x, y, force }]): FingerState => {
      const type = change === 'began' && touch.type !== 'touch' ? { type: touch.type } : {};
      const finger = {
        id: ids.get(touch)!,
        x: round(x),
        y: round(y),
        ...type,
        ...(force ? { force: round(force) } : {}),
      };
      if (change === 'began' || change === 'moved') down.set(finger.id, finger);
      else down.delete(finger.id);
      return finger;
    });
    const step = { time: round(time), action: ACTIONS[change], fingers };
    steps.add(step);
    return step;
  };

  const tracer: Tracer = {
    changed(touches) {
      for (const touch of touches) if (touch.phase === 'began' && touch.view.window === win) ids.set(touch, nextId++);
      const own = touches.filter((touch) => ids.has(touch));
      const [first] = own;
      if (!first) return;
      const step = add(
        first.phase as Change,
        own.map((touch) => [touch, touch.sample]),
      );
      if (first.phase === 'cancelled') cancellations.set(first, step);
    },
    scrolled(touch, eventType, sample) {
      if (!ids.has(touch)) return;
      steps.delete(cancellations.get(touch)!);
      add(CHANGES[eventType]!, [[touch, sample]]);
    },
  };
  tracers.add(tracer);
  win.onDetach(() => win.application.queue.run(() => tracers.delete(tracer)));

  return {
    stop() {
      tracers.delete(tracer);
      const last: Step[] = down.size ? [{ time: round(time), action: 'cancel', fingers: [...down.values()] }] : [];
      return {
        format: RECORDING_FORMAT,
        version: RECORDING_VERSION,
        viewport: { width, height },
        steps: [...steps, ...last],
      };
    },
  };
}
