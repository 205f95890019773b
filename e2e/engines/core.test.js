// The core of the library on Chromium, Firefox and WebKit, with each one's trusted input. A missing browser fails its tests.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { after, before, describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { pageWith } from '../support/site.js';
import { CASES } from './cases.js';
import { ENGINES } from './drivers.js';

const server = createServer(async ({ url }, response) => {
  const { pathname, searchParams } = new URL(url, 'http://localhost');
  const html = pathname === '/' && CASES[searchParams.get('case')]?.html;
  const body = html
    ? pageWith(html)
    : /^\/(dist|test)\//.test(pathname) && (await readFile(`.${pathname}`).catch(() => null));
  response.writeHead(body ? 200 : 404, { 'content-type': html ? 'text/html' : 'text/javascript' }).end(body || '');
});
await once(server.listen(0, '127.0.0.1'), 'listening');
server.unref();

function verbsOf(browser) {
  const drag = async (x, y, dx, dy, hold = 0) => {
    await browser.down(x, y);
    await sleep(hold);
    for (let step = 1; step <= 5 && (dx || dy); step++) await browser.move(x + (dx * step) / 5, y + (dy * step) / 5);
    await browser.up();
  };
  return { ...browser, drag, tap: (x, y) => drag(x, y, 0, 0) };
}

for (const [engine, launch] of Object.entries(ENGINES)) {
  await describe(engine, async () => {
    let browser;
    before(async () => {
      browser = verbsOf(await launch());
      console.log(`${browser.version}, with ${browser.pointerType} input`);
    });
    after(() => browser?.close());

    for (const [name, { setUp, input, expected }] of Object.entries(CASES)) {
      await test(name, async () => {
        await browser.goto(`http://127.0.0.1:${server.address().port}/?case=${encodeURIComponent(name)}`);
        const onError = `addEventListener('error', ({ message }) => log(message))`;
        await browser.evaluate(
          `ready.then(async () => { ${onError}; globalThis.win = attach(); await (${setUp})(); return 1; })`,
        );
        await sleep(100);
        await input?.(browser);

        const seen = [];
        // One more look after the log is complete catches what should not have come.
        for (let tries = 0, isComplete = false; tries < 40 && !isComplete; tries++) {
          isComplete = seen.length >= expected.length;
          await sleep(100);
          seen.push(...(await browser.evaluate('take()')));
        }
        assert.deepEqual(seen, expected);
      });
    }
  });
}
