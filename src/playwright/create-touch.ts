import { setTimeout as sleep } from 'node:timers/promises';
import type { Frame, Locator, Page } from '@playwright/test';
import { check, checkNames } from '../core/checks.js';
import { ORIGIN, type Point } from '../core/point.js';
import type { GestureAccount } from '../testing/account/account.js';
import type { Backend } from '../testing/fingers/backend.js';
import { checkPositive, isPoint, warnOfUnknown } from '../testing/fingers/checks.js';
import { Hand } from '../testing/fingers/hand.js';
import type { Action, FingerState } from '../testing/fingers/script.js';
import { HOLD, Timeline } from '../testing/fingers/timeline.js';
import { createVerbs } from '../testing/fingers/verbs.js';
import type { Vocabulary } from '../testing/fingers/vocabulary.js';
import { checkDeviceOptions, DEVICE_OPTIONS, type DeviceOptions } from '../testing/simulator/device.js';
import { leaseDevice, type EndLease } from './device-lease.js';
import { unconverted, type Conversion } from './frame-space.js';
import { LandingCheck } from './landing-check.js';
import { LastGesture } from './last-gesture.js';
import { find, locate, locateStop } from './locate.js';
import { defaultTimeoutOf, followKeys, heldKeysOf, isTracing } from './page-settings.js';
import { prepareForScriptedParting } from './parting.js';
import { recordPage, type PageRecorder } from './record-page.js';
import { surveyIn } from './remote-survey.js';
import { callAgent } from './remote.js';
import { asStep, briefly, currentTest, quietly } from './report.js';
import { reportedVerbs } from './reported-verbs.js';
import { TrustedInput } from './trusted-input.js';
import { VerbTrace } from './verb-trace.js';

/** A locator, a selector, or a point in the viewport. */
export type Target = Locator | string | Point;

export interface TouchOptions extends DeviceOptions {
  /**
   * Milliseconds that a verb waits for its target to be there, still and reachable. By default, the page's or the
   * context's default timeout, which `actionTimeout` sets, or else 5,000.
   */
  timeout?: number | undefined;
  /**
   * `'auto'` gives trusted input in Chromium, and in-page events elsewhere. `'events'` gives those everywhere,
   * as does the device `'ios-safari'`.
   * @default 'auto'
   */
  input?: 'auto' | 'events' | undefined;
  /**
   * `'paced'` leaves out moves on a straight path when the machine is behind, so that a gesture takes the real time
   * that it says. `'all'` sends every one.
   * @default 'paced'
   */
  moves?: 'paced' | 'all' | undefined;
}

export interface PageTouch extends Vocabulary<Target> {
  /** What the last verb that landed a finger did, and why. It waits for what that left undecided, as a held click. */
  lastGesture(): Promise<GestureAccount>;
  /** Captures the page's touches from now on, whoever makes them, for `replay` and `writeTest`. */
  record(): Promise<PageRecorder>;
  /** Cancels any finger that is down, takes the simulated device out of the page, and closes the connection to the browser. */
  dispose(): Promise<void>;
}

/** Milliseconds that a verb waits, where nothing says otherwise. */
const DEFAULT_TIMEOUT = 5000;

const deviceOptionsIn = ({ device, clickDelay, eventOrder }: TouchOptions): DeviceOptions => ({
  device,
  clickDelay,
  eventOrder,
});

/** The model of Safari has to see the page's listeners being added. If the page closes first, the first verb will say so. */
function startDevice(page: Page, options: DeviceOptions): Promise<EndLease | undefined> | undefined {
  if (options.device !== 'ios-safari') return undefined;
  return quietly(page, () => leaseDevice(page, options)).catch(() => undefined);
}

/** Starts what a later `createTouch` needs to have been there from the page's beginning. It lasts as long as the page. */
export async function preparePage(page: Page, options: TouchOptions): Promise<void> {
  checkDeviceOptions(options);
  followKeys(page);
  await startDevice(page, deviceOptionsIn(options));
}

