import { check, checkNames } from '../core/checks.js';
import { realClock, realTimeClocks, virtualClocks } from '../core/clock.js';
import type { Point } from '../core/point.js';
import { TAP_INTERVAL } from '../core/thresholds.js';
import { hasLayout, viewportOf } from '../dom/layout/frame.js';
import { windowOf } from '../dom/listen.js';
import type { TouchWindow } from '../dom/touch-window.js';
import { applications } from '../dom/tree/registry.js';
import type { View } from '../dom/views/view.js';
import type { GestureAccount } from './account/account.js';
import { Journal } from './account/journal.js';
import { noGestureError, PATIENCE, STEP, unheardAccount } from './account/settle.js';
import { audit } from './audit/audit.js';
import { aimAt, ontoShape } from './diagnosis/aim.js';
import { checkWindow } from './diagnosis/check-window.js';
import { whyMissed, whyOutOfSight } from './diagnosis/reach.js';
import { screenOf } from './diagnosis/sight.js';
import { siteOf } from './diagnosis/site.js';
import { surveyOf } from './diagnosis/survey.js';
import { mayShareSite, whyNoWay } from './diagnosis/unplaced.js';
import { runnerFor, type EventWrapper } from './event-wrapper.js';
import { findTarget, lookForTarget, nameOfTarget, type ElementLocator } from './find-target.js';
import type { Aim, Backend, Sighting, Spread } from './fingers/backend.js';
import { isPoint, warnOfUnknown } from './fingers/checks.js';
import { Hand } from './fingers/hand.js';
import { createVerbs } from './fingers/verbs.js';
import type { Vocabulary } from './fingers/vocabulary.js';
import { followKeys } from './held-keys.js';
import { PageTime } from './page-time.js';
import { checkDeviceOptions, Device, DEVICE_OPTIONS, type DeviceOptions } from './simulator/device.js';

/** An element, a view, a CSS selector, a locator of Vitest's browser mode, or a point in the viewport. */
export type Target = Element | View | string | ElementLocator | Point;

export interface SynthesizerOptions extends DeviceOptions {
  /**
   * In virtual time, holds and waits take no real time, and every run is the same.
   * @default 'virtual'
   */
  time?: 'virtual' | 'real' | undefined;
  /** Called as virtual time passes, to move the page's own fake timers with it: `vi.advanceTimersByTime`. */
  advanceTimers?: ((duration: number) => unknown) | undefined;
  /** Runs each event and each timer. With React's `act`, the page renders between them, as it does in a browser. */
  eventWrapper?: EventWrapper | undefined;
}

export interface Synthesizer extends Vocabulary<Target> {
  /** What the last verb that landed a finger did, and why. It waits for what that left undecided, as a held click. */
  lastGesture(): Promise<GestureAccount>;
  /** Cancels any finger that is down, and hands pending timers to the real clock. */
  dispose(): void;
}

interface Sighted {
  /** The target, or a label of it. */
  readonly element: Element;
  readonly sighting: Sighting;
}

/** Milliseconds between two looks at a target that is not ready. */
const RETRY_DELAY = 50;

/** Milliseconds in which a browser sends its scroll events, and a virtual list answers them. */
const TWO_FRAMES = 34;

