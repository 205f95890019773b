// The package's own verbs, over a back end that sends real touches to Firefox.
import { Hand } from '../../../dist/testing/fingers/hand.js';
import { createVerbs } from '../../../dist/testing/fingers/verbs.js';

const EVENT_TYPES = { down: 'touchstart', move: 'touchmove', up: 'touchend', cancel: 'touchcancel' };

/**
 * Runs in the browser's window. Firefox stamps each touch with the time at which it is sent, so a run of steps is
 * timed here, where no protocol can hold one of them up.
 */
async function sendSteps(steps) {
  for (const { delay, type, fingers } of steps) {
    if (delay) await new Promise((resolve) => setTimeout(resolve, delay));
    const { left, top } = gBrowser.selectedBrowser.getBoundingClientRect();
    const touches = fingers.map(({ id, x, y }) => ({
      identifier: id,
      offsetX: Math.round(left + x),
      offsetY: Math.round(top + y),
      radiiX: 1,
      radiiY: 1,
      pressure: 1,
    }));
    if (type) window.synthesizeTouchEvent(type, touches, 0, { isAsyncEnabled: true, isDOMEventSynthesized: false });
  }
}

/** Runs in the page. */
function siteOf([selector, position]) {
  const { x, y, width, height } = document.querySelector(selector).getBoundingClientRect();
  return { point: { x: x + (position?.x ?? width / 2), y: y + (position?.y ?? height / 2) }, width, height };
}

/**
 * Returns what checks each step. If a finger lifts before any has moved, Firefox waits in vain for the page's answer to
 * the next move. Here that wait is so long that it would keep later tests from scrolling.
 */
function refuseUnansweredMoves() {
  let state;
  return (action) => {
    if (action === 'down') state = 'still';
    else if (state === 'still') state = action === 'move' ? 'moved' : 'lifted';
    else if (state === 'lifted' && action === 'move') {
      throw new Error(
        'Firefox cannot play this, since a finger lifted before any had moved. Move one by a pixel first.',
      );
    }
  };
}

const twoFrames = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));

/** A target is a point or a selector. Nothing checks that a touch reaches it, and no verb scrolls to find one. */
export function firefoxTouch(page, inBrowserWindow) {
  const down = new Map();
  const steps = [];
  const check = refuseUnansweredMoves();
  const flush = () => inBrowserWindow(sendSteps, steps.splice(0));

  const backend = {
    aim: async (target, { position }) =>
      typeof target === 'string' ? page.evaluate(siteOf, [target, position]) : { point: target, width: 0, height: 0 },
    centreOf: (target) => flush().then(async () => (await backend.aim(target, {})).point),
    survey: async () => ({ sighting: 'visible' }),
    viewport: async () => undefined,
    isBehind: () => false,

    async send(action, fingers) {
      check(action);
      const type = EVENT_TYPES[action];
      if (action === 'down' || action === 'move') {
        for (const finger of fingers) down.set(finger.id, finger);
        steps.push({ type, fingers: [...down.values()] });
      } else {
        for (const finger of fingers) down.delete(finger.id);
        steps.push(...fingers.map((finger) => ({ type, fingers: [finger] })));
      }
    },

    async wait(delay) {
      steps.push({ delay, fingers: [] });
    },

    async perform(_verb, run) {
      const result = await run();
      await flush();
      // Nothing says when the page has had a touch, but input is handled before a frame is drawn.
      await page.evaluate(twoFrames);
      return result;
    },
  };

  const hand = new Hand(backend);
  return { ...createVerbs(backend, hand), dispose: () => hand.cancelAll().then(flush) };
}
