import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DAY } from '../../site/review/schedule/day.ts';
import { accessibilityFaults, textOf } from './harness.ts';
import { download, importProgress, storedReviews } from './progress-page.ts';
import { cardOf, currentCard, follow, openReview, press, reviewProfile, sit, START } from './review-page.ts';

const FILE = readFileSync('tests/fixtures/progress-v1.json', 'utf8');

async function answer(page, grade: string) {
  await press(page, 'Show answer');
  await press(page, grade);
}

test('two tabs share one sitting, and lose none of each other’s answers', async () => {
  const left = await openReview('study');
  const right = await left.context().newPage();
  await right.goto('review/#study');
  await press(right, 'Show answer');
  await answer(left, 'Good');
  await textOf(cardOf(right)).toContain('Use […]');
  await answer(right, 'Easy');
  await textOf(cardOf(left)).toContain('Ask round-trip?');
  expect(await storedReviews(left)).toHaveLength(2);
});

test('a change of time zone neither repeats nor drops a card', async () => {
  const berlin = await openReview('lesson=tags');
  await sit(berlin, () => '3');
  const storageState = await berlin.context().storageState();
  const tokyo = await openReview('lesson=tags', { storageState, timezoneId: 'Asia/Tokyo' }, START + DAY / 2);
  expect(await currentCard(tokyo)).toBeNull();
  await tokyo.clock.setFixedTime(START + 2 * DAY);
  await tokyo.reload();
  expect(await sit(tokyo, () => '3')).toHaveLength(5);
});

test.each([
  [
    'blocks storage',
    () => {
      const get = () => {
        throw new DOMException('Denied', 'SecurityError');
      };
      Object.defineProperty(window, 'localStorage', { get });
    },
  ],
  [
    'storage is full',
    () => {
      for (let size = 2 ** 22, key = 0; size >= 1;) {
        try {
          localStorage.setItem(`filler-${key++}`, 'x'.repeat(size));
        } catch {
          size /= 2;
        }
      }
    },
  ],
])('where the browser says “%s”, review works on, says so, and can still export', async (cause, refuse) => {
  const page = await reviewProfile();
  await page.addInitScript(refuse);
  await page.goto('review/#study');
  await answer(page, 'Good');
  expect(await currentCard(page)).toBe('cast-back');
  await textOf(page.getByRole('alert')).toMatch(new RegExp(`cannot be saved.*${cause}`));
  expect(await download(page, 'Export it to a file')).toContain(`"holds@${START}"`);
  await press(page, 'Dismiss');
  await answer(page, 'Good');
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('a damaged or newer file is refused with the cause, and changes nothing', async () => {
  const page = await openReview('data');
  await importProgress(page, FILE.replace('"value": false', '"valeu": false'));
  await textOf(page.getByRole('alert')).toContain('mine.json was not imported: the record “review/chapter/unions”');
  await importProgress(page, FILE.replace('"version": 1', '"version": 2'));
  await textOf(page.getByRole('alert')).toContain('newer release');
  expect(await storedReviews(page)).toEqual([]);
});

test('an import keeps both versions of a draft, as text, and erasing removes everything', async () => {
  const page = await openReview('data');
  await importProgress(page, FILE);
  await textOf(page.getByRole('main')).toContain('1 finished lesson, 1 answer, 1 draft and 2 reviews');
  await importProgress(page, FILE.replace('1803902350000', '1803902340000').replace('// caf', '<b>caf'));
  await textOf(page.getByRole('status')).toContain('1 older version');
  await page.getByText('exercise/fix-cast').first().click();
  await textOf(page.getByRole('main')).toContain('<b>café');
  expect(await accessibilityFaults(page)).toEqual([]);
  await press(page, 'Use this version');
  const { tables } = JSON.parse(await download(page, 'Export progress'));
  expect(tables.drafts['exercise/fix-cast'].value).toContain('<b>café');

  await press(page, 'Erase everything');
  await page.getByRole('dialog').getByRole('button', { name: 'Erase' }).click();
  await follow(page, 'Today');
  await page.getByRole('heading', { name: '10 cards for today' }).waitFor();
  expect(await storedReviews(page)).toEqual([]);
});
