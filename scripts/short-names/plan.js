// Works out the source with its internal members renamed, and proves that it still compiles.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { createFileSystemLayer } from 'typescript/fs';
import { API } from 'typescript/sync';
import { choose } from './choose.js';
import { isShorthand, mentionsIn } from './mentions.js';

/** Stands before each name that is to be shortened, until the output is written. */
export const MARK = '$short$';

const MEMBER = /^\s+(?:(?:readonly|get|set|protected|static|abstract) )*(\w+)[?(:<]/gm;

const membersIn = (paths) =>
  new Set(paths.flatMap((path) => Array.from(readFileSync(path, 'utf8').matchAll(MEMBER), ([, name]) => name)));

/**
 * Returns the marked `sources` by their paths, the names that are `taken`, and the `hidden` mentions and the `others`,
 * each as its name, path and place. Throws if a name cannot be changed safely.
 */
export function planFor(root) {
  const api = new API({ cwd: root });
  try {
    const config = join(root, 'tsconfig.build.json');
    const [project] = api.createSnapshot({ openProjects: [config] }).getProjects();
    const paths = project.program.getSourceFileNames();
    const mentions = paths
      .filter((path) => path.startsWith(join(root, 'src/')))
      .flatMap((path) => mentionsIn(project.program.getSourceFile(path), project));
    const published = membersIn(readdirSync(join(root, 'api')).map((name) => join(root, 'api', name)));
    const platform = membersIn(paths.filter((path) => /\/lib\.[\w.]+\.d\.ts$/.test(path)));
    const { hidden, others } = choose(mentions, { published, platform });

    const summarize = ({ name, file, node }) => ({
      name,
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

    const sources = marked([...hidden, ...others]);
    const taken = new Set([...platform, ...mentions.map(({ name }) => name)]);
    const plan = { sources, taken, hidden: hidden.map(summarize), others: others.map(summarize) };
    refuse(
      `The source does not compile once they are renamed, as ${MARK}name. Mend the types, or give the member a name that nothing else has`,
      errorsWith(sources, root, config),
    );
    return plan;
  } finally {
    api.close();
  }
}

/** Stops the build if there are any faults. */
export function refuse(reason, faults) {
  if (faults.length) throw new Error(`Internal members cannot be shortened. ${reason}:\n${faults.join('\n')}`);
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
      ({ fileName, text }) => `${relative(root, fileName)} ${text}`,
    );
  } finally {
    api.close();
  }
}
