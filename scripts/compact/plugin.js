// Writes the built package in the forms that leave least in an app's bundle. The app's minifier cannot take these steps
// itself, since it sees the code only once the modules have been joined.
import { readFileSync } from 'node:fs';
import { parseSync } from 'vite';

export const ORDER_FILE = new URL('module-order.txt', import.meta.url);

const IN_APPS = /\/src\/(core|gestures|dom|controls|scroll-view|sources)\//;

/** A Vite plugin. */
export const compact = () => ({
  name: 'compact',
  // The bundler's own compiler then reads the TypeScript. Unlike Vite's, it inlines a `const enum` across modules.
  config: () => ({ oxc: false }),
  transform: (code, path) => (IN_APPS.test(path) ? withConstantsExported(code) : null),
  renderChunk: (code, { fileName }, { format }) => (format === 'es' ? withArrows(code, fileName) : null),
  generateBundle({ format }, files) {
    if (format === 'es') files['index.js'].code = importsInOrder(files) + files['index.js'].code;
  },
});

/** The bundler puts a constant's value in place of its name only if it is exported. */
const withConstantsExported = (code) => code.replace(/^(?=const [A-Z_]+ =\s+([-\d.e*/ ]+|'.*');$)/gm, 'export ');

/** Turns a module's function declarations into arrows. They move to the top, since a declaration is there from the start. */
function withArrows(code, path) {
  const { body } = parseSync(path, code).program;
  const [head, arrows, rest] = [[], [], []];
  body.forEach((statement, index) => {
    // Each statement takes the comments above it along.
    const start = body[index - 1]?.end ?? 0;
    const text = code.slice(start, statement.end);
    if (statement.directive || statement.source) head.push(text);
    else if (canBeArrow(statement)) arrows.push(code.slice(start, statement.start) + arrowFor(statement, code));
    else rest.push(text);
  });
  return [...head, ...arrows, ...rest].map((text) => text.trim()).join('\n');
}

const canBeArrow = (node) => node.type === 'FunctionDeclaration' && !node.generator && !needsOwnScope(node);

function needsOwnScope(node) {
  if (typeof node !== 'object' || !node) return false;
  const isBoundByCall = node.type === 'ThisExpression' || node.type === 'MetaProperty' || node.name === 'arguments';
  return isBoundByCall || Object.values(node).some(needsOwnScope);
}

const arrowFor = ({ id, async, body }, code) =>
  `const ${id.name} = ${async ? 'async ' : ''}${code.slice(id.end, body.start)}=> ${code.slice(body.start, body.end)};`;

/** Bundlers lay modules out in the order in which they are first imported, and like code compresses best side by side. */
function importsInOrder(files) {
  const listed = readFileSync(ORDER_FILE, 'utf8').split(/\s+/);
  return listed
    .filter((name) => name in files)
    .map((name) => `import {} from "./${name}";\n`)
    .join('');
}
