import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { onPath } from '../../../scripts/chromium.js';

/** Milliseconds that a program gets to start. */
const PATIENCE = 60_000;

export function required(path, name, packages) {
  if (!path) throw new Error(`The tests need ${name}. On Debian: apt-get install ${packages}`);
  return path;
}

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a program on a display of its own, and waits until `isReady`. Returns the undo. */
export async function startOnDisplay(command, isReady, env = {}) {
  const xvfb = required(onPath('xvfb-run'), 'xvfb-run', 'xvfb xauth');
  // Workers that start together would all find the same display free. Each searches from a number of its own.
  const display = `--server-num=${100 + 10 * (process.env.TEST_WORKER_INDEX ?? 0)}`;
  const child = spawn(xvfb, [display, '--auto-servernum', '-s', '-screen 0 1280x1024x24', ...command], {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, NO_AT_BRIDGE: '1', ...env },
  });
  const stop = () => {
    process.off('exit', stop);
    process.kill(-child.pid);
  };
  process.on('exit', stop);

  const deadline = Date.now() + PATIENCE;
  while (Date.now() < deadline && !(await isReady().catch(() => false))) await sleep(100);
  return stop;
}
