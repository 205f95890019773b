import { check } from '../core/checks.js';
import { isElement } from '../dom/tree/flat-tree.js';
import { whyTooSmall } from './audit/audit.js';
import { aimAt } from './diagnosis/aim.js';
import { nameOfElement } from './diagnosis/names.js';
import { whyMissed } from './diagnosis/reach.js';
import { elementOf, lookForTarget, nameOfTarget } from './find-target.js';
import { checkTouchableOptions, isPoint } from './fingers/checks.js';
import { sleep } from './fingers/timeline.js';
import type { TouchableOptions } from './fingers/vocabulary.js';

/** What `expect.extend(matchers)` adds. */
export interface TouchMatchers<Result> {
  /** With a `timeout` it tries again until that is up, so await it. */
  toBeTouchable(options: TouchableOptions & { timeout: number }): Promise<void>;
  /** Holds if a tap would reach an element, a view, a selector or a locator. It touches nothing. */
  toBeTouchable(options?: TouchableOptions): Result;
}

export interface MatcherResult {
  pass: boolean;
  message: () => string;
}

/** Milliseconds between two looks at a target. */
const RETRY_DELAY = 50;

function look(target: unknown, { position, minimumSize }: TouchableOptions): MatcherResult {
  const known = elementOf(target);
  const root = (isElement(known) ? known.ownerDocument : document).documentElement;
  const element = lookForTarget(target, root);
  if (!element) {
    const name = isElement(known) ? nameOfElement(known) : nameOfTarget(target);
    return {
      pass: false,
      message: () => `touchchain: ${name} is not in the page. Check it, or wait until it is there.`,
    };
  }
  const landing = aimAt(element, { position, mayAdjust: true, activates: true });
  const fault =
    whyMissed(element, landing.site.point, landing.element) ??
    (minimumSize === undefined ? undefined : whyTooSmall(element, minimumSize));
  return { pass: !fault, message: () => fault ?? `touchchain: a tap would reach ${nameOfElement(element)}.` };
}

async function lookPatiently(target: unknown, options: TouchableOptions, isWanted: boolean): Promise<MatcherResult> {
  for (let waited = 0; ; waited += RETRY_DELAY) {
    const result = look(target, options);
    if (result.pass === isWanted || waited >= options.timeout!) return result;
    await sleep(RETRY_DELAY);
  }
}

/** For `expect.extend` in Vitest and Jest. */
export const matchers = {
  toBeTouchable(
    this: { isNot?: boolean | undefined },
    target: unknown,
    options: TouchableOptions = {},
  ): MatcherResult | Promise<MatcherResult> {
    checkTouchableOptions(options);
    check(!isPoint(target), 'the target', 'an element, a view, a selector or a locator', target);
    return options.timeout === undefined ? look(target, options) : lookPatiently(target, options, !this.isNot);
  },
};

// Vitest's `expect` takes its types from Jest's global ones, and that of `@jest/globals` from the `expect` package.
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends TouchMatchers<R> {}
  }
}

declare module 'expect' {
  interface Matchers<R, T> extends TouchMatchers<R> {}
}
