import { globSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, inject, test } from 'vitest';
import { FINDING_KINDS } from '../../runtime/index.ts';
import { accessibilityFaults, newPage, openPage, PHONE, textOf } from './harness.ts';

const LESSON = 'lessons/casting-back/';
const TITLE = 'Erasing a type, and casting back';
const SPOILER = 'Nobody checks it.';

test('the home page shows the idea and a finding within one screen', async () => {
  const page = await openPage('', { viewport: { width: 1280, height: 720 } });
  for (const part of [
    page.getByRole('link', { name: 'Start the course' }),
    page.getByRole('article', { name: /on line/ }),
  ]) {
    const { y, height } = await part.boundingBox();
    expect(y + height).toBeLessThan(720);
  }
});

test('a prediction holds back the result and the commentary', async () => {
  const page = await openPage(LESSON);
  const example = page.getByRole('group', { name: 'Example: wrong-cast.cpp' });
  expect(await page.getByText(SPOILER).isVisible()).toBe(false);
  await example.getByText('show the result').click();
  await textOf(example.getByRole('group', { name: 'Output' })).toContain('1101791232');
  expect(await page.getByText(SPOILER).isVisible()).toBe(true);
});

test('the place is kept, and a finished lesson is ticked and passed over', async () => {
  const page = await openPage(LESSON);
  await page.getByRole('heading', { name: 'Remembering wrongly' }).evaluate(async (heading) => {
    heading.scrollIntoView();
    await new Promise((scrolled) => addEventListener('scroll', scrolled));
  });
  await page.getByRole('link', { name: 'void* home' }).click();
  await page.getByRole('link', { name: `Continue: ${TITLE}` }).click();
  await page.waitForURL(`**/${LESSON}#remembering-wrongly`);

  await page.getByRole('link', { name: /^Next/ }).click();
  await page.getByRole('link', { name: new RegExp(`^Previous.*${TITLE}`) }).click();
  await page.waitForURL(`**/${LESSON}`);
  await page.getByRole('checkbox', { name: /finished this lesson/, checked: true }).waitFor();

  await page.getByRole('link', { name: 'Course map' }).click();
  await textOf(page.getByRole('main')).toMatch(/1 of \d+ lessons finished/);
  await page
    .getByRole('main')
    .getByRole('link', { name: `${TITLE} (finished)` })
    .waitFor();
  expect(await page.getByRole('link', { name: /^Continue/ }).innerText()).not.toContain(TITLE);
});

test('search leads to a lesson, and says when nothing matches', async () => {
  const page = await openPage('compare/');
  await page.keyboard.press('Control+k');
  const dialog = page.getByRole('dialog', { name: 'Search' });
  await dialog.getByRole('searchbox').fill('zzqqzz');
  await textOf(dialog.getByRole('status')).toContain('No pages match');
  await dialog.getByRole('searchbox').fill('weather station gusts');
  await dialog.getByRole('link', { name: TITLE }).click();
  await page.getByRole('heading', { name: TITLE, level: 1 }).waitFor();
});

test('a term leads to the glossary, and a finding to its rule and back to the lesson', async () => {
  const page = await openPage(LESSON);
  await page.getByRole('link', { name: 'round trip', exact: true }).click();
  await page.waitForURL('**/glossary/#round-trip');
  await page.goto('reference/strict-aliasing/');
  await textOf(page.getByRole('group', { name: 'Example: fixed.cpp' })).toContain('No findings');
  await page.getByRole('main').getByRole('link', { name: TITLE }).click();
  await page.waitForURL(`**/${LESSON}`);
});

test.each(FINDING_KINDS)('the reference has a page for %s', (kind) => {
  expect(globSync(`reference/${kind}/index.html`, { cwd: inject('dist') })).toHaveLength(1);
});

test('without JavaScript, results, predictions and solutions can all be read', async () => {
  const page = await openPage(LESSON, { javaScriptEnabled: false });
  await textOf(page.getByRole('group', { name: 'Example: erased.cpp' })).toContain('21.5 degrees');
  await page.getByText('show the result').click();
  expect(await page.getByText(SPOILER).isVisible()).toBe(true);
  await page.getByText('Show the solution').filter({ visible: true }).first().click();
  await textOf(page.getByRole('main')).toContain('There is only one int');
  expect(await page.getByRole('button').count()).toBe(0);
});

test('in print, the lesson has its results and no controls', async () => {
  const page = await openPage(LESSON);
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  expect(await page.getByText(SPOILER).isVisible()).toBe(true);
  expect(await page.getByRole('button').or(page.getByRole('navigation')).count()).toBe(0);
});

test('on a phone no page of the course is wider than the screen, and the menu opens', async () => {
  const page = await newPage(PHONE);
  const lessons = globSync('lessons/**/index.html', { cwd: inject('dist') });
  for (const path of ['', 'compare/', 'glossary/', 'reference/', ...lessons]) {
    await page.goto(path, { waitUntil: 'domcontentloaded' });
    expect([path, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([
      path,
      PHONE.viewport.width,
    ]);
  }
  await page.getByRole('button', { name: 'Menu' }).tap();
  await page.getByRole('link', { name: 'Glossary' }).tap();
  await page.getByRole('heading', { name: 'Glossary', level: 1 }).waitFor();
});

test('a lesson read to its end loads under 60 KB of script, and no compiler', async () => {
  const page = await newPage({ viewport: { width: 1400, height: 20_000 } });
  const responses = [];
  page.on('response', (response) => responses.push(response));
  await page.goto(LESSON);
  await page.locator('astro-island[ssr]').first().waitFor({ state: 'detached' });
  await page.waitForLoadState('networkidle');

  const scripts = responses.filter((response) => response.url().endsWith('.js'));
  const inline = await page.locator('script:not([src])').allTextContents();
  const bodies = [inline.join(''), ...(await Promise.all(scripts.map((response) => response.body())))];
  expect(bodies.reduce((sum, body) => sum + gzipSync(body).length, 0)).toBeLessThan(60_000);
  expect(responses.map((response) => response.url()).filter((url) => /\.(bin|wasm)$/.test(url))).toEqual([]);
});

test('the chosen theme is kept', async () => {
  const page = await openPage('', { colorScheme: 'light' });
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  await page.goto(LESSON);
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
});

test('the licences page has the compiler, the fonts and what is bundled', async () => {
  const page = await openPage('licences/');
  const text = await page.getByRole('main').textContent();
  for (const part of ['LLVM Exceptions', 'Rich Felker', 'SIL OPEN FONT', 'monaco-editor', 'preact']) {
    expect(text).toContain(part);
  }
});

test.each(['', 'lessons/', LESSON, 'glossary/', 'compare/', 'reference/strict-aliasing/', '404.html'])(
  'axe finds no serious fault in /%s',
  async (path) => expect(await accessibilityFaults(await openPage(path))).toEqual([]),
);
