import type { Collection, Item } from './collection.ts';
import { dayStart } from './day.ts';

/** Cards in the chosen chapters that are not suspended. */
export function activeItems({ items, settings }: Collection): Item[] {
  return items.filter(({ suspended, chapter }) => !suspended && !settings.chaptersOff.has(chapter.id));
}

export function lessonItems({ items }: Collection, lesson: string): Item[] {
  return items.filter((item) => !item.suspended && item.lesson.id === lesson);
}

/** The new cards that the reader may be shown, the most wanted first. Someone who has read nothing gets them all. */
export function waitingItems(collection: Collection): Item[] {
  const takeAll = collection.settings.unfinishedLessons || !collection.anyLessonFinished;
  const rank = ({ missed, lessonFinished }: Item): number => (missed ? 0 : lessonFinished ? 1 : 2);
  return activeItems(collection)
    .filter((item) => !item.schedule && (takeAll || rank(item) < 2))
    .sort((a, b) => rank(a) - rank(b));
}

function newCardsLeft({ items, settings, now }: Collection): number {
  const today = dayStart(now);
  const begunToday = items.filter(({ reviews }) => reviews[0]?.at >= today && reviews[0].at < dayStart(now, 1));
  return Math.max(0, settings.newPerDay - begunToday.length);
}

/** A card that waits for days is due from the morning of its day, but never again on the day of its last review. */
export function isDue({ schedule, reviews, missed }: Item, now: number): boolean {
  if (!schedule) return false;
  return missed || schedule.learning || (schedule.due < dayStart(now, 1) && reviews.at(-1)!.at < dayStart(now));
}

/**
 * Today's cards in order: those of missed exercises, the due ones, the new ones, and last those whose step of minutes
 * has not yet passed, so that a sitting can be finished without waiting. It depends on nothing but the store and the
 * time, and so is the same after a reload or on another device.
 *
 * A reader who asks for one lesson gets all of its new cards, whatever the settings.
 */
export function buildQueue(collection: Collection, lesson?: string): Item[] {
  const { now } = collection;
  const items = lesson === undefined ? activeItems(collection) : lessonItems(collection, lesson);
  const due = items.filter((item) => isDue(item, now)).sort((a, b) => a.schedule!.due - b.schedule!.due);
  const fresh =
    lesson === undefined
      ? waitingItems(collection).slice(0, newCardsLeft(collection))
      : items.filter(({ schedule }) => !schedule);
  const rank = ({ missed, schedule }: Item): number => (missed ? 0 : schedule?.learning && schedule.due > now ? 2 : 1);
  return [...due, ...fresh].sort((a, b) => rank(a) - rank(b));
}
