// Works out the source with its internal members renamed, and proves that it still compiles.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { SyntaxKind } from 'typescript/ast';
import { createFileSystemLayer } from 'typescript/fs';
import { API, flattenDiagnosticMessage } from 'typescript/sync';
import { normalizePath } from 'vite';
import { choose } from './choose.js';
import { isShorthand, mentionsIn, shapesIn } from './mentions.js';

/** Stands before each name that is to be shortened, until the output is written. */
export const MARK = '$short$';

const MEMBER = /^\s+(?:(?:readonly|get|set|protected|static|abstract) )*(\w+)[?(:<]/gm;

const TYPE = /^(?:export )?(?:abstract )?(?:class|interface|type) ([A-Za-z]+)/gm;

const namesIn = (paths, pattern) =>
  new Set(paths.flatMap((path) => Array.from(readFileSync(path, 'utf8').matchAll(pattern), ([, name]) => name)));

/**
 * Returns the marked `sources` by their paths, the `shapes` of all objects, and the `hidden` mentions and the `others`,
 * each as its name, path, place and `isOptional`. Throws if a name cannot be changed safely.
 */
export function planFor(root) {
  const api = new API({ cwd: root });
  try {
    const config = join(root, 'tsconfig.build.json');
    const [project] = api.createSnapshot({ openProjects: [config] }).getProjects();
    const paths = project.program.getSourceFileNames();
    const files = paths
      .filter((path) => path.startsWith(normalizePath(join(root, 'src/'))))
      .map((path) => project.program.getSourceFile(path));
    const mentions = files.flatMap((file) => mentionsIn(file, project));
    const reports = readdirSync(join(root, 'api')).map((name) => join(root, 'api', name));
    const libraries = paths.filter((path) => /\/lib\.[\w.]+\.d\.ts$/.test(path));
    const { hidden, others, shared } = choose(mentions, {
      published: namesIn(reports, MEMBER),
      publishedTypes: namesIn(reports, TYPE),
      platform: namesIn(libraries, MEMBER),
    });

    const summarize = ({ name, file, node, declarations }) => ({
      name,
      isOptional: declarations.some(isOptional),
      path: file.fileName,
      place: `${relative(root, file.fileName)}:${file.text.slice(0, node.getStart()).split('\n').length}`,
    });
    refuse(
      'These name an @internal member in a string. Write object.name',
      hidden
        .filter(({ role }) => role === 'string')
        .map(summarize)
        .map(({ name, place }) => `${place} ${name}`),
    );

    const sure = [...hidden, ...others];
    const kept = compiling(sure, shared, (texts) => errorsWith(texts, root, config));
    return {
      sources: edited([...sure, ...kept].map(markOf)),
      shapes: files.flatMap((file) => shapesIn(file, project)),
      hidden: hidden.map(summarize),
      others: [...others, ...kept].map(summarize),
    };
  } finally {
    api.close();
  }
}

const isOptional = ({ postfixToken }) => postfixToken?.kind === SyntaxKind.QuestionToken;

/** Stops the build if there are any faults. */
export function refuse(reason, faults) {
  if (faults.length) throw new Error(`Internal members cannot be shortened. ${reason}:\n${faults.join('\n')}`);
}

/** Those of `shared` that can be marked as well as all of `sure`. The compiler's errors name the ones that cannot. */
function compiling(sure, shared, errorsOf) {
  const errors = errorsOf(edited([...[...sure, ...shared].map(markOf), ...trapsFor(shared)]));
  if (!errors.length) return shared;
  if (!shared.length) {
    refuse(
      `The source does not compile once they are renamed, as ${MARK}name. Mend the types, or give the member a name that nothing else has`,
      errors,
    );
  }
  const named = new Set(
    errors
      .join()
      .replaceAll(MARK, '')
      .match(/(?<=['".])\w+(?=['"])/g),
  );
  const innocent = shared.filter(({ name }) => !named.has(name));
  return compiling(sure, innocent.length < shared.length ? innocent : [], errorsOf);
}

const markOf = ({ name, node, file, role }) => ({
  file,
  position: node.getStart() + (role === 'type' ? 1 : 0),
  text: isShorthand(node) ? `${MARK}${name}: ` : MARK,
});

/**
 * An object that lacks an optional member is no error, so a mix of the two kinds could go unnoticed. For the check,
 * each class and type keeps the long name as a member that nothing else fits.
 */
function trapsFor(mentions) {
  // The two halves of an accessor need one between them.
  const traps = new Map();
  for (const { name, node, file } of mentions.filter(({ role }) => role === 'declaration')) {
    const { members } = node.parent.parent;
    const text = `${name}?: { isShortened: true };`;
    traps.set(`${file.fileName} ${members.pos} ${name}`, { file, position: members.pos, text });
  }
  return traps.values();
}

/** The texts of the files that get any of the insertions, by their paths. */
function edited(insertions) {
  const sources = new Map();
  // From the end, so that each change leaves the positions of the rest as they are.
  for (const { file, position, text } of insertions.toSorted((a, b) => b.position - a.position)) {
    const source = sources.get(file.fileName) ?? file.text;
    sources.set(file.fileName, source.slice(0, position) + text + source.slice(position));
  }
  return sources;
}

function errorsWith(sources, root, config) {
  const api = new API({ cwd: root });
  try {
    const fileSystem = createFileSystemLayer([...sources]);
    const [{ program }] = api.createSnapshot({ openProjects: [config], fileSystem }).getProjects();
    return [...program.getSyntacticDiagnostics(), ...program.getSemanticDiagnostics()].map(
      (error) => `${relative(root, error.fileName)} ${flattenDiagnosticMessage(error, '\n')}`,
    );
  } finally {
    api.close();
  }
}
