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
import { isLookUp } from './mentions.js';

/** The classes from which an app's own may descend. */
const BASES = ['Responder', 'GestureRecognizer'];

/** What these mention may be published, sent between processes, or read by another copy of the library. */
const OPEN_FILES = /\/src\/(testing\/|playwright\/|inspector\/|core\/trace\.ts|dom\/hit-testing\/probe\.ts)/;

const isInOpenFile = (node) => OPEN_FILES.test(node.getSourceFile().fileName);

/**
 * `published` and `platform` are the names of the members of the package's API, and of the DOM and the language.
 * `publishedTypes` are the names of the API's classes and types.
 */
export function choose(mentions, { published, publishedTypes, platform }) {
  const sources = new Set(mentions.map(({ file }) => file.fileName));
  const isHidden = hiddenTest(mentions);
  const isMadeHere = madeHereTest(mentions);

  const isPublished = (declaration) =>
    published.has(declaration.name?.text) &&
    publishedTypes.has(statementOf(declaration).name?.text) &&
    !isMarkedInternal(declaration);
  const isInternal = (declaration) =>
    sources.has(declaration.getSourceFile().fileName) && !isInOpenFile(declaration) && !isPublished(declaration);

  const isPrivate = (name, all) =>
    !published.has(name) &&
    all.every(({ role, declarations }) => role !== 'string' && declarations.length && declarations.every(isInternal)) &&
    !(platform.has(name) && all.some(({ role }) => role === 'key')) &&
    isReadAndWritten(all);

  /** The mentions of the library's own members, among those of a shared name. */
  function ownAmong(name, all) {
    // A type of which the library makes no objects, or a member that it never reads, describes someone else's.
    const read = new Set(all.filter(({ role }) => role === 'access').flatMap(({ declarations }) => declarations));
    const isOwn = (declaration) =>
      isInternal(declaration) &&
      (!isType(declaration.parent) || (isMadeHere(declaration.parent) && read.has(declaration)));
    const isOpen = (mention) =>
      mention.role === 'string' ||
      isInOpenFile(mention.node) ||
      isUntypedKey(mention) ||
      !mention.declarations.every(isOwn);
    const open = withLinked(all.filter(isOpen), all);
    const own = all.filter((mention) => !open.has(mention));
    const isInDoubt = (mention) => {
      if (mention.role === 'string') return isLookUp(mention.node) && !mention.declarations.length;
      if (mention.role !== 'key') return !mention.declarations.length;
      // Either may be meant to replace a member of ours, by way of `Object.assign` or a spread.
      return (
        (isUntypedKey(mention) && !read.has(mention.node.parent)) || (open.has(mention) && isBesideSpread(mention))
      );
    };
    const isSure = all.every((mention) => isInOpenFile(mention.node) || !isInDoubt(mention));
    return isSure && isReadAndWritten(own) ? own : [];
  }

  const chosen = { hidden: [], others: [], shared: [] };
  for (const [name, all] of groupedByName(mentions)) {
    const ofHidden = all.filter(({ declarations }) => declarations.some(isHidden));
    if (ofHidden.length) chosen.hidden.push(...(isPrivate(name, all) ? all : ofHidden));
    else if (isPrivate(name, all) && !all.some(({ node }) => isInOpenFile(node))) chosen.others.push(...all);
    else chosen.shared.push(...ownAmong(name, all));
  }
  return chosen;
}

function groupedByName(mentions) {
  const groups = new Map(mentions.map(({ name }) => [name, []]));
  for (const mention of mentions) groups.get(mention.name).push(mention);
  return groups;
}

/** Adds the mentions that share a declaration with any of `some`. A member is renamed everywhere or nowhere. */
function withLinked(some, all) {
  const linked = new Set(some);
  for (const { declarations } of linked) {
    for (const other of all) {
      if (other.declarations.some((each) => declarations.includes(each))) linked.add(other);
    }
  }
  return linked;
}

/** Nothing says where such an object ends up. */
const isUntypedKey = ({ role, declarations }) =>
  role === 'key' && declarations.every(({ parent }) => parent.kind === SyntaxKind.ObjectLiteralExpression);

const isBesideSpread = ({ node }) =>
  node.parent.parent.properties.some(({ kind }) => kind === SyntaxKind.SpreadAssignment);

/** What is never read is for someone else to read, and what is never given a value gets one from someone else. */
const isReadAndWritten = (mentions) => mentions.some(({ role }) => role === 'access') && mentions.some(isDefinition);

function isDefinition({ role, node: { parent } }) {
  const isAssigned = parent.parent.operatorToken?.kind === SyntaxKind.EqualsToken && parent.parent.left === parent;
  return role === 'key' || (role === 'declaration' && isClass(parent.parent)) || isAssigned;
}

/** Makes a test of whether the library makes objects of a type: it has a literal or a class of it, or of a subtype. */
function madeHereTest(mentions) {
  const ownersOf = (some) => some.flatMap(({ declarations }) => declarations.map(({ parent }) => parent));
  const made = new Set(ownersOf(mentions.filter(({ role }) => role === 'key')));
  const members = mentions.filter(({ role }) => role === 'declaration');
  const isMade = (owner) => isClass(owner) || made.has(owner);
  for (const base of ownersOf(members.filter(({ node }) => isMade(node.parent.parent)))) made.add(base);
  return isMade;
}

const statementOf = (node) => (node.parent.kind === SyntaxKind.SourceFile ? node : statementOf(node.parent));

const isType = ({ kind }) => kind === SyntaxKind.InterfaceDeclaration || kind === SyntaxKind.TypeLiteral;

const isMarkedInternal = ({ parent, name }) => isClass(parent) && hides(parent, name.text);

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
