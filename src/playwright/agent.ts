// Runs in the page under test, which need not use touchchain. The build bundles it into a string.

import { realClock } from '../core/clock.js';
import type { Point, Rect } from '../core/point.js';
import { frameOf } from '../dom/layout/frame.js';
import { isClipped } from '../dom/layout/geometry.js';
import { isOffScreen, siteOf, whyMissed, whyOutOfSight } from '../testing/diagnosis/reach.js';
import { surveyOf } from '../testing/diagnosis/survey.js';
import type { Site, Survey } from '../testing/fingers/backend.js';
import type { Action, FingerState } from '../testing/fingers/script.js';
import { Device, type DeviceOptions } from '../testing/simulator/device.js';
import type { Timekeeper } from '../testing/simulator/pointer.js';

export interface Measurement {
  readonly site: Site;
  readonly frame: Rect;
  /** False if the element moved between two frames, or was removed. */
  readonly isStable: boolean;
  /** Why no finger can be moved to the element's point, if none can. */
  readonly outOfSight?: string;
}

/** What ends each wait for a frame that is under way. */
const frameWaits = new Set<() => void>();

/** Playwright's clock may have stopped `requestAnimationFrame` and `setTimeout`. An observer still hears of frames. */
const nextFrame = (): Promise<void> =>
  new Promise((resolve) => {
    const observer = new IntersectionObserver(finish);
    function finish(): void {
      observer.disconnect();
      frameWaits.delete(finish);
      resolve();
    }
    observer.observe(document.documentElement);
    frameWaits.add(finish);
  });

/** The devices' timers, each with the time at which it is due on the test's clock. */
const timers = new Map<() => void, number>();
let sentAt = 0;

const TIME: Timekeeper = {
  get now() {
    return performance.now();
  },
  schedule(callback, delay) {
    const stopTimer = realClock(fire, delay);
    function stop(): void {
      stopTimer();
      timers.delete(fire);
    }
    function fire(): void {
      stop();
      callback();
    }
    timers.set(fire, sentAt + delay);
    return stop;
  },
};

/** One for each set of options that has been asked for. */
const devices = new Map<string, Device>();

function deviceFor(options: DeviceOptions): Device {
  const key = JSON.stringify(options);
  if (!devices.has(key)) devices.set(key, new Device(document, TIME, options));
  return devices.get(key)!;
}

const agent = {
  whyMissed: (element: Element, points: readonly Point[]): string | undefined =>
    points.map((point) => whyMissed(element, point)).find(Boolean),

  /**
   * `scroll` says when to bring the element to the middle of the screen: if its point is out of sight,
   * always, or never.
   */
  async measure(
    element: Element,
    position: Point | undefined,
    scroll: 'ifNeeded' | 'always' | 'never',
  ): Promise<Measurement> {
    const { point } = siteOf(element, position);
    if (scroll === 'always' || (scroll === 'ifNeeded' && (isOffScreen(element, point) || isClipped(element, point)))) {
      element.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' });
      // A position in an element larger than the screen may still be out of sight.
      const moved = siteOf(element, position).point;
      if (isOffScreen(element, moved)) {
        scrollBy({ left: moved.x - innerWidth / 2, top: moved.y - innerHeight / 2, behavior: 'instant' });
      }
    }
    // These frames also bring new listeners and scroll positions to the browser's compositor.
    await nextFrame();
    const before = JSON.stringify(frameOf(element));
    await nextFrame();
    const frame = frameOf(element);
    const site = siteOf(element, position);
    const isStable = element.isConnected && before === JSON.stringify(frame);
    return { site, frame, isStable, outOfSight: whyOutOfSight(element, site.point) };
  },

  async survey(target: Element | null, query: string, within: Element | null): Promise<Survey> {
    await nextFrame();
    return surveyOf(document, target, query, within).survey;
  },

  /** Ends the waits for a frame. A hidden page draws none. */
  hurry(): void {
    for (const finish of frameWaits) finish();
  },

  /** Runs the devices' timers that are due within `duration` of the last step, should the page's clock be stopped. */
  catchUp(duration: number): void {
    const end = sentAt + duration;
    // A timer that one of them sets is left for later.
    sentAt = end + 1;
    for (const [fire, due] of timers) if (due <= end) fire();
  },

  /** Starts a device early, so that it sees the page's listeners being added. */
  prepare(options: DeviceOptions): void {
    deviceFor(options);
  },

  /** `time` is in milliseconds since 1970. Returns the milliseconds until the device has sent a late click. */
  send(options: DeviceOptions, action: Action, fingers: readonly FingerState[], time: number): number {
    const device = deviceFor(options);
    sentAt = time;
    device.send(action, fingers, time - performance.timeOrigin);
    return device.busyFor;
  },
};

export type Agent = typeof agent;

export default agent;
