// WebKitGTK has Safari's DOM and layout, and a trusted mouse and keyboard. It has no touches of its own, so those come
// from the package's model of iOS Safari.
import { randomUUID } from 'node:crypto';
import { onPath } from '../../../scripts/chromium.js';
import { remotePage } from './remote-page.js';
import { freePort, required, startOnDisplay } from './xvfb.js';

const KEYS = { ArrowRight: '\uE014', Enter: '\uE007', Space: ' ' };

/** Starts the browser on a display of its own. Returns a function that sends a WebDriver command, and the undo. */
async function startSession() {
  const port = await freePort();
  async function request(method, path, parameters) {
    const body = parameters && { body: JSON.stringify(parameters) };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, ...body });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  const driver = required(onPath('WebKitWebDriver'), 'WebKitWebDriver', 'webkit2gtk-driver');
  const stop = await startOnDisplay([driver, '--host=127.0.0.1', `--port=${port}`], () => request('GET', '/status'));
  const { sessionId } = await request('POST', '/session', { capabilities: {} });
  return {
    send: (path, parameters) => request('POST', `/session/${sessionId}${path}`, parameters),
    end: () => request('DELETE', `/session/${sessionId}`).finally(stop),
  };
}

function mouseAndKeyboard(send) {
  const act = (type, ...actions) => send('/actions', { actions: [{ type, id: type, actions }] });
  let place = { x: 0, y: 0 };
  const mouse = {
    async move(x, y, { steps = 1 } = {}) {
      const from = place;
      place = { x, y };
      for (let step = 1; step <= steps; step++) {
        const along = (axis) => Math.round(from[axis] + ((place[axis] - from[axis]) * step) / steps);
        await act('pointer', { type: 'pointerMove', x: along('x'), y: along('y'), duration: 0 });
      }
    },
    down: () => act('pointer', { type: 'pointerDown', button: 0 }),
    up: () => act('pointer', { type: 'pointerUp', button: 0 }),
    async click(x, y) {
      await mouse.move(x, y);
      await mouse.down();
      await mouse.up();
    },
    wheel(deltaX, deltaY) {
      // WebKit takes a delta for a wheel's position, so one wheel could not do the same thing twice.
      const actions = [{ type: 'scroll', ...place, deltaX, deltaY, origin: 'viewport' }];
      return send('/actions', { actions: [{ type: 'wheel', id: randomUUID(), actions }] });
    },
  };
  const press = (key) => act('key', ...['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] ?? key })));
  return { mouse, keyboard: { press } };
}

export async function launchWebKit() {
  const { send, end } = await startSession();
  const run = (expression) => send('/execute/sync', { script: `return ${expression}`, args: [] });
  const toolbar = await run('outerHeight - innerHeight');

  async function newTab({ viewport }) {
    // The window stays about 450 px wide, whatever is asked for.
    await send('/window/rect', { width: viewport.width, height: viewport.height + toolbar });
    const page = remotePage({ run, goto: (url) => send('/url', { url }), ...mouseAndKeyboard(send) });
    return { page, phone: { device: 'ios-safari', time: 'real' }, close() {} };
  }

  return { newTab, close: end };
}
