// Runs in the page under test, which need not use touchchain. The build bundles it into a string.

import type { Point, Rect } from '../core/point.js';
import { frameOf } from '../dom/layout/frame.js';
import { isClipped } from '../dom/layout/geometry.js';
import { isOffScreen, siteOf, whyMissed, whyOutOfSight } from '../testing/diagnosis/reach.js';
import type { Site } from '../testing/fingers/hand.js';
import type { Action, FingerState } from '../testing/fingers/script.js';
import { Device, type DeviceOptions } from '../testing/simulator/device.js';
import { REAL_TIME } from '../testing/simulator/pointer.js';

export interface Measurement {
  readonly site: Site;
  readonly frame: Rect;
  /** False if the element moved between two frames, or was removed. */
  readonly isStable: boolean;
  /** Why no finger can be moved to the element's point, if none can. */
  readonly outOfSight?: string;
}

/** A hidden page draws no frames, and then the timer ends the wait. */
const nextFrame = (): Promise<unknown> =>
  new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, 100);
  });

/** One for each set of options that has been asked for. */
const devices = new Map<string, Device>();

function deviceFor(options: DeviceOptions): Device {
  const key = JSON.stringify(options);
  if (!devices.has(key)) devices.set(key, new Device(document, REAL_TIME, options));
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

  /** Starts a device early, so that it sees the page's listeners being added. */
  prepare(options: DeviceOptions): void {
    deviceFor(options);
  },

  /** `time` is in milliseconds since 1970. Returns the milliseconds until the device has sent a late click. */
  send(options: DeviceOptions, action: Action, fingers: readonly FingerState[], time: number): number {
    const device = deviceFor(options);
    device.send(action, fingers, time - performance.timeOrigin);
    return device.busyFor;
  },
};

export type Agent = typeof agent;

export default agent;
