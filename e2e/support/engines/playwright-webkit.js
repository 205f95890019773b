// WebKitGTK under Playwright itself, so that `touchchain/playwright` meets WebKit as it does in a project that picks an
// iPhone. Playwright's own build of WebKit is a download, and this is the distribution's.
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { createTouch } from 'touchchain/playwright';
import { spoilBy } from '../tab-keeper.js';
import { freePort, required, startOnDisplay } from './xvfb.js';

function findMiniBrowser() {
  const folders = ['/usr/libexec', ...readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`)];
  const paths = folders.flatMap((folder) => ['4.0', '4.1'].map((api) => `${folder}/webkit2gtk-${api}/MiniBrowser`));
  return required(paths.find(existsSync), 'MiniBrowser', 'webkit2gtk-driver');
}

/** Playwright asks for a list of tabs, which WebKit's inspector has only as a web page. */
async function listTab(inspector) {
  const tabs = [{ url: 'about:blank', title: '', webSocketDebuggerUrl: `ws://${inspector}/socket/1/1/WebPage` }];
  const server = createServer((_, response) => response.end(JSON.stringify(tabs)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

export async function launchPlaywrightWebKit(playwright) {
  let open;

  /** The inspector cannot open a tab, so each is a browser of its own. */
  async function newTab({ viewport }) {
    const inspector = `127.0.0.1:${await freePort()}`;
    const hasTab = async () => (await (await fetch(`http://${inspector}/`)).text()).includes('/socket/1/1/WebPage');
    const command = [findMiniBrowser(), `--geometry=${viewport.width}x${viewport.height + 40}`, 'about:blank'];
    const stop = await startOnDisplay(command, hasTab, { WEBKIT_INSPECTOR_HTTP_SERVER: inspector });
    const list = await listTab(inspector);
    const browser = await playwright.webkit.connectOverCDP(`http://127.0.0.1:${list.address().port}`);
    const [page] = browser.contexts()[0].pages();

    async function close() {
      await browser.close().finally(stop);
      list.close().closeAllConnections();
    }
    open = { page, createTouch: (options) => createTouch(page, options), close };
    spoilBy(open, page, 'addInitScript', 'setDefaultTimeout');
    return open;
  }

  return { newTab, close: () => open?.close() };
}
