import { test, type Locator, type Page } from '@playwright/test';
import { check, checkNames } from '../core/checks.js';
import type { Point } from '../core/point.js';
import { formatPoint } from '../testing/diagnosis/names.js';
import { checkPositive, isPoint } from '../testing/fingers/checks.js';
import { Hand, type Backend } from '../testing/fingers/hand.js';
import { createVerbs } from '../testing/fingers/verbs.js';
import type { Vocabulary } from '../testing/fingers/vocabulary.js';
import { checkDeviceOptions, type DeviceOptions } from '../testing/simulator/device.js';
import { locate } from './locate.js';
import { prepareDevice, spaceOfPage, withAgent, type FrameSpace } from './remote.js';
import { Timeline } from './timeline.js';
import { TrustedInput } from './trusted-input.js';

/** A locator, a selector, or a point in the viewport. */
export type Target = Locator | string | Point;

export interface TouchOptions extends DeviceOptions {
  /**
   * Milliseconds that a verb waits for its target to be there, still and reachable.
   * @default 5000
   */
  timeout?: number | undefined;
  /**
   * `'auto'` gives trusted input in Chromium, and in-page events elsewhere. `'events'` gives those everywhere,
   * as does the device `'ios-safari'`.
   * @default 'auto'
   */
  input?: 'auto' | 'events' | undefined;
}

export interface PageTouch extends Vocabulary<Target> {
  /** Cancels any finger that is down, and closes the connection to the browser. */
  dispose(): Promise<void>;
}

/** Makes touches on any page, whether or not it uses touchchain. */
export function createTouch(
  page: Page,
  { timeout = 5000, input = 'auto', device, clickDelay, eventOrder }: TouchOptions = {},
): PageTouch {
  const deviceOptions = { device, clickDelay, eventOrder };
  check(typeof page?.mainFrame === 'function', 'the argument of createTouch', 'a Playwright page', page);
  checkPositive('timeout', timeout);
  checkNames('input', [input], ['auto', 'events']);
  checkDeviceOptions(deviceOptions);

  const isSafari = device === 'ios-safari';
  // If the page closes first, the first verb will say so.
  const prepared = isSafari ? prepareDevice(page, deviceOptions).catch(() => {}) : undefined;
  /** When the simulated device will have sent its late click, in milliseconds since 1970. */
  let busyUntil = 0;
  const timeline = new Timeline();
  /** For each finger that is down: the frame that it landed in. */
  const spaces = new Map<number, FrameSpace>();
  let aimed = spaceOfPage(page.mainFrame());
  let isStarting = false;
  let session: ReturnType<typeof connect> | undefined;

  const locatorOf = (target: Target): Locator => {
    if (typeof target === 'string') return page.locator(target);
    check(
      typeof (target as Partial<Locator> | null)?.elementHandle === 'function',
      'the target',
      'a locator, a selector or a point',
      target,
    );
    return target as Locator;
  };

  const backend: Backend<Target> = {
    async aim(target, aim, spread) {
      if (isPoint(target)) return { point: target, width: 0, height: 0 };
      const { site, space } = await locate(locatorOf(target), aim, spread, timeout);
      aimed = space;
      return site;
    },

    centreOf: async (target) => (await locate(locatorOf(target), {}, null, timeout)).site.point,

    async send(action, fingers) {
      if (input === 'auto' && !isSafari) session ??= connect(page);
      const trusted = await session;
      if (isStarting && !spaces.size) timeline.catchUp();
      isStarting = false;
      if (action === 'down') for (const { id } of fingers) spaces.set(id, aimed);
      const space = spaces.get(fingers[0]!.id) ?? aimed;
      if (action === 'up' || action === 'cancel') for (const { id } of fingers) spaces.delete(id);
      if (trusted) return trusted.send(action, fingers, timeline.now);

      const local = fingers.map((finger) => ({ ...finger, ...space.toFrame(finger) }));
      const busyFor = await withAgent(space.frame, (agent) =>
        agent.evaluate((self, step) => self.send(...step), [deviceOptions, action, local, timeline.now] as const),
      );
      busyUntil = Date.now() + busyFor;
    },

    wait: (duration) => timeline.wait(duration),

    perform(verb, target, run) {
      isStarting = true;
      aimed = spaceOfPage(page.mainFrame());
      const subject = target === undefined ? '' : ` ${isPoint(target) ? formatPoint(target) : String(target)}`;
      const whole = async (): ReturnType<typeof run> => {
        await prepared;
        const result = await run();
        if (busyUntil > Date.now()) await new Promise((resolve) => setTimeout(resolve, busyUntil - Date.now()));
        return result;
      };
      return isInTest() ? test.step(`touch.${verb}${subject}`, whole, { box: true }) : whole();
    },
  };

  const hand = new Hand(backend);
  return {
    ...createVerbs(backend, hand),
    async dispose() {
      if (page.isClosed()) return;
      await hand.cancelAll();
      await (await session)?.close();
      session = undefined;
    },
  };
}

/** Only Chromium has the protocol that trusted multi-touch needs. */
async function connect(page: Page): Promise<TrustedInput | null> {
  const name = page.context().browser()?.browserType().name();
  // A persistent context may not know its browser, and then the attempt itself is the test.
  const session =
    name && name !== 'chromium'
      ? null
      : await page
          .context()
          .newCDPSession(page)
          .catch((error: unknown) => (name ? Promise.reject(error as Error) : null));
  return session && new TrustedInput(session);
}

/** A report has steps only inside Playwright's test runner. */
function isInTest(): boolean {
  try {
    return !!test.info();
  } catch {
    return false;
  }
}
