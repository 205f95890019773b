// Runs in the page under test, which need not use touchchain. The build bundles it into a string.

import { realClock } from '../core/clock.js';
import { subtract, type Point } from '../core/point.js';
import { frameOf } from '../dom/layout/frame.js';
import { isClipped, toWindow } from '../dom/layout/geometry.js';
import { isOffScreen, siteOf, stateRuleFor, whyMissed, whyOutOfSight } from '../testing/diagnosis/reach.js';
import { surveyOf } from '../testing/diagnosis/survey.js';
import type { Site, Survey } from '../testing/fingers/backend.js';
import type { Action, FingerState } from '../testing/fingers/script.js';
import { Device, type DeviceOptions } from '../testing/simulator/device.js';
import type { Timekeeper } from '../testing/simulator/pointer.js';
import { LandingWatch } from './landing-watch.js';

export interface Measurement {
  readonly site: Site;
  /** False if the element moved between two frames, or was removed. */
  readonly isStable: boolean;
  /** Why no finger can be moved to the element's point, if none can. */
  readonly outOfSight?: string;
}

export interface Miss {
  readonly reason: string;
  /** False for a target that takes no touch wherever it is. */
  readonly dependsOnPlace: boolean;
}

/** Where an iframe's viewport starts in the frame around it, and how far one of its pixels goes there. */
export interface Axes {
  readonly origin: Point;
  readonly right: Point;
  readonly down: Point;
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

/** The key in `devices` that each lease holds. */
const leases = new Map<string, string>();

/** Init scripts run in no set order, so a lease may end before it starts. */
const endedLeases = new Set<string>();

let landingWatch: LandingWatch | undefined;

const agent = {
  /** If the touches would reach the element and `watches` is set, the next finger to land is held to that. */
  whyMissed(element: Element, points: readonly Point[], watches: boolean): Miss | undefined {
    const reason = points.map((point) => whyMissed(element, point)).find(Boolean);
    if (reason) return { reason, dependsOnPlace: !stateRuleFor(element) };
    if (watches) {
      landingWatch?.stop();
      landingWatch = new LandingWatch(element);
    }
    return undefined;
  },

  /** Resolves when the watched finger lands. */
  async landingMiss(): Promise<string | undefined> {
    const watch = landingWatch;
    const miss = await watch?.miss;
    if (landingWatch === watch) landingWatch = undefined;
    return miss;
  },

  stopLandingWatch(): void {
    landingWatch?.stop();
  },

  axesOf(iframe: Element): Axes {
    const { borderLeftWidth, borderTopWidth, paddingLeft, paddingTop } = getComputedStyle(iframe);
    const x = parseFloat(borderLeftWidth) + parseFloat(paddingLeft);
    const y = parseFloat(borderTopWidth) + parseFloat(paddingTop);
    const origin = toWindow(iframe, { x, y });
    return {
      origin,
      right: subtract(toWindow(iframe, { x: x + 1, y }), origin),
      down: subtract(toWindow(iframe, { x, y: y + 1 }), origin),
    };
  },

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
    const site = siteOf(element, position);
    const isStable = element.isConnected && before === JSON.stringify(frameOf(element));
    return { site, isStable, outOfSight: whyOutOfSight(element, site.point) };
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
  startLease(id: string, options: DeviceOptions): void {
    if (endedLeases.has(id)) return;
    leases.set(id, JSON.stringify(options));
    deviceFor(options);
  },

  /** Disposes the device, unless another lease holds it. */
  endLease(id: string): void {
    const key = leases.get(id);
    leases.delete(id);
    endedLeases.add(id);
    if (key === undefined || [...leases.values()].includes(key)) return;
    devices.get(key)?.dispose();
    devices.delete(key);
  },

  /** `time` is in milliseconds since 1970. Returns the milliseconds until the device has sent a late click. */
  send(options: DeviceOptions, action: Action, fingers: readonly FingerState[], time: number): number {
    const device = deviceFor(options);
    sentAt = time;
    if (action === 'down') landingWatch?.judge(fingers[0]!);
    device.send(action, fingers, time - performance.timeOrigin);
    return device.busyFor;
  },
};

export type Agent = typeof agent;

export default agent;
