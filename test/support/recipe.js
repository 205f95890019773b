// The manual's code, found by the heading that it stands under.
import { transformWithOxc } from 'vite';
import { examplesIn, isTypeScript, PAGES } from '../../scripts/examples.js';

function exampleUnder(heading, isWanted) {
  const found = PAGES.flatMap(examplesIn).filter((example) => example.heading === heading && isWanted(example));
  if (found.length !== 1) throw new Error(`The manual has ${found.length} such examples under "${heading}".`);
  return found[0];
}

/** A recipe as the text of a function. That takes the modules to import, by name, and returns the recipe's exports. */
export async function recipeUnder(heading) {
  const { name, code } = exampleUnder(heading, isTypeScript);
  const script = (await transformWithOxc(code, name)).code;
  const exported = [...script.matchAll(/^export \w+ (\w+)/gm)].map(([, each]) => each);
  const body = script
    .replaceAll(
      /^import (.*) from (".*");/gm,
      (_, names, from) => `const ${names.replaceAll(' as ', ': ')} = modules[${from}];`,
    )
    .replaceAll(/^export /gm, '');
  return `((modules) => { ${body}\nreturn { ${exported.join()} }; })`;
}

/** Runs a recipe in a browser test's page, where its exports become globals. */
export const loadRecipe = async (page, heading) =>
  page.evaluate(`void Object.assign(globalThis, ${await recipeUnder(heading)}({ touchchain: globalThis }))`);

/** A recipe's markup, with `content` where it asks for rows or pages. */
export const markupUnder = (heading, content = '') =>
  exampleUnder(heading, ({ language }) => language === 'html').code.replace(/<!-- The (rows|pages) -->/, content);

/** The tutorial's files by name, as they stand at the end of a step. */
export const tutorialFiles = (lastStep) =>
  filesIn(examplesIn('docs/tutorial.md').filter(({ heading }) => parseInt(heading) <= lastStep));

/** The files of an example that has several, by name. */
export const filesUnder = (heading) => filesIn(PAGES.flatMap(examplesIn).filter((each) => each.heading === heading));

/** A file's first line gives its name. */
function filesIn(blocks) {
  const named = blocks.map(({ code }) => [/^(?:\/\/|<!--) ([\w.]+)/.exec(code)?.[1], code]);
  return Object.fromEntries(named.filter(([name]) => name));
}
