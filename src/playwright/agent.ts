// Runs in the page under test, which need not use touchchain. The build bundles it into a string.

import { realClock } from '../core/clock.js';
import type { ModifierKeys } from '../core/modifier-flags.js';
import { add, subtract, type Point, type Rect } from '../core/point.js';
import { frameOf, viewportOf } from '../dom/layout/frame.js';
import { toWindow } from '../dom/layout/geometry.js';
import { audit, whyTooSmall } from '../testing/audit/audit.js';
import { aimAt, ontoShape, type Approach } from '../testing/diagnosis/aim.js';
import { stateRuleFor, whyMissed, whyOutOfSight } from '../testing/diagnosis/reach.js';
import { partToAimAt, screenOf } from '../testing/diagnosis/sight.js';
import { siteOf } from '../testing/diagnosis/site.js';
import { surveyOf } from '../testing/diagnosis/survey.js';
import type { Site, Survey } from '../testing/fingers/backend.js';
import type { Action, FingerState } from '../testing/fingers/script.js';
import type { Finding } from '../testing/fingers/vocabulary.js';
import { Device, type DeviceOptions } from '../testing/simulator/device.js';
import type { Timekeeper } from '../testing/simulator/pointer.js';
import { LandingWatch } from './landing-watch.js';
import { pageJournal } from './page-journal.js';
import { panTo, restore, reveal, type Offsets, type Revealing } from './reveal.js';

export interface Measurement {
  readonly site: Site;
  /** False if the element moved between two frames, or was removed. */
  readonly isStable: boolean;
}

/** A look is either for a finger that is about to land, or only to judge whether one could. */
export type Purpose = 'touch' | 'judge';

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

/** These frames also bring new listeners and scroll positions to the browser's compositor. */
async function isStill(element: Element): Promise<boolean> {
  await nextFrame();
  const before = JSON.stringify(frameOf(element));
  await nextFrame();
  return element.isConnected && before === JSON.stringify(frameOf(element));
}

/** Where an iframe's viewport starts in the iframe's own coordinates. */
function insetOf(iframe: Element): Point {
  const { borderLeftWidth, borderTopWidth, paddingLeft, paddingTop } = getComputedStyle(iframe);
  return {
    x: parseFloat(borderLeftWidth) + parseFloat(paddingLeft),
    y: parseFloat(borderTopWidth) + parseFloat(paddingTop),
  };
}

/** Where the scrollers were that a judgement has moved. */
const movedToJudge: Offsets = new Map();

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
  ...pageJournal,

  /** If the touches would reach the element and `watches` is set, the next finger to land is held to that, and journalled. */
  whyMissed(element: Element, points: readonly Point[], watches: boolean): Miss | undefined {
    const reason = points.map((point) => whyMissed(element, point)).find(Boolean);
    if (reason) return { reason, dependsOnPlace: !stateRuleFor(element) };
    if (watches) {
      landingWatch?.stop();
      landingWatch = new LandingWatch(element);
      pageJournal.beginGesture();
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

  screen: (): Rect => screenOf(document.documentElement),

  /** For a finger that is aimed at a point. It has the journal listen too, which saves the verb a call. */
  screenToTouch(): Rect {
    pageJournal.beginGesture();
    return agent.screen();
  },

  viewport: (): Rect => viewportOf(document.documentElement),

  /** `part` is what to aim at of an iframe, given the part of this frame that is `shown`. */
  placeOf(iframe: Element, shown: Rect): { axes: Axes; part: Rect } {
    const inset = insetOf(iframe);
    const origin = toWindow(iframe, inset);
    const stepOf = (way: Point): Point => subtract(toWindow(iframe, add(inset, way)), origin);
    const axes = { origin, right: stepOf({ x: 1, y: 0 }), down: stepOf({ x: 0, y: 1 }) };
    return { axes, part: partToAimAt(iframe, frameOf(iframe), shown) };
  },

  /** Returns the point that it has brought into sight. */
  reveal(element: Element, approach: Approach, how: Revealing, purpose: Purpose): Point {
    const point = reveal(element, approach, how, purpose === 'judge' ? movedToJudge : new Map());
    if (purpose === 'touch' && window === window.parent) panTo(element, point);
    return point;
  },

  /** The same, for a point in an iframe's own viewport. */
  revealInIframe: (iframe: Element, point: Point, how: Revealing, purpose: Purpose): Point =>
    agent.reveal(iframe, { position: add(insetOf(iframe), point) }, how, purpose),

  putBack: (): void => restore(movedToJudge),

  async measure(element: Element, approach: Approach): Promise<Measurement> {
    const isStable = await isStill(element);
    return { site: aimAt(element, approach).site, isStable };
  },

  /** `outOfSight` says why no finger can be moved to the element, if none can. */
  async measureStop(element: Element, shown: Rect): Promise<Measurement & { outOfSight?: string }> {
    const isStable = await isStill(element);
    const site = ontoShape(element, siteOf(element, undefined, shown));
    return { site, isStable, outOfSight: whyOutOfSight(element, site.point) };
  },

  whyTooSmall,

  audit: (scope: Element | null, minimumSize: number): Finding[] =>
    audit(scope ?? document.documentElement, minimumSize),

  async survey(target: Element | null, query: string, within: Element | null): Promise<Survey> {
    await nextFrame();
    return surveyOf(document, target, query, within).survey;
  },

  /** Resolves once the fingers' moves so far show in the page's zoom. One frame may have begun before the last of them. */
  async awaitZoom(): Promise<void> {
    if (!pageJournal.isTaken()) return;
    await nextFrame();
    await nextFrame();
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
  send(
    options: DeviceOptions,
    action: Action,
    fingers: readonly FingerState[],
    time: number,
    keys: ModifierKeys,
  ): number {
    const device = deviceFor(options);
    device.keys = keys;
    sentAt = time;
    if (action === 'down') landingWatch?.judge(fingers[0]!);
    device.send(action, fingers, time - performance.timeOrigin);
    return device.busyFor;
  },
};

export type Agent = typeof agent;

export default agent;
