import { transformWithOxc } from 'vite';
import { examplesIn } from '../../scripts/examples.js';

/** The guide's example that holds `words`, as the body of a function of `touchchain`, `element` and `view`. */
export async function recipeWith(words) {
  const { name, code } = examplesIn('docs/guide.md').find((example) => example.code.includes(words));
  return (await transformWithOxc(code, name)).code
    .replace(/import (.*) from "touchchain";/, 'const $1 = touchchain;')
    .replace('export class', 'return class');
}
