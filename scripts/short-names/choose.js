// Chooses the mentions to shorten. No list is kept by hand. Three kinds of member qualify:
//
// - A hidden member is one that a subclass could meet: it is marked `@internal` in a responder or a recognizer. It
//   must be shortened, whatever else has its name.
// - A private name is one that, wherever it occurs, stands for a member that only the library knows.
// - A shared name also belongs to something else, such as a DOM object. The library's own members of that name are
//   shortened only if the compiler would notice the two kinds being mixed, and does not.
//
// Whatever is in doubt is left alone.
import { SyntaxKind } from 'typescript/ast';

/** The classes from which an app's own may descend. */
const BASES = ['Responder', 'GestureRecognizer'];

/** What these declare may be published, sent between processes, or read by another copy of the library. */
const OPEN_FILES = /\/src\/(testing\/|playwright\/|inspector\/|core\/trace\.ts|dom\/hit-testing\/probe\.ts)/;

const isOwnFile = ({ fileName }, sources) => sources.has(fileName) && !OPEN_FILES.test(fileName);

/** `published` and `platform` are the names of the members of the package's API, and of the DOM and the language. */
export function choose(mentions, { published, platform }) {
  const sources = new Set(mentions.map(({ file }) => file.fileName));
  const byName = new Map();
  for (const mention of mentions) {
    if (!byName.has(mention.name)) byName.set(mention.name, []);
    byName.get(mention.name).push(mention);
  }

  const isOwnMember = (declaration) => isOwnFile(declaration.getSourceFile(), sources);
  const isOwn = ({ name, role, declarations }) =>
    role !== 'string' &&
    declarations.length > 0 &&
    declarations.every(isOwnMember) &&
    // The compiler cannot tell whether an object literal ends up with the browser.
    !(role === 'key' && platform.has(name));
  const isForeign = ({ role, node, declarations }) =>
    role !== 'string' &&
    declarations.length > 0 &&
    !declarations.some(isOwnMember) &&
    // A key beside a spread may be meant to replace one of the library's.
    !(role === 'key' && node.parent.parent.properties.some(({ kind }) => kind === SyntaxKind.SpreadAssignment));
  // What is never read is for someone else to read, and what is never given a value gets one from someone else.
  const isPrivate = (name, all) =>
    !published.has(name) && all.every(isOwn) && all.some(({ role }) => role === 'access') && all.some(isDefinition);
  // An object that lacks an optional member is no error.
  const isShared = (name, all) =>
    isPrivate(name, all.filter(isOwn)) &&
    all.every((mention) => (isOwn(mention) || isForeign(mention)) && !mention.declarations.some(isOptional));

  const isHidden = hiddenTest(mentions);
  const hidden = [];
  const others = [];
  const shared = [];
  for (const [name, all] of byName) {
    const ofHidden = all.filter(({ declarations }) => declarations.some(isHidden));
    if (ofHidden.length) hidden.push(...(isPrivate(name, all) ? all : ofHidden));
    else if (isPrivate(name, all)) others.push(...all);
    else if (isShared(name, all)) shared.push(...all.filter(isOwn));
  }
  return { hidden, others, shared };
}

const isOptional = ({ postfixToken }) => postfixToken?.kind === SyntaxKind.QuestionToken;

const isDefinition = ({ role, node }) => role === 'key' || (role === 'declaration' && isClass(node.parent.parent));

/** Makes a test of whether a declaration is that of a hidden member, or overrides one. */
function hiddenTest(mentions) {
  const owners = mentions.map(({ node }) => node.parent.parent).filter(isClass);
  const classes = new Map(owners.map((owner) => [owner.name.text, owner]));
  const lineageOf = (owner) => (owner ? [owner, ...lineageOf(classes.get(baseNameOf(owner)))] : []);
  return ({ parent, name }) => {
    const lineage = isClass(parent) ? lineageOf(parent) : [];
    return BASES.includes(lineage.at(-1)?.name.text) && lineage.some((owner) => hides(owner, name.text));
  };
}

/** An accessor of which only one half is internal is published. */
function hides(owner, name) {
  const parts = owner.members.filter((member) => member.name?.text === name);
  const { text } = owner.getSourceFile();
  return parts.length > 0 && parts.every((part) => text.slice(part.pos, part.name.getStart()).includes('@internal'));
}

const isClass = (node) => node?.kind === SyntaxKind.ClassDeclaration;

const baseNameOf = ({ heritageClauses }) =>
  heritageClauses?.find(({ token }) => token === SyntaxKind.ExtendsKeyword)?.types[0].expression.text;