/** Makes touches in the page, as DOM events. Given a document in place of a window, it works without `attach`. */
export function createSynthesizer(
  win: TouchWindow | Document = document,
  options: SynthesizerOptions = {},
): Synthesizer {
  const { time = 'virtual', advanceTimers, eventWrapper = (task) => task(), ...deviceOptions } = options;
  warnOfUnknown('createSynthesizer', options, ['time', 'advanceTimers', 'eventWrapper', ...DEVICE_OPTIONS]);
  check(typeof eventWrapper === 'function', 'eventWrapper', 'a function, such as act', eventWrapper);
  checkNames('time', [time], ['virtual', 'real']);
  check(!advanceTimers || typeof advanceTimers === 'function', 'advanceTimers', 'a function', advanceTimers);
  checkDeviceOptions(deviceOptions);
  const isDocument = (win as Document | null)?.nodeType === 9;
  if (!isDocument) checkWindow(win as TouchWindow, 'createSynthesizer');
  const root = isDocument ? (win as Document).documentElement : (win as TouchWindow).element;
  const clock = new PageTime(time, eventWrapper, advanceTimers);
  if (time === 'real' && hasLayout(root) && !options.eventWrapper) realTimeClocks.add(clock.schedule);
  if (time === 'virtual') virtualClocks.set(root.ownerDocument, clock.schedule);
  const device = new Device(root.ownerDocument, clock, deviceOptions, runnerFor(eventWrapper));
  const stopFollowingKeys = followKeys(windowOf(root), device);
  const journal = new Journal(root.ownerDocument);
  /** What the fingers about to land are aimed at. Weak, so that it can be collected once it is removed. */
  let aimed: WeakRef<Element> | undefined;
  /** The target that the fingers about to land were found to reach, and when. */
  let checked: { target: Target; aim: Aim; time: number } | undefined;
  /** Whether the present verb has sent an event, and whether any has. */
  let hasSent = false;
  let hasTouched = false;
  let isDisposed = false;

  /** Tries again for as long as a look throws. */
  async function patiently<Result>(look: () => Result, timeout = 0): Promise<Result> {
    for (let waited = 0; waited < timeout; waited += RETRY_DELAY) {
      try {
        return look();
      } catch {
        await clock.idle(RETRY_DELAY);
      }
    }
    return look();
  }

  const screen = (): Sighting['screen'] => (hasLayout(root) ? screenOf(root) : undefined);

  function sight(target: Target, aim: Aim, spread: Spread): Sighted {
    const found = findTarget(target, root);
    const { site, element } = aimAt(found, aim);
    const sighting = { ...site, screen: screen() };
    if (!aim.force) checkReach(found, spread(sighting), element);
    return { element, sighting };
  }

  /** The page may have changed since a target was checked, as when a drag has waited for its end. */
  function checkLanding(fingers: readonly Point[]): void {
    const last = checked;
    checked = undefined;
    if (!last || last.time === clock.now) return;
    const found = findTarget(last.target, root);
    const { element } = aimAt(found, last.aim);
    checkReach(found, fingers, element);
    aimed = new WeakRef(element);
  }

  const backend: Backend<Target> = {
    async aim(target, aim, spread) {
      checked = undefined;
      if (isPoint(target)) {
        aimed = new WeakRef(root.ownerDocument.documentElement);
        return { point: target, width: 0, height: 0, screen: screen() };
      }
      const look = (): Promise<Sighted> => patiently(() => sight(target, aim, spread), aim.timeout);
      let sighted = await look();
      // Only time can keep taps on two elements that share a point from being a double tap.
      if (hand.isEmpty && mayShareSite(sighted.element, aimed?.deref())) {
        await clock.wait(TAP_INTERVAL + 1);
        sighted = await look();
      }
      aimed = new WeakRef(sighted.element);
      if (!aim.force && spread(sighted.sighting).length) checked = { target, aim, time: clock.now };
      return sighted.sighting;
    },

    viewport: async () => (hasLayout(root) ? viewportOf(root) : undefined),

    async audit(within, minimumSize, timeout) {
      const scope = within === undefined ? root : await patiently(() => findTarget(within, root), timeout);
      return audit(scope, minimumSize);
    },

    centreOf: (target, timeout) =>
      patiently(() => {
        const element = findTarget(target, root);
        const { point } = ontoShape(element, siteOf(element));
        const fault = whyOutOfSight(element, point) ?? whyNoWay(aimed?.deref(), element);
        if (fault) throw new Error(fault);
        return point;
      }, timeout),

    async survey(target, scrolling) {
      if (scrolling) await clock.idle(hasLayout(root) ? TWO_FRAMES : 0);
      const query = nameOfTarget(target);
      const scope = scrolling?.within === undefined ? null : findTarget(scrolling.within, root);
      const { survey, scroller } = surveyOf(root.ownerDocument, lookForTarget(target, root), query, scope);
      if (scrolling) aimed = new WeakRef(scroller);
      return survey;
    },

    async send(action, fingers) {
      if (action === 'down') checkLanding(fingers);
      if (!hasSent) journal.begin();
      hasSent = true;
      hasTouched = true;
      // A touch keeps the clock that it began on, so real input stays in real time.
      const windows = [...(applications.get(root.ownerDocument)?.windows ?? [])];
      for (const window of windows) window.clock = clock.schedule;
      try {
        if (!isDisposed || action === 'cancel') {
          device.send(action, fingers, clock.timestamp, aimed?.deref());
        }
      } finally {
        for (const window of windows) window.clock = realClock;
      }
      await clock.flush();
    },

    wait: (duration) => clock.wait(duration),
    idle: (duration) => clock.idle(duration),
    isBehind: () => false,

    async perform(verb, run) {
      if (isDisposed) throw new Error(`touchchain: ${verb}() was called after dispose(). Create a new synthesizer.`);
      if (verb === 'replay') aimed = undefined;
      clock.catchUp();
      hasSent = false;
      const hadFingers = !hand.isEmpty;
      try {
        const result = await run().finally(() => (checked = undefined));
        // A click that the device makes late is still part of the verb.
        while (verb !== 'wait' && !isDisposed && device.busyFor > 0) await backend.wait(device.busyFor);
        return result;
      } finally {
        journal.end(hasSent && !hadFingers);
      }
    },
  };

  async function lastGesture(): Promise<GestureAccount> {
    if (!hasTouched) throw noGestureError();
    for (let waited = 0; waited < PATIENCE && !journal.isSettled; waited += STEP) await clock.wait(STEP);
    return journal.account() ?? unheardAccount();
  }

  const hand = new Hand(backend);
  return {
    ...createVerbs(backend, hand),
    lastGesture: () => backend.perform('lastGesture', lastGesture),
    dispose() {
      if (isDisposed) return;
      isDisposed = true;
      clock.catchUp();
      void hand.cancelAll();
      stopFollowingKeys();
      device.dispose();
      journal.dispose();
      clock.release();
      if (virtualClocks.get(root.ownerDocument) === clock.schedule) virtualClocks.delete(root.ownerDocument);
    },
  };
}

function checkReach(target: Element, points: readonly Point[], aim: Element): void {
  for (const point of points) {
    const miss = whyMissed(target, point, aim);
    if (miss) throw new Error(miss);
  }
}
