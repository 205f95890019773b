import { readFileSync } from 'node:fs';
import { transformWithOxc } from 'vite';
import { examplesIn } from '../../scripts/examples.js';

/** The guide's example that holds `words`, as the body of a function of `touchchain`, `element` and `view`. */
export async function recipeWith(words) {
  const { name, code } = examplesIn('docs/guide.md').find((example) => example.code.includes(words));
  return (await transformWithOxc(code, name)).code
    .replace(/import (.*) from "touchchain";/, 'const $1 = touchchain;')
    .replace('export class', 'return class');
}

/** The guide's HTML example that holds `words`. */
export const markupWith = (words) =>
  [...readFileSync('docs/guide.md', 'utf8').matchAll(/^```html\n(.*?)^```/gms)].find(([, html]) =>
    html.includes(words),
  )[1];
