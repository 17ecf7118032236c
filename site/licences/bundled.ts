import type { Plugin } from 'vite';

/** The folders of the packages in the browser's bundles. It is global because pages load their own copy of this module. */
export const bundledPackages = ((globalThis as { bundledPackages?: Set<string> }).bundledPackages ??=
  new Set<string>());

/** Notes each package whose code goes to the browser. Those bundles are made before any page is rendered. */
export function noteBundledPackages(): Plugin {
  return {
    name: 'note-bundled-packages',
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    generateBundle(_options, bundle) {
      for (const id of Object.values(bundle).flatMap((output) => (output.type === 'chunk' ? output.moduleIds : []))) {
        const [folder] = /^[^\0].*\/node_modules\/(?:@[^/]+\/)?[^/.][^/]*/.exec(id) ?? [];
        if (folder) bundledPackages.add(folder);
      }
    },
  };
}