/** Makes touches on any page, whether or not it uses touchchain. */
export function createTouch(page: Page, options: TouchOptions = {}): PageTouch {
  const { input = 'auto', moves = 'paced' } = options;
  warnOfUnknown('createTouch', options, ['timeout', 'input', 'moves', ...DEVICE_OPTIONS]);
  checkNames('moves', [moves], ['paced', 'all']);
  const deviceOptions = deviceOptionsIn(options);
  check(typeof page?.mainFrame === 'function', 'the argument of createTouch', 'a Playwright page', page);
  if (options.timeout !== undefined) checkPositive('timeout', options.timeout);
  checkNames('input', [input], ['auto', 'events']);
  checkDeviceOptions(deviceOptions);

  followKeys(page);
  const isSafari = options.device === 'ios-safari';
  const timeoutFor = (own: number | undefined): number =>
    own ?? options.timeout ?? defaultTimeoutOf(page) ?? DEFAULT_TIMEOUT;
  let lease = startDevice(page, deviceOptions);
  /** Whether the present verb's first finger has reached its target. */
  let landing: LandingCheck | undefined;
  /** The frame whose simulated device has a late click to send, and in how many milliseconds. */
  let late: { frame: Frame; delay: number } | undefined;
  const timeline = new Timeline(() => Date.now());
  /** For each finger that is down: the frame that it landed in. */
  const spaces = new Map<number, Conversion>();
  let aimed = unconverted(page.mainFrame());
  let isStarting = false;
  const lastGesture = new LastGesture();
  const trace = new VerbTrace(page, lastGesture);
  /** What has to be done before the present verb's first finger lands. */
  let preparation: Promise<void> | undefined;
  let session: ReturnType<typeof connect> | undefined;

  const locatorOf = (target: Target): Locator => {
    if (typeof target === 'string') return page.locator(target);
    check(
      typeof (target as Partial<Locator> | null)?.elementHandle === 'function',
      'the target',
      'a locator, a selector or a point',
      target,
    );
    const locator = target as Locator;
    if (locator.page() === page) return locator;
    throw new Error(
      `touchchain: ${String(locator)} belongs to another page than this touch does. Use createTouch(thatPage) for it.`,
    );
  };

  async function sendInPage(space: Conversion, action: Action, fingers: readonly FingerState[]): Promise<void> {
    const local = fingers.map((finger) => ({ ...finger, ...space.toFrame(finger) }));
    const delay = await callAgent(space.frame, 'send', deviceOptions, action, local, timeline.now, heldKeysOf(page));
    late = delay > 0 ? { frame: space.frame, delay } : undefined;
  }

  /** Only real input finds its own way from a point into an iframe. */
  async function prepareLanding(realPoint: Point | undefined): Promise<void> {
    const isFirstFinger = !spaces.size;
    if (isFirstFinger && isTracing(page)) await trace.beforeLanding();
    if (!realPoint) await prepareForScriptedParting(page);
    await lastGesture.begin(aimed, isFirstFinger, realPoint);
  }

  /** The report of a test that has failed says what its last gesture did. */
  async function explainFailure(): Promise<void> {
    const info = currentTest();
    if (!lastGesture.exists || !info?.errors.length || info.status === info.expectedStatus) return;
    const account = await briefly(lastGesture.account());
    if (account) await info.attach('last gesture', { body: account.text, contentType: 'text/plain' });
  }

  async function waitForLateClick(): Promise<void> {
    if (!late) return;
    const { frame, delay } = late;
    late = undefined;
    await sleep(delay);
    // The click may have come by itself, and have left the page.
    await callAgent(frame, 'catchUp', delay + 1).catch(() => {});
  }

  /** Rejects, and leaves no finger down, if the verb has missed. */
  async function finishLanding(): Promise<void> {
    const finished = landing;
    landing = undefined;
    await finished?.finish();
    try {
      finished?.throwIfMissed();
    } catch (error) {
      await hand.cancelAll().catch(() => {});
      throw error;
    }
  }

  const backend: Backend<Target> = {
    async aim(target, aim, spread) {
      if (isPoint(target)) {
        // A page that is being left cannot answer, and a finger may land on it all the same.
        const shown = await callAgent(page.mainFrame(), 'screenToTouch').catch(() => undefined);
        if (shown) lastGesture.noteListening(page.mainFrame());
        return { point: target, width: 0, height: 0, screen: shown && { ...shown, ...ORIGIN } };
      }
      const { sighting, space } = await locate(locatorOf(target), aim, spread, timeoutFor(aim.timeout));
      aimed = space;
      if (!aim.force && spread(sighting).length) {
        landing = new LandingCheck(space.frame);
        lastGesture.noteListening(space.frame);
      }
      return sighting;
    },

    async centreOf(target, timeout) {
      const point = await locateStop(locatorOf(target), timeoutFor(timeout));
      timeline.beginMovement();
      return point;
    },

    viewport: () => callAgent(page.mainFrame(), 'viewport').catch(() => undefined),

    async audit(within, minimumSize, timeout) {
      if (within === undefined) return callAgent(page.mainFrame(), 'audit', null, minimumSize);
      const scope = await find(locatorOf(within), timeoutFor(timeout));
      return callAgent((await scope.ownerFrame())!, 'audit', scope, minimumSize).finally(() => scope.dispose());
    },

    async survey(target, scrolling) {
      const within = scrolling?.within === undefined ? undefined : locatorOf(scrolling.within);
      const { survey, space } = await surveyIn(locatorOf(target), within);
      if (scrolling) [aimed, isStarting] = [space, true];
      return survey;
    },

    async send(action, fingers) {
      if (input === 'auto' && !isSafari) session ??= connect(page, lastGesture);
      const trusted = await session;
      if (action === 'down') await (preparation ??= prepareLanding(trusted ? fingers[0] : undefined));
      trace.noteStep(action, fingers);
      if (isStarting && !spaces.size) timeline.catchUp();
      isStarting = false;
      if (action === 'down') for (const { id } of fingers) spaces.set(id, aimed);
      const space = spaces.get(fingers[0]!.id) ?? aimed;
      if (action === 'up' || action === 'cancel') for (const { id } of fingers) spaces.delete(id);
      await (trusted
        ? trusted.send(action, fingers, timeline.now, heldKeysOf(page))
        : sendInPage(space, action, fingers));
      if (action === 'down') timeline.beginMovement();
    },

    async wait(duration) {
      await timeline.wait(duration);
      landing?.throwIfMissed();
      // A browser puts input before timers. On a busy machine, the next step could overtake one that the hold was for.
      if (duration >= HOLD) await aimed.frame.evaluate('0').catch(() => {});
    },

    async idle(duration) {
      await sleep(duration);
      timeline.catchUp();
      timeline.beginMovement();
    },

    isBehind: () => moves === 'paced' && timeline.isBehind(),

    async perform(_verb, run) {
      isStarting = true;
      aimed = unconverted(page.mainFrame());
      preparation = undefined;
      const hadFingers = !hand.isEmpty;
      lease ??= startDevice(page, deviceOptions);
      await lease;
      timeline.beginMovement();
      try {
        const result = await run().finally(finishLanding);
        await waitForLateClick();
        return result;
      } finally {
        lastGesture.endVerb(hadFingers);
      }
    },
  };

  const hand = new Hand(backend);
  return {
    ...reportedVerbs(page, createVerbs(backend, hand), trace),
    lastGesture: () => asStep(page, 'touch.lastGesture', () => lastGesture.account()),
    record: () => asStep(page, 'touch.record', () => recordPage(page)),
    async dispose() {
      await quietly(page, explainFailure);
      if (page.isClosed()) return;
      await quietly(page, async () => {
        try {
          await hand.cancelAll();
        } finally {
          const [endLease, trusted] = [await lease, await session];
          lease = undefined;
          session = undefined;
          lastGesture.close();
          await endLease?.();
          await trusted?.close();
        }
      });
    },
  };
}

/** Only Chromium has the protocol that trusted multi-touch needs. */
async function connect(page: Page, gesture: LastGesture): Promise<TrustedInput | null> {
  const name = page.context().browser()?.browserType().name();
  // A persistent context may not know its browser, and then the attempt itself is the test.
  const session =
    name && name !== 'chromium'
      ? null
      : await page
          .context()
          .newCDPSession(page)
          .catch((error: unknown) => (name ? Promise.reject(error as Error) : null));
  return session && new TrustedInput(session, () => gesture.awaitZoom());
}
