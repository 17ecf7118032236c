import type { AstroIntegration } from 'astro';
import { createReadStream } from 'node:fs';
import { cp } from 'node:fs/promises';
import { resolve, sep } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { browserAssets } from '../../toolchain/index.ts';

/** All of the runtime is behind one entry point. This lets a page take a few functions from it and leave the machine out. */
function prunableRuntime(): Plugin {
  const runtime = normalizePath(resolve('runtime') + sep);
  return {
    name: 'prunable-runtime',
    apply: 'build',
    transform: { filter: { id: `${runtime}**` }, handler: () => ({ moduleSideEffects: false }) },
  };
}

/** Puts the compiler's files under `compiler/`, and their names into the code that fetches them. */
export function compilerFiles(): AstroIntegration {
  let paths: Record<string, string> = {};
  return {
    name: 'compiler-files',
    hooks: {
      async 'astro:config:setup'({ command, updateConfig }) {
        if (command !== 'build' && command !== 'dev') return;
        const assets = await browserAssets();
        paths = assets.paths;
        updateConfig({
          vite: { define: { COMPILER_MANIFEST: JSON.stringify(assets.manifest) }, plugins: [prunableRuntime()] },
        });
      },
      'astro:server:setup'({ server }) {
        server.middlewares.use((request, response, next) => {
          const file = Object.keys(paths).find((name) => request.url?.endsWith(`/compiler/${name}`));
          if (file) createReadStream(paths[file]).pipe(response);
          else next();
        });
      },
      async 'astro:build:generated'({ dir }) {
        await Promise.all(Object.entries(paths).map(([file, path]) => cp(path, new URL(`compiler/${file}`, dir))));
      },
    },
  };
}
