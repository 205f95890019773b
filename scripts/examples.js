// The TypeScript examples of the README and docs/. Run as a script, it type-checks each against the built package.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const examplesIn = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(([, extension, code], index) => ({
    name: `${basename(path, '.md')}-${index + 1}.${extension}`,
    code,
  }));

/** What the examples take as given. */
const SETTING = `
declare const win: import('touchchain').TouchWindow;
declare const element: HTMLElement;
declare function loadMail(): Promise<void>;
declare const view: import('touchchain').View;
`;

function typeCheck() {
  // Inside the project, so that `touchchain` resolves to the package itself.
  const folder = '.examples';
  const examples = [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => join('docs', name)),
  ].flatMap(examplesIn);
  const compilerOptions = {
    strict: true,
    noImplicitOverride: true,
    noEmit: true,
    module: 'nodenext',
    target: 'es2022',
    jsx: 'react-jsx',
    types: ['node'],
    moduleDetection: 'force',
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  writeFileSync(join(folder, 'setting.d.ts'), SETTING);
  for (const { name, code } of examples) writeFileSync(join(folder, name), code);

  const { status } = spawnSync(`npx tsc -p ${folder}`, { stdio: 'inherit', shell: true });
  rmSync(folder, { recursive: true });
  console.log(`${examples.length} examples ${status ? 'do not all' : 'all'} type-check`);
  process.exitCode = status ?? 1;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) typeCheck();
