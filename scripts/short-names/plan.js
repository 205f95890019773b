// Works out the source with its internal members renamed, and proves that it still compiles.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { SyntaxKind } from 'typescript/ast';
import { createFileSystemLayer } from 'typescript/fs';
import { API, flattenDiagnosticMessage } from 'typescript/sync';
import { normalizePath } from 'vite';
import { choose } from './choose.js';
import { isShorthand, mentionsIn } from './mentions.js';

/** Stands before each name that is to be shortened, until the output is written. */
export const MARK = '$short$';

const MEMBER = /^\s+(?:(?:readonly|get|set|protected|static|abstract) )*(\w+)[?(:<]/gm;

const membersIn = (paths) =>
  new Set(paths.flatMap((path) => Array.from(readFileSync(path, 'utf8').matchAll(MEMBER), ([, name]) => name)));

/**
 * Returns the marked `sources` by their paths, the names that are `taken`, and the `hidden` mentions and the `others`,
 * each as its name, path, place and `loneClass`. Throws if a name cannot be changed safely.
 */
export function planFor(root) {
  const api = new API({ cwd: root });
  try {
    const config = join(root, 'tsconfig.build.json');
    const [project] = api.createSnapshot({ openProjects: [config] }).getProjects();
    const paths = project.program.getSourceFileNames();
    const mentions = paths
      .filter((path) => path.startsWith(normalizePath(join(root, 'src/'))))
      .flatMap((path) => mentionsIn(project.program.getSourceFile(path), project));
    const published = membersIn(readdirSync(join(root, 'api')).map((name) => join(root, 'api', name)));
    const platform = membersIn(paths.filter((path) => /\/lib\.[\w.]+\.d\.ts$/.test(path)));
    const { hidden, others, shared } = choose(mentions, { published, platform });

    const summarize = ({ name, file, node, declarations }) => ({
      name,
      loneClass: declarations.length === 1 ? loneClassOf(declarations[0]) : undefined,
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

    const { sources, kept } = compiling([...hidden, ...others], shared, (texts) => errorsWith(texts, root, config));
    const taken = new Set(
      mentions.filter(({ role }) => role === 'declaration' || role === 'key').map(({ name }) => name),
    );
    return { sources, taken, hidden: hidden.map(summarize), others: [...others, ...kept].map(summarize) };
  } finally {
    api.close();
  }
}

/** Stops the build if there are any faults. */
export function refuse(reason, faults) {
  if (faults.length) throw new Error(`Internal members cannot be shortened. ${reason}:\n${faults.join('\n')}`);
}

/** Identifies the class that declares a member, if that class extends and implements nothing. */
const loneClassOf = ({ parent }) =>
  parent.kind === SyntaxKind.ClassDeclaration && !parent.heritageClauses
    ? `${parent.getSourceFile().fileName} ${parent.name.text}`
    : undefined;

/** Marks all of `sure`, and leaves out those of `shared` that the compiler's errors name. */
function compiling(sure, shared, errorsOf) {
  const sources = marked([...sure, ...shared]);
  const errors = errorsOf(sources);
  if (!errors.length) return { sources, kept: shared };
  if (!shared.length) {
    refuse(
      `The source does not compile once they are renamed, as ${MARK}name. Mend the types, or give the member a name that nothing else has`,
      errors,
    );
  }
  const words = new Set(errors.join().split(/\W/));
  const innocent = shared.filter(({ name }) => !words.has(name));
  return compiling(sure, innocent.length < shared.length ? innocent : [], errorsOf);
}

function marked(mentions) {
  const sources = new Map();
  // From the end, so that each change leaves the positions of the rest as they are.
  for (const { name, node, file } of mentions.toSorted((a, b) => b.node.end - a.node.end)) {
    const text = sources.get(file.fileName) ?? file.text;
    const start = node.getStart();
    const insertion = isShorthand(node) ? `${MARK}${name}: ` : MARK;
    sources.set(file.fileName, text.slice(0, start) + insertion + text.slice(start));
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
