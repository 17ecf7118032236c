/** The deck that the build made from the course, whichever cards it holds. */
import { expect, test } from 'vitest';
import { loadCourse } from '../../site/content/course.ts';
import type { Deck } from '../../site/review/deck/deck.ts';
import { openPage, PHONE } from './harness.ts';
import { download } from './progress-page.ts';

const cards = loadCourse().lessons.flatMap((lesson) => lesson.cards);

test('every card opens on a phone, with its memory picture, and no compiler is fetched', async () => {
  const page = await openPage('review/#cards', { ...PHONE, serviceWorkers: 'block' });
  await page.getByRole('searchbox', { name: 'Search the cards' }).waitFor();
  const rows = page.getByRole('main').locator('details');
  await rows.evaluateAll((all) => all.forEach((row) => row.setAttribute('open', '')));
  await expect
    .poll(() => page.getByRole('link', { name: /^Lesson: / }).count(), { timeout: 90_000 })
    .toBe(cards.length);

  const codeCards = cards.filter((card) => 'program' in card);
  const deck: Deck = await (await page.request.get('review/deck.json')).json();
  const built = deck.chapters.flatMap(({ lessons }) => lessons.flatMap((lesson) => lesson.cards));
  const pictured = built.filter(({ code }) => code?.memory);
  expect(pictured.length).toBeGreaterThan(codeCards.length / 2);
  expect(await page.getByRole('link', { name: 'Open in the playground' }).count()).toBe(codeCards.length);
  expect(await page.getByRole('figure', { name: 'Memory' }).count()).toBe(pictured.length);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
  const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect(fetched.filter((url) => /wasm|monaco|compiler/i.test(url))).toEqual([]);
  expect(page.workers()).toEqual([]);
});

test('the Anki file holds every card once', async () => {
  const page = await openPage('review/#data');
  const guids = (await download(page, 'Export for Anki')).match(/^"voidstar:[^"]+"/gm);
  expect(guids).toEqual(cards.map(({ id }) => `"voidstar:${id}"`));
});
