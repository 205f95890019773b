// The library beside the scrolling of the model of iOS Safari.
import { ScrollView } from 'touchchain';
import { describe, expect, test } from 'vitest';
import { $, element, hear, list, log, take, takeRuns } from '../support/mount.js';
import { onSafari, row } from './helpers.js';

test('isDecelerating follows a flick, a silent stop and a silent second flick', async () => {
  const { touch } = onSafari(row);
  const scrollView = new ScrollView($('list'));
  const after = async (duration) => (await touch.wait(duration), scrollView.isDecelerating);
  const seen = [];
  await touch.swipe({ x: 300, y: 500 }, 'up');
  seen.push(await after(300));
  const finger = await touch.down({ x: 300, y: 500 });
  seen.push(await after(400));
  await finger.moveBy({ x: 0, y: -150 }, { duration: 150 });
  await finger.up();
  seen.push(await after(300), await after(3000));
  $('list').scrollTop += 300;
  $('list').dispatchEvent(new Event('scroll'));
  seen.push(await after(0));
  expect(seen).toEqual([true, false, true, false, false]);
});

describe('a driven list whose first wobble is left to Safari', () => {
  function driven(html, options) {
    const { touch } = onSafari(html);
    Object.defineProperty($('list'), 'scrollHeight', { value: 3000 });
    const scrollView = new ScrollView($('list'), { scrolling: 'driven', ...options });
    return { touch, scrollView };
  }

  test.each(['select#it', 'input#it type="file"', 'label#it for="other"'])(
    'keeps the real click of %s',
    async (head) => {
      const { touch } = driven(list('#list', element(head, '0 100 300 40'), element('input#other', '0 200 300 40')));
      hear('it', 'click', { trust: true });
      await touch.drag('#it', { by: { x: 0, y: -1 }, duration: 16 });
      expect(take()).toEqual(['click at it']);
    },
  );

  test('still comes to rest on a page', async () => {
    const { touch, scrollView } = driven(list('#list', element('select#it', '0 500 300 40')), {
      isPagingEnabled: true,
    });
    scrollView.delegate = { scrollViewDidEndDecelerating: () => log(`rests at ${scrollView.contentOffset.y}`) };
    await touch.drag('#it', { by: { x: 0, y: -400 }, duration: 1000, holdAfter: 150 });
    await touch.wait(1000);
    expect(take()).toEqual(['rests at 600']);
  });

  test('follows the native scroll to the lift, after a pixel the other way at its top', async () => {
    const { touch, scrollView } = driven(element('#page', '0 0 400 600 overflow-y:auto', list('#list')));
    Object.defineProperty($('page'), 'scrollHeight', { value: 3000 });
    $('page').scrollTop = 50;
    scrollView.panGestureRecognizer.addTarget(({ state }) => log(state));
    const finger = await touch.down({ x: 200, y: 300 });
    await finger.moveTo({ x: 200, y: 301 }, { duration: 16 });
    await finger.moveTo({ x: 200, y: 150 }, { duration: 600 });
    await touch.wait(150);
    log('lift');
    await finger.up();
    expect(takeRuns()).toEqual(['began', 'changed', 'lift', 'ended']);
    expect($('list').scrollTop).toBeGreaterThan(100);
  });
});
