import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { TestProject } from 'vitest/node';
import { findOrInstallChromium } from './chromium.ts';
import { serve } from './server.ts';

declare module 'vitest' {
  interface ProvidedContext {
    chromium: string;
    dist: string;
    siteUrl: string;
  }
}

function buildSite() {
  const dist = resolve('.cache/test-site');
  // Vitest's own variables would make this a development build, under the wrong base.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST.*|TEST|NODE_ENV|MODE|DEV|PROD|SSR|BASE_URL)$/.test(name),
  );
  execFileSync(process.execPath, ['node_modules/astro/bin/astro.mjs', 'build'], {
    stdio: 'inherit',
    env: { ...Object.fromEntries(inherited), VOIDSTAR_OUT_DIR: dist },
  });
  return dist;
}

/** Builds the site once, unless VOIDSTAR_DIST names a build to use, and serves it to all the browser tests. */
export default async function setup(project: TestProject) {
  project.provide('chromium', findOrInstallChromium());
  const dist = resolve(process.env.VOIDSTAR_DIST ?? buildSite());
  if (!existsSync(join(dist, '404.html'))) throw new Error(`${dist} holds no build of the site.`);
  const server = await serve(dist);
  project.provide('dist', dist);
  project.provide('siteUrl', server.url);
  return server.close;
}
