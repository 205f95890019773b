// With `STALL=1000`, that many milliseconds pass after each step of a finger, the mouse or the keyboard. A busy machine
// does the same at times, so a test that fails this way is an unsteady one.
import { setTimeout as sleep } from 'node:timers/promises';

const STALL = Number(process.env.STALL ?? 0);

const VERBS = ['tap', 'doubleTap', 'longPress', 'drag', 'swipe', 'pinch', 'rotate', 'replay'];
const STEPS = [...VERBS, 'down', 'move', 'moveBy', 'moveTo', 'up', 'cancel', 'click', 'wheel', 'press'];

const devices = new WeakSet();

/** Makes the steps of a device wait, and those of a finger that one of them puts down. */
export function stalled(device) {
  if (!STALL || !device || devices.has(device)) return device;
  devices.add(device);
  for (const name of STEPS.filter((step) => device[step])) {
    const step = device[name].bind(device);
    device[name] = async (...parameters) => {
      const result = await step(...parameters);
      await sleep(STALL);
      return name === 'down' ? stalled(result) : result;
    };
  }
  return device;
}

export function stallSteps(page) {
  stalled(page.mouse);
  stalled(page.keyboard);
}
