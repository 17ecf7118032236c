/** Fetches the compiler's files once, and keeps them in IndexedDB, which a plain http:// address has too. */
import { createStore, del, delMany, get, keys, set } from 'idb-keyval';
import { sitePath } from '../site-path.ts';

export type OnProgress = (progress: { loaded: number; total: number }) => void;

export class DownloadError extends Error {}

const STALL_MS = 30_000;
const store = createStore(`voidstar-compiler:${sitePath('')}`, 'files');

/** One or more downloads with one count of progress. */
export class CompilerFiles {
  #transfers = new Map<string, { loaded: number; total: number }>();
  #onProgress: OnProgress;
  /** After a bad download, the browser's cache may hold the bad copy. */
  #distrustCache = false;

  constructor(onProgress: OnProgress = () => {}) {
    this.#onProgress = onProgress;
  }

  get downloading(): boolean {
    return [...this.#transfers.values()].some(({ loaded, total }) => loaded < total);
  }

  /** An asset, inflated. Where storage is blocked or full it still arrives, and is fetched again next time. */
  async load(name: string): Promise<Uint8Array> {
    const { file } = COMPILER_MANIFEST[name];
    const kept = await get<ArrayBuffer>(file, store).catch(() => undefined);
    const fromStore = kept && (await inflate(kept));
    if (fromStore) return fromStore;

    await del(file, store).catch(() => {});
    const { packed, bytes } = await this.#fetchWhole(name);
    await set(file, packed, store).catch(() => {});
    return bytes;
  }

  /** Makes sure that every file is kept. */
  async keepAll(): Promise<void> {
    const kept = await keys(store);
    const missing = Object.entries(COMPILER_MANIFEST).filter(([, { file }]) => !kept.includes(file));
    await Promise.all(missing.map(async ([name, { file }]) => set(file, (await this.#fetchWhole(name)).packed, store)));
  }

  async #fetchWhole(name: string): Promise<{ packed: ArrayBuffer; bytes: Uint8Array }> {
    const { file, size } = COMPILER_MANIFEST[name];
    if (!this.downloading) this.#transfers.clear();
    try {
      const packed = await this.#download(file, size);
      const bytes = await inflate(packed);
      if (!bytes)
        throw new DownloadError('The compiler arrived damaged. A network that asks you to sign in can cause this.');
      return { packed, bytes };
    } catch (error) {
      this.#transfers.delete(file);
      this.#distrustCache = true;
      throw error instanceof DownloadError
        ? error
        : new DownloadError('The compiler could not be downloaded. Check your connection.');
    }
  }

  async #download(file: string, total: number): Promise<ArrayBuffer> {
    const abort = new AbortController();
    let stall: ReturnType<typeof setTimeout> | undefined;
    const advance = (loaded: number): void => {
      clearTimeout(stall);
      stall = setTimeout(() => abort.abort(), STALL_MS);
      this.#transfers.set(file, { loaded: Math.min(loaded, total), total });
      const sum = (part: 'loaded' | 'total'): number =>
        [...this.#transfers.values()].reduce((all, one) => all + one[part], 0);
      this.#onProgress({ loaded: sum('loaded'), total: sum('total') });
    };

    try {
      advance(0);
      const response = await fetch(sitePath(`compiler/${file}`), {
        signal: abort.signal,
        cache: this.#distrustCache ? 'reload' : 'default',
      });
      if (response.status === 404)
        throw new DownloadError('The site has been updated since this page was opened. Reload the page.');
      if (!response.ok)
        throw new DownloadError(`The compiler could not be downloaded: the server answered ${response.status}.`);
      let loaded = 0;
      const counter = new TransformStream<Uint8Array, Uint8Array>({
        transform(chunk, controller) {
          advance((loaded += chunk.length));
          controller.enqueue(chunk);
        },
      });
      return await new Response(response.body!.pipeThrough(counter)).arrayBuffer();
    } finally {
      clearTimeout(stall);
    }
  }
}

/** Undefined when gzip's checksum shows damage. */
async function inflate(packed: ArrayBuffer): Promise<Uint8Array | undefined> {
  try {
    const stream = new Response(packed).body!.pipeThrough(new DecompressionStream('gzip'));
    return new Uint8Array(await new Response(stream).arrayBuffer());
  } catch {
    return undefined;
  }
}

export async function isCompilerKept(): Promise<boolean> {
  const kept = await keys(store).catch((): IDBValidKey[] => []);
  return Object.values(COMPILER_MANIFEST).every(({ file }) => kept.includes(file));
}

/** A file's name holds its content's hash, so another release's files are never used. This frees their room. */
export async function dropOtherReleases(): Promise<void> {
  const ours = Object.values(COMPILER_MANIFEST).map(({ file }) => file);
  await delMany(
    (await keys<string>(store)).filter((file) => !ours.includes(file)),
    store,
  );
}
