// Which of the library's own listeners iOS Safari waits for.
import { Control, HoverGestureRecognizer, TapGestureRecognizer } from 'touchchain';
import { expect, test, vi } from 'vitest';
import { $, hearControl, recognize, take } from '../support/mount.js';
import { onSafari, row } from './helpers.js';

const WAITED_FOR = [
  ...'touchstart pointerdown pointerover pointerenter gesturestart'.split(' '),
  ...'touchmove pointermove gesturechange'.split(' '),
  ...'touchend pointerup pointerout pointerleave gestureend'.split(' '),
];

/** Returns a function that lists the types for which the page has a listener that a touch waits for. */
function watchBlockingListeners() {
  let blocking = [];
  for (const owner of [window, EventTarget.prototype]) {
    const [add, remove] = ['addEventListener', 'removeEventListener'].map((name) => owner[name]);
    vi.spyOn(owner, 'addEventListener').mockImplementation(function (type, listener, options) {
      // The views of earlier tests are connected again too, outside the document.
      const isInPage = this?.isConnected !== false;
      if (isInPage && !options?.passive && WAITED_FOR.includes(type)) blocking.push({ type, listener });
      add.call(this, type, listener, options);
    });
    vi.spyOn(owner, 'removeEventListener').mockImplementation(function (type, listener, options) {
      blocking = blocking.filter((each) => each.type !== type || each.listener !== listener);
      remove.call(this, type, listener, options);
    });
  }
  return () => [...new Set(blocking.map(({ type }) => type))];
}

test('only the end of a tap waits for script, before, during and after it', async () => {
  const blockingTypes = watchBlockingListeners();
  const { touch } = onSafari(row);
  hearControl(new Control($('go')), 'touchUpInside');
  recognize('row', TapGestureRecognizer, 'tap');
  recognize('row', HoverGestureRecognizer, 'hover');
  const seen = [blockingTypes()];
  const finger = await touch.down('#go');
  seen.push(blockingTypes());
  await finger.up();
  seen.push(blockingTypes());
  expect(seen).toEqual([['touchend'], ['touchend'], ['touchend']]);
  expect(take()).toEqual(['touchUpInside']);
});
