import { LongPressGestureRecognizer } from 'touchchain';
import { describe, expect, test, vi } from 'vitest';
import { $, element, hear, list, log, mount, take, view, viewOf } from './support/mount.js';

const row = (index) => view(`#row-${index}`, `0 ${index * 50} 400 50`);

function mountList(content, options) {
  vi.useFakeTimers();
  const mounted = mount(list('#list', content), {}, { advanceTimers: vi.advanceTimersByTime, ...options });
  Object.defineProperty($('list'), 'scrollHeight', { value: 3000, configurable: true });
  return mounted;
}

const isInSight = (index) => Math.abs(index * 50 + 25 - $('list').scrollTop - 300) < 300;

describe.each(['chromium', 'ios-safari'])('scrollUntilVisible as %s', (device) => {
  test('finds a row that a virtual list has yet to make, with no fling and no click', async () => {
    const { touch } = mountList('', { device });
    $('list').addEventListener('scroll', () => ($('content').innerHTML = isInSight(40) ? row(40) : ''));
    hear('list', 'click');
    await touch.scrollUntilVisible('#row-40', { within: '#list' });
    const { scrollTop } = $('list');
    await touch.wait(2000);
    expect([isInSight(40), $('list').scrollTop, take()]).toEqual([true, scrollTop, []]);
  });

  test('works out the scroller and the way for a row that exists', async () => {
    const { touch } = mountList(row(2) + row(30), { device });
    await touch.scrollUntilVisible('#row-30');
    expect(isInSight(30)).toBe(true);
    await touch.scrollUntilVisible('#row-2');
    expect(isInSight(2)).toBe(true);
  });
});

test('scrollUntilVisible touches nothing if the target is in sight', async () => {
  const { touch } = mountList(row(2));
  hear('list', 'pointerdown');
  await touch.scrollUntilVisible('#row-2');
  expect(take()).toEqual([]);
});

test('scrollUntilVisible goes sideways', async () => {
  const { touch } = mount(element('#strip', '0 0 400 100 overflow-x:auto', element('#far', '1000 0 100 100')));
  await touch.scrollUntilVisible('#far', { direction: 'right' });
  expect($('strip').scrollLeft).toBeCloseTo(795);
});

test('scrollUntilVisible waits at the end for more content, and then says where it stopped', async () => {
  const { touch } = mountList('');
  $('list').scrollTop = 2300;
  await expect(touch.scrollUntilVisible('#row-99', { within: '#list' })).rejects.toThrow(
    /"#row-99" is still not there with div#list scrolled down, at the end of its content, after 1 drag\./,
  );
  setTimeout(() => ($('content').innerHTML = row(55)), 500);
  await touch.scrollUntilVisible('#row-55', { within: '#list' });
});

test.each([
  [{ within: '#list', maxDrags: 2 }, /after 2 drags\. Check the target, or raise maxDrags/],
  [{ direction: 'sideways' }, /direction must be one of/],
  [{ within: { x: 1, y: 1 } }, /within must be an element/],
  [{ within: '#nothing' }, /"#nothing" matches nothing/],
])('scrollUntilVisible rejects %j', async (options, message) => {
  await expect(mountList('').touch.scrollUntilVisible('#row-99', options)).rejects.toThrow(message);
});

/** Lifts a row after a long press, and scrolls the list while the finger is near an edge. */
function makeSortable(id) {
  let y = 300;
  const timer = setInterval(() => ($('list').scrollTop += y > 560 ? 40 : y < 40 ? -40 : 0), 16);
  const follow = (press) => {
    ({ y } = press.location());
    if (press.state === 'began' || press.state === 'changed') return;
    clearInterval(timer);
    log(`${press.state} on row ${Math.floor((y + $('list').scrollTop) / 50)}`);
  };
  viewOf(id).addGestureRecognizer(new LongPressGestureRecognizer(follow));
}

test.each([
  [2, 40, 0],
  [40, 10, 1800],
])('a drag from row %i to row %i waits at the edge while the list scrolls itself', async (from, to, scrollTop) => {
  const { touch } = mountList(row(from) + row(to));
  $('list').scrollTop = scrollTop;
  makeSortable(`row-${from}`);
  await touch.drag(`#row-${from}`, { to: `#row-${to}`, holdBefore: 600 });
  expect(take()).toEqual([`ended on row ${to}`]);
});

test('a drag to a row that never comes into sight is cancelled', async () => {
  const { touch } = mountList(row(2) + row(40));
  hear('row-2', 'touchend touchcancel');
  await expect(touch.drag('#row-2', { to: '#row-40' })).rejects.toThrow(
    /cannot move to div#row-40, which is out of sight, and div#list did not scroll/,
  );
  expect(take()).toEqual(['touchcancel at row-2']);
});

test('a verb waits for its target for as long as its timeout', async () => {
  const { touch } = mountList('');
  setTimeout(() => ($('content').innerHTML = row(1)), 500);
  await expect(touch.tap('#row-1', { timeout: 200 })).rejects.toThrow(/matches nothing/);
  await touch.tap('#row-1', { timeout: 400 });
  await expect(touch.tap('#row-1', { timeout: -1 })).rejects.toThrow(/timeout must be/);
});

test('an unknown option is warned of, and the verb goes on', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(log);
  const { touch } = mountList(row(1), { devise: 'ios-safari' });
  hear('row-1', 'click');
  await touch.tap('#row-1', { finger: 2 });
  expect(warn).toHaveBeenCalledTimes(2);
  expect(take()).toEqual([
    expect.stringContaining('createSynthesizer has no option "devise"'),
    'touchchain: tap has no option "finger". Its options are count, fingers, position, force, timeout.',
    'click at row-1',
  ]);
});
