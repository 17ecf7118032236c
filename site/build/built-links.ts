import { globSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ELEMENT_NODE, parse, walkSync } from 'ultrahtml';

interface BuiltPage {
  ids: Set<string>;
  addresses: string[];
  /** The fragment of an app's address is its state, and names no element. */
  isApp: boolean;
}

const ORIGIN = 'http://site.invalid';

function readBuiltPage(file: string): BuiltPage {
  const page: BuiltPage = { ids: new Set(), addresses: [], isApp: false };
  walkSync(parse(readFileSync(file, 'utf8')), (node) => {
    if (node.type !== ELEMENT_NODE) return;
    const { id, href, src } = node.attributes;
    if (id) page.ids.add(id);
    if (href ?? src) page.addresses.push(href ?? src);
    if ('data-app' in node.attributes) page.isApp = true;
  });
  return page;
}

/** Each link in a built site that leads to no file or no heading, or that leaves the base path. */
export function brokenLinks(folder: string, base: string): string[] {
  const files = globSync('**/*.html', { cwd: folder }).map((file) => file.replaceAll(sep, '/'));
  const pages = new Map(files.map((file) => [file, readBuiltPage(join(folder, file))]));

  const leadsSomewhere = (address: string, from: string): boolean => {
    const { origin, pathname, hash } = new URL(address, ORIGIN + base + from);
    if (origin !== ORIGIN) return true;
    if (!pathname.startsWith(base)) return false;
    const target = decodeURIComponent(pathname.replace(/\/$/, '/index.html').slice(base.length));
    const page = pages.get(target);
    if (!page) return statSync(join(folder, target), { throwIfNoEntry: false })?.isFile() ?? false;
    return !hash || page.isApp || page.ids.has(decodeURIComponent(hash.slice(1)));
  };
  return [...pages].flatMap(([file, { addresses }]) =>
    [...new Set(addresses)]
      .filter((address) => !leadsSomewhere(address, file))
      .map((address) => `${file}: the link "${address}" leads nowhere`),
  );
}
