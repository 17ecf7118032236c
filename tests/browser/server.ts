import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

export const BASE = `/${process.env.VOIDSTAR_BASE ?? ''}/`.replace(/\/+/g, '/');

/** Returns true if it has answered the request itself. */
export type Intercept = (request: IncomingMessage, response: ServerResponse) => boolean;

/** A plain static host on loopback, with no special headers. */
export async function serve(folder: string, intercept?: Intercept) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url!.startsWith(BASE)) return response.writeHead(404).end();
    request.url = request.url!.slice(BASE.length - 1);
    if (!intercept?.(request, response)) files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${BASE}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
