// The manual as a whole. `npm run examples` type-checks its code, and the tests named for recipes run it.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { examplesIn, isTypeScript, PAGES } from '../scripts/examples.js';

const read = (path) => readFileSync(path, 'utf8');

const anchorsIn = (path) =>
  [...read(path).matchAll(/^#+ (.+)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replaceAll(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link leads to a file, and to a heading in it', () => {
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)# ]*)#?([^) ]*)\)/g)]
      .filter(([, file, anchor]) => {
        const path = file ? join(dirname(page), file) : page;
        return !existsSync(path) || (anchor && !anchorsIn(path).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the README leads to every page', () => {
  expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
});

test('every recipe is run by a test', () => {
  const tests = [
    'test/recipes.test.jsx',
    'e2e/recipes.spec.js',
    'e2e/engines/recipes.spec.js',
    'e2e/engines/scroll-recipes.spec.js',
  ]
    .map(read)
    .join();
  const recipes = ['docs/recipes.md', 'docs/scroll-recipes.md', 'docs/frameworks.md'].flatMap(examplesIn);
  expect(recipes.filter(isTypeScript).filter(({ heading }) => !tests.includes(`'${heading}'`))).toEqual([]);
});
