// Times the main thread while trusted touches scroll: script, style, layout and paint together.
import { setTimeout as sleep } from 'node:timers/promises';
import { bundle } from '../scripts/bundle.js';

const NAMES = ['touchchain', 'better-scroll'];

const script = await bundle('bench/scrollers.js', { minify: false });

const steps = (count, fingersAt) => Array.from({ length: count + 1 }, (_, step) => fingersAt(step));

/** Where the fingers are in each frame, how long they rest before the lift, and what the positions must show. */
const GESTURES = {
  flick: {
    frames: steps(8, (step) => [{ x: 200, y: 500 - 40 * step }]),
    rest: 0,
    wasDone: (positions) => positions.at(-1) - positions[0] > 600,
  },
  pull: {
    frames: steps(60, (step) => [{ x: 200, y: 50 + 8 * step }]),
    rest: 150,
    wasDone: (positions) => Math.min(...positions) < -100 && Math.abs(positions.at(-1)) < 1,
  },
  pinch: {
    frames: steps(60, (step) => [-1, 1].map((side, id) => ({ id, x: 200 + side * (40 + step), y: 300 }))),
    rest: 150,
    wasDone: (scales) => scales.length > 40 && scales.at(-1) > 2 * scales[0],
  },
};
GESTURES['pinch with an inset'] = GESTURES.pinch;

async function play(page, session, { frames, rest }) {
  const start = Date.now();
  const send = (type, time, touchPoints) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: (start + time) / 1000 });
  for (const [index, fingers] of frames.entries()) await send(index ? 'touchMove' : 'touchStart', 16 * index, fingers);
  await sleep(rest);
  await send('touchEnd', 16 * frames.length + rest, []);
  return page.evaluate('scene.rest()');
}

async function openScene(browser) {
  const page = await browser.newPage({ hasTouch: true, isMobile: true, viewport: { width: 400, height: 700 } });
  await page.setContent('<!doctype html><meta name="viewport" content="width=device-width"><body style="margin:0">');
  await page.addScriptTag({ content: script });
  return page;
}

async function timeOnce(browser, name, gesture, count) {
  const page = await openScene(browser);
  await page.evaluate((parameters) => scene.setUp(...parameters), [name, gesture, count]);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busyTime = async () =>
    1000 * (await session.send('Performance.getMetrics')).metrics.find((each) => each.name === 'TaskDuration').value;

  await sleep(400);
  // The first gesture warms the compiler up.
  await play(page, session, GESTURES[gesture]);
  const before = await busyTime();
  const positions = await play(page, session, GESTURES[gesture]);
  const time = (await busyTime()) - before;
  await page.close();
  if (!GESTURES[gesture].wasDone(positions)) {
    throw new Error(`The measurement is void: ${name} made no ${gesture}. It reported ${positions}.`);
  }
  return time / positions.length;
}

/** For touchchain and better-scroll: the median of the milliseconds that the main thread spends on a frame. */
export async function timeFrames(browser, gesture, count, rounds) {
  const times = NAMES.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, name] of NAMES.entries()) times[index].push(await timeOnce(browser, name, gesture, count));
  }
  return times.map((each) => each.sort((a, b) => a - b)[rounds >> 1]);
}

/** The milliseconds that moving a positioned row takes, with an inset and without. */
export async function timeRowMoves(browser) {
  const times = [];
  for (const hasInset of [true, false]) {
    const page = await openScene(browser);
    times.push(await page.evaluate((given) => scene.moveRows(given), hasInset));
    await page.close();
  }
  return times;
}
