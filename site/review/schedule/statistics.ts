import type { DeckChapter, DeckLesson } from '../deck/deck.ts';
import type { Collection, Item } from './collection.ts';
import { dayStart, daysBetween } from './day.ts';
import { activeItems, isDue } from './queue.ts';

export const RECALL_DAYS = 30;
const WEAKEST_COUNT = 5;

export interface Recall {
  asked: number;
  recalled: number;
}

/** In how many days a card that has been seen comes up: 0 is today. */
export function daysUntilDue(item: Item, now: number): number {
  return isDue(item, now) ? 0 : Math.max(1, daysBetween(now, item.schedule!.due));
}

/** How many cards fall due on each day, from today. New cards are not counted. */
export function forecast(collection: Collection, days: number): number[] {
  const waits = activeItems(collection).flatMap((item) => (item.schedule ? daysUntilDue(item, collection.now) : []));
  return Array.from({ length: days }, (_, day) => waits.filter((wait) => wait === day).length);
}

/** Counts a card's first answer of each day: getting it right minutes after seeing the back proves little. */
export function recallOf(items: Item[], now: number, days = RECALL_DAYS): Recall {
  const since = dayStart(now, 1 - days);
  const answers = items.flatMap(({ reviews }) =>
    reviews.filter(({ at }, index) => at >= since && (index === 0 || reviews[index - 1].at < dayStart(at))),
  );
  return { asked: answers.length, recalled: answers.filter(({ grade }) => grade > 1).length };
}

export function recallByChapter({ deck, items, now }: Collection): (Recall & { chapter: DeckChapter })[] {
  return deck.chapters.map((chapter) => {
    const own = items.filter((item) => item.chapter === chapter);
    return { chapter, ...recallOf(own, now) };
  });
}

export function weakestLessons({ deck, items, now }: Collection): (Recall & { lesson: DeckLesson })[] {
  // Two imagined right answers keep one slip from outranking a lesson that is forgotten again and again.
  const weakness = ({ asked, recalled }: Recall): number => (asked - recalled) / (asked + 2);
  return deck.chapters
    .flatMap(({ lessons }) => lessons)
    .map((lesson) => {
      const own = items.filter((item) => item.lesson === lesson);
      return { lesson, ...recallOf(own, now) };
    })
    .filter((recall) => weakness(recall) > 0)
    .sort((a, b) => weakness(b) - weakness(a))
    .slice(0, WEAKEST_COUNT);
}
