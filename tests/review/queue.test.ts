import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { readFileSync } from 'node:fs';
import { intervalText } from '../../site/review/app/wording.ts';
import { intervalAfter, readCollection, recordReview } from '../../site/review/schedule/collection.ts';
import { DAY, dayStart, MINUTE } from '../../site/review/schedule/day.ts';
import { buildQueue } from '../../site/review/schedule/queue.ts';
import { createScheduler } from '../../site/review/schedule/scheduler.ts';
import { SETTING } from '../../site/review/schedule/settings.ts';
import { forecast, recallByChapter, weakestLessons } from '../../site/review/schedule/statistics.ts';
import { importInto, openTab } from '../progress/storage.ts';
import { deck } from './sample-deck.ts';

const scheduler = await createScheduler();
const [AGAIN, GOOD, EASY] = [1, 3, 4];
let progress;

beforeEach(() => {
  vi.stubEnv('TZ', 'Europe/Berlin');
  vi.useFakeTimers({ now: new Date('2027-03-01T12:00Z'), toFake: ['Date'] });
  progress = openTab();
  progress.settings.set(SETTING.newPerDay, 3);
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

const collection = (of = deck) => readCollection(of, progress, scheduler, Date.now());
const itemOf = (id, of = deck) => collection(of).items.find(({ card }) => card.id === id)!;
const queue = (lesson?: string, of = deck) => buildQueue(collection(of), lesson).map(({ card }) => card.id);
const wait = (time) => vi.setSystemTime(Date.now() + time);
function answer(id, grade) {
  recordReview(progress, itemOf(id), grade, Date.now());
  wait(1000);
}

describe('new cards', () => {
  test('come in the course’s order to a reader who has read nothing, up to the daily limit', () => {
    expect(queue()).toEqual(['holds', 'cast-back', 'round-trip']);
    queue().forEach((id) => answer(id, GOOD));
    expect(queue()).toEqual([]);
    wait(DAY);
    expect(queue()).toEqual(['punned', 'guilty', 'tag-1']);
  });

  test('come from finished lessons, and from others only when asked for', () => {
    progress.settings.set(SETTING.newPerDay, 6);
    progress.lessons.set('tags', { finished: true });
    expect(queue()).toEqual(['tag-1', 'tag-2', 'tag-3', 'tag-4', 'tag-5']);
    progress.settings.set(SETTING.unfinishedLessons, true);
    expect(queue().slice(4)).toEqual(['tag-5', 'holds']);
  });

  test('leave out suspended cards and chapters that are off', () => {
    progress.settings.set(SETTING.chapter('pointers'), false);
    progress.table('suspended').set('member-2', true);
    expect(queue()).toEqual(['member-1', 'member-3', 'member-4']);
  });

  test('all come to a reader who asks for their lesson', () => {
    progress.settings.set(SETTING.chapter('pointers'), false);
    expect(queue('tags')).toHaveLength(5);
  });
});

test('each grade shows the wait that it then gives', () => {
  const waits = [1, 2, 3, 4].map((grade) => intervalAfter(itemOf('holds'), grade, scheduler, Date.now()));
  expect(waits.map(intervalText)).toEqual(['10 min', '15 min', '2 days', '8 days']);
  const now = Date.now();
  answer('holds', EASY);
  expect(itemOf('holds').schedule).toEqual({ due: now + waits[3], learning: false });
});

test('a forgotten card waits at the end of the queue, and moves up when its minutes have passed', () => {
  answer('holds', AGAIN);
  expect(queue()).toEqual(['cast-back', 'round-trip', 'holds']);
  wait(10 * MINUTE);
  expect(queue()).toEqual(['holds', 'cast-back', 'round-trip']);
});

test('a missed exercise brings its card to the front, new or not, until it is reviewed', () => {
  progress.lessons.set('tags', { finished: true });
  for (const hash of ['while new', 'while scheduled']) {
    progress.answers.update('pick-member', hash, { outcome: 'missed' });
    expect(queue()[0]).toBe('active');
    wait(1000);
    answer('active', EASY);
    expect(queue()).not.toContain('active');
    wait(DAY);
  }
});

test('history follows a card that is edited or moved, and waits for one that is removed', () => {
  progress.settings.set(SETTING.newPerDay, 0);
  answer('holds', GOOD);
  wait(2 * DAY);
  const changed = structuredClone(deck);
  const holds = changed.chapters[0].lessons[0].cards.shift()!;
  expect(queue(undefined, changed)).toEqual([]);
  changed.chapters[1].lessons[0].cards.push({ ...holds, front: 'Reworded' });
  expect(queue(undefined, changed)).toEqual(['holds']);
  expect(itemOf('holds', changed).schedule).toEqual(itemOf('holds').schedule);
});

test('the day turns at four in the morning, summer time or not', () => {
  const start = (time, days?) => new Date(dayStart(Date.parse(time), days)).toISOString();
  expect(start('2027-03-02T02:59Z')).toBe('2027-03-01T03:00:00.000Z');
  expect(start('2027-03-02T03:00Z')).toBe('2027-03-02T03:00:00.000Z');
  expect(start('2027-03-27T12:00Z', 1)).toBe('2027-03-28T02:00:00.000Z');
});

test.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago', 'Asia/Kathmandu'])(
  'a move to %s keeps the schedule',
  async (zone) => {
    queue().forEach((id) => answer(id, GOOD));
    wait(2 * DAY);
    queue().forEach((id) => answer(id, GOOD));
    const schedules = async () =>
      readCollection(deck, progress, await createScheduler(), Date.now()).items.map(({ schedule }) => schedule);
    const before = await schedules();
    vi.stubEnv('TZ', zone);
    expect(await schedules()).toEqual(before);
    expect(queue()).toEqual([]);
  },
);

test('a review made after the clock was put back still counts as the latest', () => {
  answer('holds', GOOD);
  wait(-3 * DAY);
  answer('holds', AGAIN);
  expect(itemOf('holds').reviews.map(({ grade }) => grade)).toEqual([GOOD, AGAIN]);
});

test('a version 1 file gives the schedule that it gave when it was written', async () => {
  await importInto(progress, readFileSync('tests/fixtures/progress-v1.json'));
  expect(new Date(itemOf('holds').schedule!.due).toISOString()).toBe('2027-03-14T12:00:00.000Z');
  vi.setSystemTime(new Date('2027-03-14T08:00Z'));
  expect(queue()).toEqual(['holds', 'round-trip', 'punned']);
});

test('statistics count each card’s first answer of a day', () => {
  answer('holds', GOOD);
  answer('cast-back', EASY);
  for (const id of ['round-trip', 'tag-1', 'tag-2']) answer(id, AGAIN);
  for (const id of ['round-trip', 'tag-1']) answer(id, GOOD);

  expect(forecast(collection(), 9)).toEqual([1, 2, 1, 0, 0, 0, 0, 0, 1]);
  expect(recallByChapter(collection())).toMatchObject([{ asked: 5, recalled: 2 }, { asked: 0 }]);
  expect(weakestLessons(collection()).map(({ lesson }) => lesson.id)).toEqual(['tags', 'casting']);
  wait(30 * DAY);
  expect(weakestLessons(collection())).toEqual([]);
});
