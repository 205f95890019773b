// The code blocks of the README and docs/. Run as a script, it type-checks the TypeScript ones against the built package.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** Each code block of a page, with the heading that it stands under. */
export function examplesIn(path) {
  const examples = [];
  let heading;
  for (const [, title, language, code] of readFileSync(path, 'utf8').matchAll(/^#+ ([^\n]+)|^```(\w+)\n(.*?)^```/gms)) {
    heading = title ?? heading;
    const name = `${basename(path, '.md')}-${examples.length + 1}.${language}`;
    if (language) examples.push({ name, heading, language, code });
  }
  return examples;
}

export const isTypeScript = ({ language }) => language === 'ts' || language === 'tsx';

/** What the short examples take as given. The recipes take nothing. */
const SETTING = `
declare const win: import('touchchain').TouchWindow;
declare const element: HTMLElement;
`;

function typeCheck() {
  // Inside the project, so that `touchchain` resolves to the package itself.
  const folder = '.examples';
  const examples = PAGES.flatMap(examplesIn).filter(isTypeScript);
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
