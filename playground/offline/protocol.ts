export const SERVICE_WORKER = 'service-worker.js';
/** Names the release that the server has now. It is never cached. */
export const RELEASE_FILE = 'release.txt';

/** From the service worker to the pages, while it installs. */
export type SavingMessage = { type: 'saving'; loaded: number; total: number };
/** From a page to a service worker that waits. */
export const TAKE_OVER = 'take-over';
