import type { IncomingMessage, ServerResponse } from 'node:http';
import { listen, openSite } from '../../cli/site-server.ts';

export const BASE = `/${process.env.VOIDSTAR_BASE ?? ''}/`.replace(/\/+/g, '/');

/** Returns true if it has answered the request itself. */
export type Intercept = (request: IncomingMessage, response: ServerResponse) => boolean;

/** What `voidstar serve` serves, on a free port of loopback. */
export async function serve(folder: string, intercept?: Intercept) {
  const { base, answer } = openSite(folder);
  const { port, close } = await listen((...call) => intercept?.(...call) || answer(...call), 0, '127.0.0.1');
  return { url: `http://127.0.0.1:${port}${base}`, close };
}
