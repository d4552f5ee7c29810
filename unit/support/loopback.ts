import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { toNodeHandler } from 'srvx/node';

/** Starts an HTTP server on a free loopback port. `url` has no trailing slash. */
export async function listen(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    server,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

/** The same, for a `Request` to `Response` handler. */
export function serve(handler: (request: Request) => Response | Promise<Response>) {
  return listen(toNodeHandler(handler) as RequestListener);
}
