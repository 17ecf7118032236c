import { sitePath } from '../site-path.ts';
import { CompilerFiles, isCompilerKept, type OnProgress } from './compiler-files.ts';
import { SERVICE_WORKER, TAKE_OVER, type SavingMessage } from './protocol.ts';

export type SavedState = 'unavailable' | 'unsaved' | 'saved' | 'outdated';

/** Ours alone: another site on this host may have a wider one. */
async function registration(): Promise<ServiceWorkerRegistration | undefined> {
  const found = await navigator.serviceWorker.getRegistration(sitePath(''));
  return found && new URL(found.scope).pathname === sitePath('') ? found : undefined;
}

/** Whether the worker got past the states in `passing` alive. */
function survives(worker: ServiceWorker, passing: ServiceWorkerState[]): Promise<boolean> {
  return new Promise((resolve) => {
    const check = (): unknown => passing.includes(worker.state) || resolve(worker.state !== 'redundant');
    worker.addEventListener('statechange', check);
    check();
  });
}

export async function savedState(): Promise<SavedState> {
  try {
    const saved = await registration();
    if (saved?.active && saved.waiting) return 'outdated';
    return saved?.active && (await isCompilerKept()) ? 'saved' : 'unsaved';
  } catch {
    return 'unavailable';
  }
}

/** Fetches the server's release in the background, if it is newer than the saved one. Offline, it does nothing. */
export async function lookForRelease(): Promise<void> {
  try {
    const saved = await registration();
    await saved?.update();
    if (saved?.installing) await survives(saved.installing, ['installing']);
  } catch {
    // The saved release goes on working.
  }
}

export async function saveSite(onCompilerProgress: OnProgress, onSiteProgress: OnProgress): Promise<void> {
  // Here, and not in the service worker, which a browser ends after five minutes.
  await new CompilerFiles(onCompilerProgress).keepAll();

  const { serviceWorker } = navigator;
  serviceWorker.onmessage = ({ data }: MessageEvent<SavingMessage>) => onSiteProgress(data);
  try {
    const { installing, active } = await serviceWorker.register(sitePath(SERVICE_WORKER), { updateViaCache: 'none' });
    if (
      installing &&
      !(await survives(installing, active ? ['installing'] : ['installing', 'installed', 'activating']))
    ) {
      throw new Error('Not every page could be saved. Check your connection, and that this device has room.');
    }
  } finally {
    serviceWorker.onmessage = null;
  }
  // Asks the browser not to clear the copy when space runs short.
  void navigator.storage?.persist?.();
}

export async function switchToNewRelease(): Promise<void> {
  const waiting = (await registration())?.waiting;
  waiting?.postMessage(TAKE_OVER);
  if (waiting) await survives(waiting, ['installed', 'activating']);
  location.reload();
}

/** The compiler stays, as it does for every reader who has run something. */
export async function removeSavedSite(): Promise<void> {
  const saved = await registration();
  if (!saved) return;
  await saved.unregister();
  for (const name of await caches.keys()) if (name.endsWith(saved.scope)) await caches.delete(name);
}
