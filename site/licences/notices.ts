import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundledPackages } from './bundled.ts';

export interface Notice {
  name: string;
  licence: string;
  text: string;
}

/** Packages that reach the site as files, styles, inline scripts or the service worker, and so are in no page's bundle. */
const COPIED_PACKAGES = [
  'node_modules/{astro,@astrojs/starlight,pagefind}',
  'node_modules/@fontsource-variable/*',
  'node_modules/workbox-{core,precaching,routing,strategies}',
];

function noticeOf(folder: string): Notice {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = globSync('{LICEN[CS]E*,[Ll]icen[cs]e*,NOTICE*,ThirdPartyNotices*}{,/LICENSE}', {
    cwd: folder,
    withFileTypes: true,
  });
  const texts = files
    .filter((file) => file.isFile())
    .map((file) => readFileSync(join(file.parentPath, file.name), 'utf8'));
  return { name: `${name} ${version}`, licence: license, text: texts.sort().join('\n\n') };
}

export function packageNotices(): Notice[] {
  const notices = [...bundledPackages, ...globSync(COPIED_PACKAGES)].map(noticeOf);
  return [...new Map(notices.map((notice) => [notice.name, notice])).values()].sort((a, b) =>
    a.name.replace('@', '').localeCompare(b.name.replace('@', ''), 'en'),
  );
}
