import { expect as base, type Expect, type ExpectMatcherState, type Locator } from '@playwright/test';
import { check } from '../core/checks.js';
import { checkTouchableOptions } from '../testing/fingers/checks.js';
import { sleep } from '../testing/fingers/timeline.js';
import type { TouchableOptions } from '../testing/fingers/vocabulary.js';
import type { Miss } from './agent.js';
import { matchOf, RETRY_DELAY } from './locate.js';
import { lookAt, putBack } from './look.js';
import { callAgent } from './remote.js';
import { quietly } from './report.js';

/** What this package's `expect` adds to Playwright's. */
export type LocatorMatchers = {
  /** Waits until a tap would reach the locator's element. It touches nothing, and leaves the page where it was. */
  toBeTouchable(
    this: ExpectMatcherState,
    locator: Locator,
    options?: TouchableOptions,
  ): Promise<{ pass: boolean; message: () => string }>;
};

/** Why a tap would not reach a locator's element at this moment, if it would not. */
async function whyUntouchable(
  locator: Locator,
  { position, minimumSize }: TouchableOptions,
): Promise<string | undefined> {
  const element = await matchOf(locator);
  const frame = await element?.ownerFrame();
  if (!element || !frame) return `touchchain: ${String(locator)} matches nothing. Check it, or raise the timeout.`;

  const aim = { position, activates: true, mayAdjust: true };
  const judge = async (revealing: 'ifHidden' | 'toMiddle'): Promise<Miss | undefined> => {
    const outcome = await lookAt(locator, element, {
      aim,
      spread: ({ point }) => [point],
      revealing,
      purpose: 'judge',
    });
    if ('reason' in outcome) return outcome;
    const reason = minimumSize === undefined ? undefined : await callAgent(frame, 'whyTooSmall', element, minimumSize);
    return reason ? { reason, dependsOnPlace: true } : undefined;
  };
  try {
    const miss = await judge('ifHidden');
    return (miss?.dependsOnPlace ? await judge('toMiddle') : miss)?.reason;
  } finally {
    await putBack(frame);
    await element.dispose();
  }
}

const isOurs = (error: unknown): boolean => String(error).includes('touchchain: ');

/** Playwright's `expect`, with `toBeTouchable`. */
export const expect: Expect<LocatorMatchers> = base.extend<LocatorMatchers>({
  async toBeTouchable(locator, options = {}) {
    const isLocator = typeof (locator as Partial<Locator> | null)?.elementHandles === 'function';
    check(isLocator, 'the subject of toBeTouchable', 'a locator', locator);
    checkTouchableOptions(options);
    const { timeout = this.timeout || Infinity } = options;
    const deadline = Date.now() + timeout;

    const fault = await quietly(locator.page(), async () => {
      for (;;) {
        try {
          const reason = await whyUntouchable(locator, options);
          if ((reason === undefined) !== this.isNot || Date.now() >= deadline) return reason;
        } catch (error) {
          // A look that a navigation cuts short says nothing either way.
          if (isOurs(error) || locator.page().isClosed() || Date.now() >= deadline) throw error;
        }
        await sleep(RETRY_DELAY);
      }
    });
    const verdict = fault ?? `touchchain: a tap would reach ${String(locator)}.`;
    return { name: 'toBeTouchable', pass: fault === undefined, message: () => `${verdict} (Waited ${timeout} ms.)` };
  },
});
