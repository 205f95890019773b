// The pages of the browser tests: the built package, the log helpers and a body.
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { bundle } from '../../scripts/bundle.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

const ENTRY_FILES = ['.', './testing', './inspector'].map((name) => exports[name].default.slice(1));

const imports = Object.fromEntries(
  ['touchchain', 'touchchain/testing', 'touchchain/inspector'].map((name, index) => [name, ENTRY_FILES[index]]),
);

/** A page in which the package's exports and the helpers of `stage.js` and `in-page.js` are globals, once `ready` has resolved. */
const pageWith = (body) => `<!doctype html>
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>* { box-sizing: border-box } body { margin: 0 }</style>
<script type="importmap">${JSON.stringify({ imports })}</script>
<script>
  var uncaught = [];
  addEventListener('error', ({ message }) => uncaught.push(message));
  addEventListener('unhandledrejection', ({ reason }) => uncaught.push(String(reason)));
  var ready = Promise.all(['touchchain', 'touchchain/testing', 'touchchain/inspector', '/test/support/stage.js', '/e2e/support/in-page.js'].map((name) => import(name)))
    .then((modules) => void Object.assign(globalThis, ...modules));
</script>
<body>${body}</body>`;

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html' };

const typed = (extension, body) => ({ contentType: `${TYPES[extension] ?? 'text/plain'}; charset=utf-8`, body });

/** Answers a browser's requests, with the pages of the present test and the project's files. */
export class Site {
  /** The body of each page, by its path. */
  bodies = {};
  /** The built package as one module. Answering a request for each of its files would take most of every test. */
  #library;

  async answer(path) {
    if (path in this.bodies) return typed('.html', pageWith(this.bodies[path]));
    if (ENTRY_FILES.includes(path)) return typed('.js', `export * from '/library.js';`);
    if (path !== '/library.js') {
      return readFile(`.${path}`).then(
        (body) => typed(extname(path), body),
        () => undefined,
      );
    }
    this.#library ??= bundle('e2e/support/library.js', { minify: false, format: 'es' });
    return typed('.js', await this.#library);
  }
}
