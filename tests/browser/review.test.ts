import { expect, test } from 'vitest';
import { DAY } from '../../site/review/schedule/day.ts';
import { accessibilityFaults, lanUrl, PHONE, textOf } from './harness.ts';
import { download, importProgress, storedReviews } from './progress-page.ts';
import { cardOf, currentCard, follow, openReview, press, reviewProfile, sit, START } from './review-page.ts';

test('five weeks of review move to a fresh profile, which then has the same queue', async () => {
  const laptop = await openReview();
  await laptop.getByRole('spinbutton', { name: 'New cards a day' }).fill('4');
  await follow(laptop, 'Start');
  await cardOf(laptop).waitFor();
  await press(laptop, 'Suspend');

  // Tags are forgotten at each first try, and the rest are known. The clocks change on day 13.
  const keyFor = (card: string, retry: boolean) => (card.startsWith('tag') && !retry ? '1' : '3');
  const daysOf = new Map<string, Set<number>>();
  for (const day of [0, 1, 2, 3, 4, 6, 9, 13, 14, 20, 27, 35]) {
    await laptop.clock.setFixedTime(START + day * DAY);
    await laptop.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    for (const { card } of await sit(laptop, keyFor)) daysOf.set(card, (daysOf.get(card) ?? new Set()).add(day));
  }
  expect(daysOf.has('holds')).toBe(false);
  expect([...daysOf.values()].map(([first]) => first).join('')).toBe('000011112222333');
  expect([...daysOf.get('cast-back')!]).toEqual([0, 2, 13]);
  expect([...daysOf.get('tag-1')!]).toEqual([1, 2, 3, 4, 6, 9, 13, 14, 20, 27, 35]);

  await follow(laptop, 'Back to review');
  await follow(laptop, 'Statistics');
  await textOf(laptop.getByRole('list', { name: 'Weakest topics' })).toMatch(/^On tags\s+Forgot 35 of 35/);
  await textOf(laptop.getByRole('list', { name: 'Recall by chapter' })).toMatch(/Unions\s+100%/);
  await textOf(laptop.getByRole('list', { name: 'Cards due each day' })).toContain('Tuesday, April 20: 5 cards');
  expect(await accessibilityFaults(laptop)).toEqual([]);
  await follow(laptop, 'Your data');
  const file = await download(laptop, 'Export progress');

  const later = START + 60 * DAY;
  const phone = await openReview('data', PHONE, later);
  await importProgress(phone, file);
  await textOf(phone.getByRole('status')).toContain('Imported mine.json');
  await laptop.clock.setFixedTime(later);
  await laptop.reload();
  const queues = [];
  for (const device of [laptop, phone]) {
    await follow(device, 'Today');
    await follow(device, 'Start');
    queues.push(await sit(device, keyFor));
  }
  expect(new Set(queues[0].map(({ card }) => card)).size).toBeGreaterThan(5);
  expect(queues[1]).toEqual(queues[0]);
});

test('each kind of card hides its answer and then shows it, by touch, on a plain LAN address', async () => {
  const page = await reviewProfile(PHONE);
  await page.goto(`${lanUrl}review/#lesson=casting`);
  const answers = ['Tell holds.', 'std::any_cast<int>', '<2.5>', 'Undefined behaviour', 'Line 4'];
  for (const [index, answer] of answers.entries()) {
    await textOf(page.getByRole('status')).toContain(`${answers.length - index} left`);
    expect(await cardOf(page).innerText()).not.toContain(answer);
    await page.getByRole('button', { name: 'Show answer' }).tap();
    await textOf(cardOf(page)).toContain(answer);
    expect(await page.getByRole('link', { name: 'Lesson: On casting' }).getAttribute('href')).toBe('/lessons/casting/');
    if (index >= 2) await textOf(page.getByRole('figure', { name: 'Memory' })).toMatch(/volts[^]*2\.5/);
    if (index === 3) expect(await accessibilityFaults(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
    await page.getByRole('button', { name: 'Good 2 days' }).tap();
  }
  await textOf(page.getByRole('main')).toContain('You recalled 5 of 5 cards');
});

test('a double click turns the card without grading it', async () => {
  const page = await openReview('study');
  await page.getByRole('button', { name: 'Show answer' }).dblclick({ position: { x: 20, y: 20 }, delay: 20 });
  await page.getByRole('region', { name: 'Answer' }).waitFor();
  expect(await storedReviews(page)).toEqual([]);
});

test('a reload keeps the place, and undo takes back reviews and suspensions', async () => {
  const page = await openReview('study');
  await press(page, 'Show answer');
  await press(page, 'Easy 8 days');
  await page.reload();
  expect(await currentCard(page)).toBe('cast-back');
  await page.keyboard.press('3');
  await page.keyboard.press('s');
  expect(await currentCard(page)).toBe('round-trip');
  await page.keyboard.press('Control+z');
  expect(await currentCard(page)).toBe('cast-back');
  await page.keyboard.press('u');
  expect(await currentCard(page)).toBe('holds');
  await page.reload();
  await textOf(cardOf(page)).toMatch(/New\s+Ask holds/);
});

test('a suspended card is found in the list and brought back', async () => {
  const page = await openReview('study');
  await press(page, 'Suspend');
  await follow(page, 'Leave');
  await follow(page, 'Cards');
  await page.getByRole('searchbox', { name: 'Search the cards' }).fill('VOLTS <float*>');
  await textOf(page.getByRole('status')).toBe('3 cards');
  await page.getByRole('searchbox', { name: 'Search the cards' }).clear();
  await page.getByRole('checkbox', { name: 'Only suspended' }).check();
  await page.getByText('Ask holds?').click();
  expect(await accessibilityFaults(page)).toEqual([]);
  await press(page, 'Bring back');
  await follow(page, 'Today');
  await follow(page, 'Start');
  expect(await currentCard(page)).toBe('holds');
});

test('a cram goes through the chosen chapters, survives a reload, and leaves the schedule alone', async () => {
  const page = await openReview();
  await page.getByRole('checkbox', { name: 'Pointers' }).uncheck();
  expect(await accessibilityFaults(page)).toEqual([]);
  await press(page, 'Cram 6 cards');
  const forgotten = await currentCard(page);
  await press(page, 'Show answer');
  await press(page, 'Again');
  await page.reload();
  const asked = (await sit(page, () => '2')).map(({ card }) => card);
  expect(asked.at(-1)).toBe(forgotten);
  expect(asked.sort()).toEqual(['active', 'member-1', 'member-2', 'member-3', 'member-4', 'member-5']);
  expect(await storedReviews(page)).toEqual([]);
});

test('a failed download of the cards can be tried again', async () => {
  const page = await reviewProfile();
  await page.route('**/review/deck.json', (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto('review/');
  await textOf(page.getByRole('alert')).toContain('could not be downloaded');
  await press(page, 'Try again');
  await page.getByRole('heading', { name: '10 cards for today' }).waitFor();
});
