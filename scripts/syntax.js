// Fails if the built package has syntax that the oldest browsers of docs/browsers.md cannot read. It has Oxc compile
// each file for those browsers, and for the newest: the two differ only if something had to be rewritten.
import { readdirSync, readFileSync } from 'node:fs';
import { parseSync, transformWithOxc } from 'vite';

// The floor for Safari is 15.6. Safari 16.0 added no syntax, but for any earlier one Oxc rewrites every class field,
// on account of a bug with parentheses in a field's initial value. `hasRiskyField` looks for those instead.
const FLOOR = ['safari16.0', 'chrome105', 'firefox104'];

/** The compiler refuses every other built-in of the language that is too new, by the `lib` of tsconfig.json. */
const NEW_METHODS = /\.(toSorted|toReversed|toSpliced|with)\(/;

const compile = async (code, path, target) => (await transformWithOxc(code, path, { target, tsconfig: false })).code;

/** Whether a class field's initial value has an expression in parentheses, outside any function. */
function hasRiskyField(node, isInField = false) {
  if (typeof node !== 'object' || !node) return false;
  if (isInField && node.type === 'ParenthesizedExpression') return true;
  const isFunction = node.type === 'FunctionExpression' || node.type === 'ArrowFunctionExpression';
  const isStillInField = node.type === 'PropertyDefinition' || (isInField && !isFunction);
  return Object.values(node).some((part) => hasRiskyField(part, isStillInField));
}

// The other two folders are for Node.
const files = readdirSync('dist', { recursive: true }).filter((file) => /^(?!cjs|playwright).*\.js$/.test(file));
const faults = [];
for (const path of files.map((file) => `dist/${file}`)) {
  const code = readFileSync(path, 'utf8');
  if ((await compile(code, path, FLOOR)) !== (await compile(code, path, 'esnext'))) {
    faults.push(`${path} has syntax that is too new, such as a static block or a lookbehind.`);
  }
  if (NEW_METHODS.test(code)) faults.push(`${path} calls ${NEW_METHODS.exec(code)[1]}, which Safari has only from 16.`);
  if (hasRiskyField(parseSync(path, code, { preserveParens: true }).program)) {
    faults.push(`${path} has parentheses in a class field's initial value. Set the field in the constructor.`);
  }
}
console.log(faults.join('\n') || `${files.length} files have only syntax that the oldest supported browsers read.`);
if (faults.length) process.exitCode = 1;
