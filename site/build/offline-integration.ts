import type { AstroIntegration } from 'astro';
import { createHash } from 'node:crypto';
import { stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { getManifest } from 'workbox-build';
import { RELEASE_FILE, SERVICE_WORKER } from '../../playground/offline/protocol.ts';
import type { AssetManifest } from '../../runtime/index.ts';
import { browserAssets } from '../../toolchain/index.ts';

/** Writes the service worker that saves the site in `folder`, whole, as one release. */
export async function writeServiceWorker(folder: string, base: string, compiler: AssetManifest): Promise<void> {
  const { manifestEntries } = await getManifest({
    globDirectory: folder,
    globPatterns: ['**/*'],
    // The compiler is kept apart, so that it is stored once whether or not the site is saved. Hosts keep the rest back.
    globIgnores: ['compiler/**', SERVICE_WORKER, RELEASE_FILE, '404.html', '_headers', '_redirects'],
    dontCacheBustURLsMatching: /^_astro\//,
    maximumFileSizeToCacheInBytes: Number.MAX_SAFE_INTEGER,
  });
  const files = await Promise.all(
    manifestEntries.map(async (entry) => ({ ...entry, size: (await stat(join(folder, entry.url))).size })),
  );
  files.sort((one, other) => one.url.localeCompare(other.url));
  const id = createHash('sha256')
    .update(JSON.stringify([files, compiler]))
    .digest('hex')
    .slice(0, 16);

  await writeFile(join(folder, RELEASE_FILE), `${id}\n`);
  await build({
    configFile: false,
    logLevel: 'warn',
    base,
    publicDir: false,
    define: {
      RELEASE: JSON.stringify({ id, files }),
      COMPILER_MANIFEST: JSON.stringify(compiler),
      'process.env.NODE_ENV': '"production"',
    },
    build: {
      outDir: folder,
      emptyOutDir: false,
      lib: {
        entry: 'playground/offline/service-worker.ts',
        formats: ['iife'],
        name: 'offline',
        fileName: () => SERVICE_WORKER,
      },
    },
  });
}

/** It lists every file of the build, so it comes after all other integrations. */
export function offline(base: string): AstroIntegration {
  return {
    name: 'offline',
    hooks: {
      'astro:build:done': async ({ dir }) =>
        writeServiceWorker(fileURLToPath(dir), base, (await browserAssets()).manifest),
    },
  };
}
