import type { Plugin } from 'vite';

/**
 * Two of Starlight's rules have no class or tag to go by. With them, Chromium restyles far more than an element that is
 * added, and each step of a run adds some.
 */
const REWRITES = [
  // The space under a list item's last block, which prose.css gives instead.
  { file: /markdown\.css$/, costly: /\.sl-markdown-content\s+:is\(ol, ul\):has\([^{]*\{[^}]*\}/, cheap: '' },
  { file: /ContentPanel\.astro\?.*type=style/, costly: /\*\s*\+\s*\*/, cheap: ':not(:first-child)' },
];

export function costlySelectors(): Plugin {
  return {
    name: 'costly-selectors',
    enforce: 'pre',
    transform: {
      filter: { id: /@astrojs\/starlight\// },
      handler(css, id) {
        const rewrite = REWRITES.find(({ file }) => file.test(id));
        if (rewrite && !rewrite.costly.test(css)) this.error('Starlight has changed a rule that we rewrite.');
        return rewrite && css.replace(rewrite.costly, rewrite.cheap);
      },
    },
  };
}
