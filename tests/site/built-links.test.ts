import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { brokenLinks } from '../../site/build/built-links.ts';

test('a link to no page, no heading, or outside the base is named with its page', () => {
  const site = mkdtempSync(join(tmpdir(), 'voidstar-links-'));
  onTestFinished(() => rmSync(site, { recursive: true }));
  const sound = ['/base/', 'app/', '#here', '/base/app/#any=state', 'https://example.org/'];
  const broken = ['/base/gone/', '#there', '/app/', '/base/app'];
  mkdirSync(join(site, 'app'));
  writeFileSync(join(site, 'app/index.html'), '<div data-app></div>');
  writeFileSync(
    join(site, 'index.html'),
    `<h2 id="here"></h2>${[...sound, ...broken].map((url) => `<a href="${url}">x</a>`)}`,
  );
  expect(brokenLinks(site, '/base/')).toEqual(broken.map((url) => `index.html: the link "${url}" leads nowhere`));
});
