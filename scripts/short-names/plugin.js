// Gives internal members short names in the built package. That makes an app's bundle smaller, and leaves the long
// names free for its subclasses. A comment beside each short name gives the long one.
import { createHash } from 'node:crypto';
import { MARK, planFor, refuse } from './plan.js';

const MARKED = new RegExp(`${MARK.replaceAll('$', '\\$')}(\\w+)`, 'g');

/** In the order in which minifiers use them, since what is common in a bundle compresses best. */
const LETTERS = 'etnriaoscludfpmhgvybxSCwTEDOkAjMNPFILRzBVHUWGKqJYXZQ'.split('');

const IN_EVERY_BUNDLE = /\/src\/(core|gestures|dom)\//;

/** A Vite plugin. Its `checkForOtherCopies(paths)` takes the modules of a script that meets other releases' views. */
export function shortNames(root) {
  const plan = planFor(root);
  const shortNameOf = new Map([...namesOfHidden(plan.hidden), ...namesOfOthers(plan.others, plan.shapes)]);
  return {
    name: 'short-names',
    enforce: 'pre',
    load: (path) => plan.sources.get(path),
    buildEnd(error) {
      const isRenamed = [...this.getModuleIds()].some((path) => plan.sources.has(path));
      if (!error && !isRenamed) refuse('The bundler and the compiler disagree on the paths of the source', [root]);
    },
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

/** `$` and a letter that follows from the long name, so that it stays the same. Where two agree, the later gets another. */
function namesOfHidden(mentions) {
  const longNameOf = new Map();
  for (const name of new Set(mentions.map((mention) => mention.name).sort((a, b) => (a < b ? -1 : 1)))) {
    const letters = Array.from(createHash('sha256').update(name).digest(), (byte) => LETTERS[byte % LETTERS.length]);
    const choices = [...letters.toReversed(), name].map((choice) => `$${choice}`);
    longNameOf.set(
      choices.find((choice) => !longNameOf.has(choice)),
      name,
    );
  }
  return Array.from(longNameOf, ([short, name]) => [name, short]);
}

/**
 * No app and no other copy meets these, so each gets the first short name that no member of the same object has, and
 * the commonest choose first. Any object may turn up where an optional member is looked for, so those share with none.
 */
function namesOfOthers(mentions, shapes) {
  const members = new Map();
  for (const { name, path, isOptional } of mentions) {
    const member = members.get(name) ?? { name, uses: 0, usesInEveryBundle: 0 };
    member.isOptional ||= isOptional;
    member.uses++;
    if (IN_EVERY_BUNDLE.test(path)) member.usesInEveryBundle++;
    members.set(name, member);
  }

  const taken = new Set(shapes.flat());
  const pairs = LETTERS.flatMap((second) => LETTERS.map((first) => first + second));
  const free = [...LETTERS, ...pairs].filter((name) => !taken.has(name));
  const commonestFirst = [...members.values()].sort(
    (a, b) => b.usesInEveryBundle - a.usesInEveryBundle || b.uses - a.uses,
  );
  const shortNameOf = new Map();
  for (const { name } of commonestFirst.filter(({ isOptional }) => !isOptional)) {
    const neighbours = shapes.filter((shape) => shape.includes(name)).flat();
    const inUse = new Set(neighbours.map((neighbour) => shortNameOf.get(neighbour)));
    const firstFree = free.find((short) => !inUse.has(short));
    shortNameOf.set(name, firstFree);
  }
  const given = new Set(shortNameOf.values());
  const left = free.filter((short) => !given.has(short));
  for (const { name } of commonestFirst.filter(({ isOptional }) => isOptional)) shortNameOf.set(name, left.shift());
  return shortNameOf;
}
