// WebKitGTK has Safari's DOM and layout, and a trusted mouse and keyboard. It has no touches of its own, so those come
// from the package's model of iOS Safari.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { onPath } from '../../../scripts/chromium.js';
import { remotePage } from './remote-page.js';

/** Milliseconds that the driver gets to start. */
const PATIENCE = 60_000;

const KEYS = { Enter: '\uE007', Space: ' ' };

function find(program, packages) {
  const path = onPath(program);
  if (!path) throw new Error(`The tests need ${program}. On Debian: apt-get install ${packages}`);
  return path;
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts the browser on a display of its own. Returns a function that sends a WebDriver command, and the undo. */
async function startSession() {
  const port = await freePort();
  const driver = [find('WebKitWebDriver', 'webkit2gtk-driver'), '--host=127.0.0.1', `--port=${port}`];
  const child = spawn(find('xvfb-run', 'xvfb xauth'), ['--auto-servernum', '-s', '-screen 0 1280x1024x24', ...driver], {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, NO_AT_BRIDGE: '1' },
  });
  const stop = () => {
    process.off('exit', stop);
    process.kill(-child.pid);
  };
  process.on('exit', stop);

  async function request(method, path, parameters) {
    const body = parameters && { body: JSON.stringify(parameters) };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, ...body });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  const deadline = Date.now() + PATIENCE;
  while (Date.now() < deadline && !(await request('GET', '/status').catch(() => false))) await sleep(100);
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
