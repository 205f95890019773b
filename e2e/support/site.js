// Serves the pages of the browser tests, and the project's files, on the loopback address.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const imports = Object.fromEntries(
  ['touchchain', 'touchchain/testing', 'touchchain/inspector'].map((name) => [name, '/library.js']),
);

export const IMPORT_MAP = `<script type="importmap">${JSON.stringify({ imports })}</script>`;

/** A page in which the exports of `library.js` are globals, once `ready` has resolved. */
export const pageWith = (body) => `<!doctype html>
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>* { box-sizing: border-box } body { margin: 0 }</style>
${IMPORT_MAP}
<script>
  var uncaught = [];
  addEventListener('error', ({ message }) => uncaught.push(message));
  addEventListener('unhandledrejection', ({ reason }) => uncaught.push(String(reason)));
  var ready = import('touchchain').then((library) => void Object.assign(globalThis, library));
</script>
<body>${body}</body>`;

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml', '.html': 'text/html' };

export class Site {
  /** The present test's own files, by their paths. */
  files = {};
  #visits = 0;
  #server = createServer((request, response) => void this.#answer(request, response));

  static async start() {
    const site = new Site();
    await once(site.#server.listen(0, '127.0.0.1'), 'listening');
    return site;
  }

  get origin() {
    return `http://127.0.0.1:${this.#server.address().port}`;
  }

  /** An address that no tab is at, so that going there is never a mere jump from a hash. */
  newAddress(path) {
    return `${this.origin}${path}?${this.#visits++}`;
  }

  stop() {
    this.#server.close().closeAllConnections();
  }

  async #answer({ url }, response) {
    const { pathname } = new URL(url, this.origin);
    const file = pathname === '/library.js' ? process.env.LIBRARY_BUNDLE : `.${pathname}`;
    const body = this.files[pathname] ?? (await readFile(file).catch(() => undefined));
    if (body === undefined) return response.writeHead(404).end();
    response.writeHead(200, {
      'content-type': `${TYPES[extname(pathname) || '.html'] ?? 'text/plain'}; charset=utf-8`,
      'cache-control': pathname in this.files ? 'no-store' : 'max-age=3600',
    });
    return response.end(body);
  }
}
