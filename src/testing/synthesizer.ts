import { check, checkNames } from '../core/checks.js';
import { realClock } from '../core/clock.js';
import type { Point } from '../core/point.js';
import { TAP_INTERVAL } from '../core/thresholds.js';
import { isFrameless } from '../dom/layout/frame.js';
import type { TouchWindow } from '../dom/touch-window.js';
import { applications } from '../dom/tree/registry.js';
import type { View } from '../dom/views/view.js';
import { checkWindow } from './diagnosis/check-window.js';
import { siteOf, whyMissed, whyOutOfSight } from './diagnosis/reach.js';
import { findTarget } from './find-target.js';
import { isPoint } from './fingers/checks.js';
import { Hand, type Backend } from './fingers/hand.js';
import { createVerbs } from './fingers/verbs.js';
import type { Vocabulary } from './fingers/vocabulary.js';
import { checkDeviceOptions, Device, type DeviceOptions } from './simulator/device.js';
import { REAL_TIME } from './simulator/pointer.js';
import { VirtualClock } from './virtual-clock.js';

/** An element, a view, a CSS selector, or a point in the viewport. */
export type Target = Element | View | string | Point;

export interface SynthesizerOptions extends DeviceOptions {
  /**
   * In virtual time, holds and waits take no real time, and every run is the same.
   * @default 'virtual'
   */
  time?: 'virtual' | 'real' | undefined;
  /** Called as virtual time passes, to move the page's own fake timers with it: `vi.advanceTimersByTime`. */
  advanceTimers?: ((duration: number) => unknown) | undefined;
}

export interface Synthesizer extends Vocabulary<Target> {
  /** Cancels any finger that is down, and hands pending timers to the real clock. */
  dispose(): void;
}

/** Makes touches in the page, as DOM events. Given a document in place of a window, it works without `attach`. */
export function createSynthesizer(
  win: TouchWindow | Document = document,
  { time = 'virtual', advanceTimers, ...deviceOptions }: SynthesizerOptions = {},
): Synthesizer {
  checkNames('time', [time], ['virtual', 'real']);
  check(!advanceTimers || typeof advanceTimers === 'function', 'advanceTimers', 'a function', advanceTimers);
  checkDeviceOptions(deviceOptions);
  const isDocument = (win as Document | null)?.nodeType === 9;
  if (!isDocument) checkWindow(win as TouchWindow, 'createSynthesizer');
  const root = isDocument ? (win as Document).documentElement : (win as TouchWindow).element;
  const clock = time === 'virtual' ? new VirtualClock() : null;
  const timekeeper = clock ?? REAL_TIME;
  const device = new Device(root.ownerDocument, timekeeper, deviceOptions);
  /** What the fingers about to land are aimed at. Weak, so that it can be collected once it is removed. */
  let aimed: WeakRef<Element> | undefined;
  let isDisposed = false;

  const backend: Backend<Target> = {
    async aim(target, { position, force }, spread) {
      if (isPoint(target)) {
        aimed = new WeakRef(root.ownerDocument.documentElement);
        return { point: target, width: 0, height: 0 };
      }
      const element = findTarget(target, root);
      const site = siteOf(element, position);
      const miss =
        !force &&
        spread(site)
          .map((point) => whyMissed(element, point))
          .find(Boolean);
      if (miss) throw new Error(miss);
      // Elements with no frame share one point, so only time can keep taps on two of them from being a double tap.
      const previous = aimed?.deref();
      if (previous && previous !== element && isFrameless(element) && hand.isEmpty) {
        await backend.wait(TAP_INTERVAL + 1);
      }
      aimed = new WeakRef(element);
      return site;
    },

    async centreOf(target) {
      const element = findTarget(target, root);
      const { point } = siteOf(element);
      const fault = whyOutOfSight(element, point);
      if (fault) throw new Error(fault);
      return point;
    },

    async send(action, fingers) {
      // A touch keeps the clock that it began on, so real input stays in real time.
      const windows = [...(applications.get(root.ownerDocument)?.windows ?? [])];
      for (const window of windows) window.clock = timekeeper.schedule;
      try {
        if (!isDisposed || action === 'cancel') {
          device.send(action, fingers, timekeeper.now, aimed?.deref());
        }
      } finally {
        for (const window of windows) window.clock = realClock;
      }
      await clock?.advance(0);
    },

    wait: (duration) =>
      clock?.advance(duration, advanceTimers) ?? new Promise((resolve) => realClock(resolve, duration)),

    async perform(verb, _target, run) {
      if (isDisposed) throw new Error(`touchchain: ${verb}() was called after dispose(). Create a new synthesizer.`);
      if (verb === 'replay') aimed = undefined;
      const result = await run();
      // A click that the device makes late is still part of the verb.
      while (verb !== 'wait' && !isDisposed && device.busyFor > 0) await backend.wait(device.busyFor);
      return result;
    },
  };

  const hand = new Hand(backend);
  return {
    ...createVerbs(backend, hand),
    dispose() {
      if (isDisposed) return;
      isDisposed = true;
      void hand.cancelAll();
      device.dispose();
      clock?.release();
    },
  };
}
