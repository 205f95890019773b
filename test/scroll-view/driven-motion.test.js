// How driven content moves once a finger has it, on the virtual clock.
import { projectFlick, rubberBand } from 'touchchain';
import { describe, expect, test, vi } from 'vitest';
import { $, log, MIDDLE, slowly, take, takeErrors, takeRuns } from '../support/mount.js';
import { follow, logger, mountList, setContent, table } from '../support/scroll-view.js';

describe('driven motion', () => {
  test('a lift at 750 px/s travels 369.5 px in 2.16 s', async () => {
    const { touch, scrollView } = mountList({ scrolling: 'driven', delegate: logger });
    await touch.swipe(MIDDLE, 'up', { velocity: 750, distance: 84 });
    expect(scrollView.contentOffset.y).toBeCloseTo(74);
    const offsets = await follow(touch, scrollView);
    expect(offsets.at(-1) - 74).toBeCloseTo(369.5, 0);
    expect(Math.abs(offsets.length - 2160)).toBeLessThan(17);
    expect(takeRuns()).toEqual(['begin', 'scroll', 'end true', 'scroll', 'rest']);
  });

  test('a pull of 590 px in 852 px shows 235 px, and is back in 0.69 s', async () => {
    const { touch, scrollView } = mountList({ scrolling: 'driven' }, table.replaceAll('height:600px', 'height:852px'));
    const finger = await touch.down({ x: 200, y: 50 });
    await finger.moveBy({ x: 0, y: 600 }, { duration: 300 });
    await touch.wait(200);
    expect(scrollView.contentOffset.y).toBeCloseTo(-235, 0);
    await finger.up();
    const offsets = await follow(touch, scrollView);
    expect([Math.abs(offsets.length - 690) < 17, offsets.at(-1)]).toEqual([true, 0]);
  });

  test('reaching the end at 3,000 px/s goes 100 px past it, and rests after 0.8 s with no swing', async () => {
    const { touch, scrollView } = mountList({ scrolling: 'driven', contentOffset: { x: 0, y: 2250 } });
    await touch.swipe(MIDDLE, 'up', { velocity: 3000 });
    const past = (await follow(touch, scrollView)).map((offset) => offset - 2400);
    expect(Math.max(...past)).toBeCloseTo(100, 0);
    expect(Math.abs(past.indexOf(Math.max(...past)) - 90)).toBeLessThan(17);
    expect([Math.abs(past.length - 800) < 17, Math.min(...past)]).toEqual([true, 0]);
  });

  test('stays within its ends if bounces is off', async () => {
    const { touch, scrollView } = mountList({ scrolling: 'driven', bounces: false, contentOffset: { x: 0, y: 300 } });
    const offsets = [];
    scrollView.delegate = { scrollViewDidScroll: () => offsets.push(scrollView.contentOffset.y) };
    await touch.swipe(MIDDLE, 'down');
    await follow(touch, scrollView);
    await touch.drag(MIDDLE, slowly(0, 100));
    expect([Math.min(...offsets), offsets.at(-1)]).toEqual([0, 0]);
  });

  test('under reduced motion a glide stops at the end, and a pull is followed and returns at once', async () => {
    const { touch, scrollView } = mountList({ scrolling: 'driven', contentOffset: { x: 0, y: 300 } });
    vi.stubGlobal('matchMedia', () => ({ matches: true }));
    await touch.swipe(MIDDLE, 'down');
    const glide = await follow(touch, scrollView);
    scrollView.delegate = { scrollViewDidEndDragging: () => log(Math.round(scrollView.contentOffset.y)) };
    await touch.drag(MIDDLE, slowly(0, 210));
    await touch.wait(16);
    vi.unstubAllGlobals();
    expect([Math.min(...glide), take(), scrollView.contentOffset.y]).toEqual([0, ['-93'], 0]);
  });

  test('equal flicks in a row never set off more slowly, and a gentle one gains nothing', async () => {
    const { touch, scrollView } = mountList({ scrolling: 'driven' });
    setContent('list', 400, 1e6);
    const speeds = [];
    scrollView.delegate = { scrollViewWillEndDragging: (_, { y }) => void speeds.push(Math.round(y)) };
    for (const velocity of [2000, 2000, 2000, 2000, 2000, 800]) {
      await touch.swipe(MIDDLE, 'up', { velocity, distance: 60 });
    }
    expect(speeds).toEqual([2000, expect.closeTo(4500, -3), 6000, 6000, 6000, 800]);
  });

  test.each([700, 100, 0])('ends at a target of %i that the delegate returns', async (y) => {
    const { touch, scrollView } = mountList({ scrolling: 'driven' });
    scrollView.delegate = {
      scrollViewWillEndDragging: (_, velocity, target) => (
        log(`${Math.round(velocity.y)} ${Math.round(target.y)}`),
        { x: 0, y }
      ),
    };
    await touch.swipe(MIDDLE, 'up');
    expect((await follow(touch, scrollView)).at(-1)).toBeCloseTo(y);
    expect(take()).toEqual(['1000 645']);
  });

  test.each([
    ['pauses', (touch) => touch.drag(MIDDLE, { by: { x: 0, y: -160 }, duration: 160, holdBefore: 100 }), [300, 1000]],
    ['goes the other way', (touch) => touch.swipe(MIDDLE, 'down'), [0, -1000]],
  ])('a second flick that %s gains nothing', async (_, flick, [way, velocity]) => {
    const { touch, scrollView } = mountList({ scrolling: 'driven', contentOffset: { x: 0, y: 1000 } });
    await touch.swipe(MIDDLE, 'up');
    await flick(touch);
    expect((await follow(touch, scrollView)).at(-1)).toBeCloseTo(projectFlick(1000 + way, velocity));
  });

  test.each([
    ['scrollTop', () => ($('list').scrollTop += 500)],
    ['contentOffset', (scrollView) => (scrollView.contentOffset = { x: 0, y: scrollView.contentOffset.y + 500 })],
  ])('goes on when %s makes up for content that was added', async (_, correct) => {
    const { touch, scrollView } = mountList({ scrolling: 'driven' });
    await touch.swipe(MIDDLE, 'up');
    await touch.wait(100);
    setContent('list', 400, 3500);
    correct(scrollView);
    expect((await follow(touch, scrollView)).at(-1)).toBeCloseTo(projectFlick(650, 1000));
  });

  test.each([
    ['contentOffset', (scrollView) => (scrollView.contentOffset = { x: 0, y: 40 })],
    ['the element', () => ($('list').scrollTop = 40)],
  ])('scrolling %s by script ends it', async (_, scroll) => {
    const { touch, scrollView } = mountList({ scrolling: 'driven' });
    await touch.swipe(MIDDLE, 'up');
    scroll(scrollView);
    await touch.wait(100);
    expect([scrollView.contentOffset.y, scrollView.isDecelerating]).toEqual([40, false]);
  });

  test.each([
    ['grows', 9000, projectFlick(2300, 1000)],
    ['shrinks', 1000, 400],
  ])('follows content that %s in mid-flight', async (_, height, end) => {
    const { touch, scrollView } = mountList({ scrolling: 'driven', contentOffset: { x: 0, y: 2150 } });
    await touch.swipe(MIDDLE, 'up');
    await touch.wait(32);
    setContent('list', 400, height);
    expect((await follow(touch, scrollView)).at(-1)).toBeCloseTo(end);
  });

  test.each([
    'scrollViewWillBeginDragging',
    'scrollViewDidScroll',
    'scrollViewWillEndDragging',
    'scrollViewDidEndDragging',
  ])('leaves nothing moving if %s throws or removes the view', async (method) => {
    for (const mischief of [() => JSON.parse('{'), () => $('list')?.remove()]) {
      document.body.innerHTML = '';
      const { touch, win, scrollView } = mountList({
        scrolling: 'driven',
        delegate: { [method]: () => void mischief() },
      });
      await touch.swipe(MIDDLE, 'up');
      await touch.wait(4000);
      expect([scrollView.isDragging, scrollView.isDecelerating]).toEqual([false, false]);
      expect(takeErrors().every((message) => message.includes('JSON'))).toBe(true);
      touch.dispose();
      win.detach();
    }
  });
});

test('the arithmetic is symmetric, and knows its limits', () => {
  expect([projectFlick(10, -750), projectFlick(10, 5), projectFlick(10, 750, 0)].map(Math.round)).toEqual([
    -360, 10, 10,
  ]);
  expect([rubberBand(-590, 852), rubberBand(0, 0), rubberBand(1e12, 100)].map(Math.round)).toEqual([-235, 0, 100]);
});
