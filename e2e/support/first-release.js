// Builds the first release from the repository's history, with the tools that are installed now.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const COMMIT = '90922f8';

/** Returns a temporary folder that has its `dist`. */
export function buildFirstRelease() {
  const folder = mkdtempSync(join(tmpdir(), 'touchchain-first-'));
  const input = execFileSync('git', ['archive', COMMIT, 'src', 'package.json', 'tsconfig.json', 'vite.config.ts'], {
    maxBuffer: 2 ** 26,
  });
  execFileSync('tar', ['-x'], { cwd: folder, input });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  execFileSync('npx', ['vite', 'build', '--logLevel', 'error'], { cwd: folder });
  return folder;
}
