import type { AstroIntegration, AstroIntegrationLogger } from 'astro';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkContent } from '../content/check.ts';
import { PREVIEWED } from '../content/course.ts';
import { reportProgress } from '../content/runs/index.ts';
import { brokenLinks } from './built-links.ts';

function refuse(problems: string[], logger: AstroIntegrationLogger): void {
  if (problems.length === 0) return;
  for (const problem of problems) logger.error(problem);
  throw Object.assign(new Error(`Mistakes in the content: ${problems.length}. They are listed above.`), { stack: '' });
}

/** Checks the content, and runs its programs on every core, before any page is rendered; checks the links after. */
export function content(base: string): AstroIntegration {
  return {
    name: 'content',
    hooks: {
      async 'astro:build:start'({ logger }) {
        reportProgress((line) => logger.info(line));
        refuse(await checkContent({ folders: PREVIEWED }), logger);
      },
      'astro:build:done'({ dir, logger }) {
        // A preview lacks most of the pages that it links to.
        if (PREVIEWED.length === 0) refuse(brokenLinks(fileURLToPath(dir), base), logger);
      },
      'astro:server:setup'({ server }) {
        // Pages read these files themselves, so Vite does not know that they depend on them.
        server.watcher.add(resolve('lessons')).on('all', (_event, file) => {
          if (file.startsWith(resolve('lessons'))) server.hot.send({ type: 'full-reload' });
        });
      },
    },
  };
}
