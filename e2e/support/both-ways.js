import { test } from './test.js';

/**
 * Declares a test twice: with Playwright's verbs, and with the synthesizer in the page. Its body gets `run(verb, ...)`,
 * which waits only briefly for a target, beside the fixtures.
 */
export function testBothWays(title, body) {
  test.describe(() => {
    test.use({ isTouchBare: true, touchOptions: { timeout: 200 } });

    test(`${title}, from Playwright`, ({ open, page, touch, expectLog }) =>
      body({ open, page, expectLog, run: (verb, ...parameters) => touch[verb](...parameters) }));

    test(`${title}, in the page`, ({ open, page, expectLog }) => {
      const play = ([verb, ...parameters]) =>
        (globalThis.synthesizer ??= createSynthesizer(document))[verb](...parameters);
      return body({ open, page, expectLog, run: (...call) => page.evaluate(play, call) });
    });
  });
}
