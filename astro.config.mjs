import { satteri } from '@astrojs/markdown-satteri';
import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import { env } from 'node:process';
import { CODE_THEMES } from './playground/code/themes.ts';
import { compilerFiles } from './site/build/compiler-integration.ts';
import { content } from './site/build/content-integration.ts';
import { costlySelectors } from './site/build/costly-selectors.ts';
import { courseLinks } from './site/build/markdown-links.ts';
import { monacoStyles } from './site/build/monaco-styles.ts';
import { offline } from './site/build/offline-integration.ts';
import { noteBundledPackages } from './site/licences/bundled.ts';

const base = `/${env.VOIDSTAR_BASE ?? ''}/`.replace(/\/+/g, '/');

export default defineConfig({
  srcDir: 'site',
  publicDir: 'site/public',
  outDir: env.VOIDSTAR_OUT_DIR ?? 'dist',
  cacheDir: '.cache/astro',
  base,
  trailingSlash: 'always',
  prefetch: false,
  devToolbar: { enabled: false },
  markdown: {
    processor: satteri({ mdastPlugins: [courseLinks(base)] }),
    shikiConfig: { themes: CODE_THEMES, defaultColor: false },
  },
  integrations: [
    starlight({
      title: 'Voidstar',
      description: 'Learn type erasure in C and C++ by running real programs on typed memory.',
      customCss: ['./site/styles/site.css'],
      expressiveCode: false,
      tableOfContents: false,
      disable404Route: true,
      markdown: { processedDirs: ['./lessons/'] },
      components: {
        Header: './site/shell/Header.astro',
        ThemeProvider: './site/shell/ThemeProvider.astro',
        Sidebar: './site/shell/Sidebar.astro',
        PageTitle: './site/shell/PageTitle.astro',
        Footer: './site/shell/Footer.astro',
      },
    }),
    mdx(),
    // By default it passes every TypeScript file through Babel, which is slow.
    preact({ include: ['**/*.tsx'] }),
    compilerFiles(),
    content(base),
    offline(base),
  ],
  vite: {
    plugins: [monacoStyles(), costlySelectors(), noteBundledPackages()],
    worker: { format: 'es', plugins: () => [noteBundledPackages()] },
    // Monaco is one large chunk, which only an editor loads.
    build: { chunkSizeWarningLimit: 4000, reportCompressedSize: false },
  },
});
