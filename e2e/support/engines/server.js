import { once } from 'node:events';
import { createServer } from 'node:http';

/** Serves a `Site` on the loopback address, for the browsers whose requests a test cannot answer itself. */
export async function serve(site) {
  const server = createServer(async ({ url }, response) => {
    const answer = await site.answer(new URL(url, 'http://127.0.0.1').pathname);
    if (answer) response.writeHead(200, { 'content-type': answer.contentType }).end(answer.body);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
