// Marks `dist/cjs` as CommonJS, and gives it the declarations. Node and bundlers never load it: the package's exports
// send their `require` to the ES modules, so that a program has one copy of the library however it mixes the two.
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
for (const file of readdirSync('dist', { recursive: true })) {
  if (file.endsWith('.d.ts') && !file.startsWith('cjs')) cpSync(join('dist', file), join('dist/cjs', file));
}
