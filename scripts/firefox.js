// Finds a Firefox that can send touches through its compositor. Run as a script, it says whether there is one.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { onPath } from './chromium.js';

/** The oldest version that the tests were tried with. Firefox 140 cannot send such touches. */
const OLDEST = 153;

const REMEDY = 'On Debian: apt-get update && apt-get install firefox-esr. Or set FIREFOX_PATH.';

export function findFirefox() {
  const path = process.env.FIREFOX_PATH || onPath('firefox-esr', 'firefox');
  const { stdout } = path ? spawnSync(path, ['--version'], { encoding: 'utf8' }) : {};
  const version = Number(/\d+/.exec(stdout ?? '')?.[0]);
  if (version >= OLDEST) return path;
  const found = version ? `${path} is version ${version}` : `none was found${path ? ` at ${path}` : ''}`;
  throw new Error(`The tests need Firefox ${OLDEST} or later, and ${found}. ${REMEDY}`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  try {
    findFirefox();
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}
