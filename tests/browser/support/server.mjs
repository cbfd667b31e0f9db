import { once } from 'node:events';
import { createServer } from 'node:http';

/** Serves HTML by path on loopback while `use(origin)` runs. */
export async function withServer(pages, use, headers = {}) {
  const server = createServer(({ url }, response) => {
    response.writeHead(url in pages ? 200 : 404, { 'Content-Type': 'text/html', ...headers });
    response.end(pages[url]);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    return await use(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
