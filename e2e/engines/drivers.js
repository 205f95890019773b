// One small interface over three browsers: `goto`, `evaluate`, and a pointer's `down`, `move` and `up`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { findChromium, launchOptions, onPath } from '../../scripts/chromium.js';

function need(path, name, remedy) {
  if (!path) throw new Error(`${name} is missing, so its tests cannot run. On Debian: apt-get install ${remedy}`);
  return path;
}

async function overPuppeteer(options) {
  const browser = await puppeteer.launch(options);
  // A browser that is left open would keep the test run from ending.
  const page = await browser.newPage().catch((error) => browser.close().then(() => Promise.reject(error)));
  return {
    version: await browser.version(),
    pointerType: 'touch',
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    down: (x, y) => page.touchscreen.touchStart(x, y),
    move: (x, y) => page.touchscreen.touchMove(x, y),
    up: () => page.touchscreen.touchEnd(),
    press: (key) => page.keyboard.press(key),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** WebKitGTK speaks classic WebDriver, needs a display, and has only a mouse. */
async function webkit() {
  const driver = need(onPath('WebKitWebDriver'), 'WebKit', 'webkit2gtk-driver');
  const port = await freePort();
  const env = { ...process.env, NO_AT_BRIDGE: '1' };
  const child = spawn(
    need(onPath('xvfb-run'), 'Xvfb', 'xvfb xauth'),
    ['-a', driver, `--port=${port}`, '--host=127.0.0.1'],
    { detached: true, stdio: 'ignore', env },
  );
  const stop = () => process.kill(-child.pid);

  const request = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      ...(body && { body: JSON.stringify(body) }),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  };
  for (let tries = 0; tries < 100 && !(await request('GET', '/status').catch(() => false)); tries++) await sleep(200);
  const session = await request('POST', '/session', { capabilities: {} }).catch(
    (error) => (stop(), Promise.reject(error)),
  );
  const send = (path, body) => request('POST', `/session/${session.sessionId}${path}`, body);
  const act = (...actions) => send('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  const moveTo = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 });
  const KEYS = { Enter: '\uE007', Space: ' ' };

  return {
    version: `WebKitGTK ${session.capabilities.browserVersion}`,
    pointerType: 'mouse',
    goto: (url) => send('/url', { url }),
    evaluate: (expression) => send('/execute/sync', { script: `return ${expression}`, args: [] }),
    down: (x, y) => act(moveTo(x, y), { type: 'pointerDown', button: 0 }),
    move: (x, y) => act(moveTo(x, y)),
    up: () => act({ type: 'pointerUp', button: 0 }),
    press: (key) =>
      send('/actions', {
        actions: [
          { type: 'key', id: 'keys', actions: ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] })) },
        ],
      }),
    close: () => request('DELETE', `/session/${session.sessionId}`).finally(stop),
  };
}

export const ENGINES = {
  Chromium() {
    const executablePath = need(findChromium(), 'Chromium', 'chromium-headless-shell');
    const args = [...launchOptions().args, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
    const defaultViewport = { width: 400, height: 700, hasTouch: true, isMobile: true };
    return overPuppeteer({ executablePath, args, defaultViewport });
  },
  Firefox() {
    const executablePath = need(process.env.FIREFOX_PATH ?? onPath('firefox-esr', 'firefox'), 'Firefox', 'firefox-esr');
    return overPuppeteer({
      browser: 'firefox',
      executablePath,
      // Firefox 140 lacks a command that Puppeteer sends with a viewport, so the window is sized.
      defaultViewport: null,
      args: ['--width=500', '--height=800'],
      extraPrefsFirefox: { 'dom.w3c_touch_events.enabled': 1 },
    });
  },
  WebKit: webkit,
};
