import { dirname, resolve } from 'node:path';
import { normalizePath, type Plugin } from 'vite';

const PREFIX = '\0monaco-style:';
const SUFFIX = '.js';

/**
 * Astro links every stylesheet that a page can reach, even through a dynamic import, so Monaco's would hold up each
 * lesson. This puts them in Monaco's own chunk instead.
 */
export function monacoStyles(): Plugin {
  return {
    name: 'monaco-styles',
    apply: 'build',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^\..*\.css$/ },
      handler: (source, importer) =>
        importer?.includes('/monaco-editor/')
          ? PREFIX + normalizePath(resolve(dirname(importer), source)) + SUFFIX
          : undefined,
    },
    load: {
      filter: { id: new RegExp(`^${PREFIX}`) },
      handler: (id) => `
        import textContent from ${JSON.stringify(`${id.slice(PREFIX.length, -SUFFIX.length)}?inline`)};
        document.head.append(Object.assign(document.createElement('style'), { textContent }));`,
    },
  };
}
