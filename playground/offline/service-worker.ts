/**
 * Serves one whole release from the cache. The next one installs beside it, compiler included, and takes over only when
 * it is complete and the old one's pages have closed, or when the reader asks.
 */
import { PrecacheController, PrecacheRoute } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { sitePath } from '../site-path.ts';
import { CompilerFiles, dropOtherReleases } from './compiler-files.ts';
import { RELEASE_FILE, TAKE_OVER, type SavingMessage } from './protocol.ts';

/** Written in by the build. */
declare const RELEASE: { id: string; files: { url: string; revision: string | null; size: number }[] };

/** The little that is used of a service worker's scope, whose own types cannot stand beside the DOM's. */
type LifeEvent = Event & { waitUntil(work: Promise<unknown>): void };
declare const self: {
  addEventListener(type: 'install' | 'activate', listener: (event: LifeEvent) => void): void;
  addEventListener(type: 'message', listener: (event: MessageEvent) => void): void;
  skipWaiting(): Promise<void>;
  clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<{ postMessage(message: SavingMessage): void }[]>;
  };
};

const { id, files } = RELEASE;
const sizes = new Map(files.map(({ url, size }) => [sitePath(url), size]));
const total = files.reduce((sum, { size }) => sum + size, 0);
let loaded = 0;

async function reportSaved({ request }: { request: Request }): Promise<void> {
  loaded += sizes.get(decodeURI(new URL(request.url).pathname)) ?? 0;
  for (const client of await self.clients.matchAll({ includeUncontrolled: true }))
    client.postMessage({ type: 'saving', loaded, total });
}

const precache = new PrecacheController({ plugins: [{ cacheDidUpdate: reportSaved }] });
precache.addToCacheList(files);
registerRoute(
  new PrecacheRoute(precache, {
    ignoreURLParametersMatching: [/./],
  }),
);

async function install(event: LifeEvent): Promise<void> {
  await Promise.all([precache.install(event), new CompilerFiles().keepAll()]);
  const current = await (await fetch(sitePath(RELEASE_FILE), { cache: 'no-store' })).text();
  if (current.trim() !== id) throw new Error('The site changed while it was being saved.');
}

self.addEventListener('install', (event) => event.waitUntil(install(event)));
self.addEventListener('activate', (event) =>
  event.waitUntil(Promise.all([precache.activate(event), dropOtherReleases(), self.clients.claim()])),
);
self.addEventListener('message', ({ data }) => data === TAKE_OVER && self.skipWaiting());
