// Finds Chromium for the browser tests and the benchmark. Run as a script, it installs one if there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';

/** The first of some programs that is on the PATH. */
export const onPath = (...names) =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));

/** The headless shell comes first, since it does the same work in a third of the processor time. */
export function findChromium() {
  const { CHROMIUM_PATH } = process.env;
  if (CHROMIUM_PATH && !existsSync(CHROMIUM_PATH)) {
    throw new Error(`CHROMIUM_PATH is ${CHROMIUM_PATH}, which does not exist. Correct it or unset it.`);
  }
  return (
    CHROMIUM_PATH ||
    (onPath('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome') ??
      [chromium.executablePath()].find((path) => existsSync(path)))
  );
}

export const launchOptions = () => ({
  executablePath: findChromium(),
  // Without a GPU to use, emulating one makes every frame several times slower.
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    // Chromium fits a finger's moves to its frames. When they come late it guesses, or drops some, and a drag ends elsewhere.
    '--disable-features=ResamplingScrollEvents',
  ],
});

function install() {
  const mayUseApt = process.getuid?.() === 0 && onPath('apt-get');
  const commands = ['npx playwright install chromium'];
  if (mayUseApt) {
    commands.unshift('apt-get update && apt-get install -y --no-install-recommends chromium-headless-shell');
  }
  for (const command of commands) {
    if (findChromium()) return;
    console.log(`No Chromium was found. Running: ${command}`);
    spawnSync(command, { stdio: 'inherit', shell: true, env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  }
  if (findChromium()) return;
  console.error(
    'The browser tests need Chromium. Run `sudo apt-get install chromium-headless-shell` or `npx playwright install chromium`, or set CHROMIUM_PATH.',
  );
  process.exit(1);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) install();
