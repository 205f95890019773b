// The pages of the browser tests: the built package, the log helpers and a body.
import { readFileSync } from 'node:fs';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

export const ENTRY_FILES = ['.', './testing', './inspector'].map((name) => exports[name].default.slice(1));

const imports = Object.fromEntries(
  ['touchchain', 'touchchain/testing', 'touchchain/inspector'].map((name, index) => [name, ENTRY_FILES[index]]),
);

/** A page in which the package's exports and the helpers of `stage.js` are globals, once `ready` has resolved. */
export const pageWith = (body) => `<!doctype html>
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>* { box-sizing: border-box } body { margin: 0 }</style>
<script type="importmap">${JSON.stringify({ imports })}</script>
<script>
  var ready = Promise.all(['touchchain', 'touchchain/testing', 'touchchain/inspector', '/test/support/stage.js'].map((name) => import(name)))
    .then((modules) => void Object.assign(globalThis, ...modules));
</script>
<body>${body}</body>`;
