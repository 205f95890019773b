// Gives internal members short names in the built package. That makes an app's bundle smaller, and leaves the long
// names free for its subclasses. A comment beside each short name gives the long one.
import { createHash } from 'node:crypto';
import { MARK, planFor, refuse } from './plan.js';

const MARKED = new RegExp(`${MARK.replaceAll('$', '\\$')}(\\w+)`, 'g');

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'.split('');

/** A Vite plugin. Its `checkForOtherCopies(paths)` takes the modules of a script that meets other releases' views. */
export function shortNames(root) {
  const plan = planFor(root);
  const shortNameOf = new Map([...namesOfHidden(plan.hidden), ...namesOfOthers(plan.others, plan.taken)]);
  return {
    name: 'short-names',
    enforce: 'pre',
    load: (path) => plan.sources.get(path),
    // Any earlier, and the bundler would drop the comments.
    generateBundle(_options, files) {
      for (const file of Object.values(files)) {
        file.code = file.code.replace(MARKED, (_, name) => `${shortNameOf.get(name)} /* ${name} */`);
      }
    },
    checkForOtherCopies(paths) {
      refuse(
        "Playwright's agent uses these, and the page's copy of the library may call them something else. Use a published member, or testing/diagnosis/any-copy.ts",
        plan.hidden
          .filter(({ path }) => paths.includes(path) && /\/src\/(testing|playwright)\//.test(path))
          .map(({ name, place }) => `${place} ${name}`),
      );
    },
  };
}

/** `$` and two letters that follow from the long name, so that it is the same in each release. */
function namesOfHidden(mentions) {
  const longNameOf = new Map();
  for (const name of new Set(mentions.map((mention) => mention.name).sort((a, b) => (a < b ? -1 : 1)))) {
    const letters = Array.from(createHash('sha256').update(name).digest(), (byte) => LETTERS[byte % LETTERS.length]);
    let short = `$${letters.pop()}${letters.pop()}`;
    while (longNameOf.has(short)) short += letters.pop();
    longNameOf.set(short, name);
  }
  return Array.from(longNameOf, ([short, name]) => [name, short]);
}

/** No app and no other copy meets these, so the commonest get the shortest names that nothing else has. */
function namesOfOthers(mentions, taken) {
  const counts = new Map();
  for (const { name } of mentions) counts.set(name, (counts.get(name) ?? 0) + 1);
  const pairs = LETTERS.flatMap((second) => LETTERS.map((first) => first + second));
  const free = [...LETTERS, ...pairs].filter((name) => !taken.has(name));
  return [...counts].sort(([, a], [, b]) => b - a).map(([name], index) => [name, free[index]]);
}
