import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import { env } from 'node:process';

export default defineConfig({
  srcDir: 'site',
  publicDir: 'site/public',
  outDir: env.VOIDSTAR_OUT_DIR ?? 'dist',
  cacheDir: '.cache/astro',
  base: env.VOIDSTAR_BASE ?? '/',
  trailingSlash: 'always',
  prefetch: false,
  devToolbar: { enabled: false },
  markdown: {
    shikiConfig: { themes: { light: 'github-light-default', dark: 'github-dark-default' }, defaultColor: false },
  },
  integrations: [
    starlight({
      title: 'Voidstar',
      description: 'Learn type erasure in C and C++ by running real programs on typed memory.',
      customCss: ['./site/styles/site.css'],
      expressiveCode: false,
      tableOfContents: false,
      disable404Route: true,
      components: {
        Header: './site/shell/Header.astro',
        ThemeProvider: './site/shell/ThemeProvider.astro',
        MobileMenuFooter: './site/shell/Empty.astro',
      },
    }),
    mdx(),
    preact(),
  ],
  vite: { worker: { format: 'es' } },
});
