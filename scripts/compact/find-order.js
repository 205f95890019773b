// Looks for an order of the modules that compresses better than the one in module-order.txt, and writes it there.
// Usage, after a build: node scripts/compact/find-order.js [tries]
import { readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { gzipSync } from 'node:zlib';
import { minifySync } from 'vite';
import { bundle, SMALL } from '../app-bundle.js';
import { ORDER_FILE } from './plugin.js';

/** The most modules that one try moves together. */
const LONGEST_RUN = 6;

/** Makes a function that gives the gzipped size of a bundle with its modules in any order. */
async function scaleFor(imports) {
  const [modules, exports] = (await bundle(imports, { minify: false })).split(/^(?=export \{)/m);
  const codeOf = new Map(modules.split(/^\/\/ dist\//m).map((part) => [part.split('\n', 1)[0], `// ${part}`]));
  return (order) => {
    const code = order.map((name) => codeOf.get(name) ?? '').join('') + exports;
    return gzipSync(minifySync('app.js', code, { module: true }).code, { level: 9 }).length;
  };
}

const imported = new Map();

function importsOf(name) {
  if (!imported.has(name)) {
    const matches = readFileSync(`dist/${name}`, 'utf8').matchAll(/^import .* from "(.*)";$/gm);
    const names = Array.from(matches, ([, path]) => posix.join(posix.dirname(name), path));
    imported.set(name, names);
  }
  return imported.get(name);
}

/** The order in which modules run if they are imported as listed: each comes after its own imports. */
function runningOrder(names, order = new Set()) {
  for (const name of names) {
    if (!order.has(name)) runningOrder(importsOf(name), order).add(name);
  }
  return order;
}

const below = (limit) => Math.floor(Math.random() * limit);

function withOneRunMoved(order) {
  const rest = [...order];
  const run = rest.splice(below(rest.length), 1 + below(1 + below(LONGEST_RUN)));
  return [...runningOrder(rest.toSpliced(below(rest.length), 0, ...run))];
}

const small = await scaleFor(`{ ${SMALL} }`);
const larger = [await scaleFor(`{ ${SMALL}, ScrollView }`), await scaleFor('*')];
const sum = (sizes) => sizes.reduce((total, size) => total + size);

let order = [...runningOrder(importsOf('index.js'))];
let least = [small, ...larger].map((weigh) => weigh(order));
for (let tries = Number(process.argv[2] ?? 3000); tries > 0; tries--) {
  const other = withOneRunMoved(order);
  // The small bundle may not grow.
  const smallSize = small(other);
  if (smallSize > least[0]) continue;
  const sizes = [smallSize, ...larger.map((weigh) => weigh(other))];
  if (sum(sizes) < sum(least)) [order, least] = [other, sizes];
}
writeFileSync(ORDER_FILE, `${order.join('\n')}\n`);
console.log(`The small bundle, that with ScrollView and the whole have ${least.join(', ')} bytes. Build again.`);
