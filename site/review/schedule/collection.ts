import type { Progress } from '../../progress/store.ts';
import { joinId, splitId, type Grade } from '../../progress/tables.ts';
import type { Card, Deck, DeckChapter, DeckLesson } from '../deck/deck.ts';
import type { Review, Schedule, Scheduler } from './scheduler.ts';
import { readSettings, type Settings } from './settings.ts';

/** A card, with all that the store knows about it. */
export interface Item {
  card: Card;
  lesson: DeckLesson;
  chapter: DeckChapter;
  /** In order of time. */
  reviews: Review[];
  /** Absent while the card is new. */
  schedule?: Schedule;
  suspended: boolean;
  lessonFinished: boolean;
  /** One of its exercises has been missed since it was last reviewed. */
  missed: boolean;
}

/** The deck as it stands for this reader at one moment. */
export interface Collection {
  deck: Deck;
  /** In the course's order. History of cards that have left the deck stays in the store, and plays no part. */
  items: Item[];
  settings: Settings;
  anyLessonFinished: boolean;
  now: number;
}

function readReviews(progress: Progress): Map<string, Review[]> {
  const byCard = new Map<string, Review[]>();
  for (const { id, value: grade } of progress.table('reviews').entries()) {
    const [card, at] = splitId(id);
    if (!byCard.has(card)) byCard.set(card, []);
    byCard.get(card)!.push({ at: Number(at), grade });
  }
  for (const reviews of byCard.values()) reviews.sort((a, b) => a.at - b.at);
  return byCard;
}

function readMisses(progress: Progress): Map<string, number> {
  const latest = new Map<string, number>();
  for (const { id, value } of progress.table('answers').entries()) {
    const [exercise] = splitId(id);
    latest.set(exercise, Math.max(value.missedAt, latest.get(exercise) ?? 0));
  }
  return latest;
}

export function readCollection(deck: Deck, progress: Progress, scheduler: Scheduler, now: number): Collection {
  const reviewsByCard = readReviews(progress);
  const misses = readMisses(progress);
  const isFinished = (lesson: DeckLesson): boolean => progress.lessons.get(lesson.id)?.finished === true;

  const items = deck.chapters.flatMap((chapter) =>
    chapter.lessons.flatMap((lesson) =>
      lesson.cards.map((card): Item => {
        const reviews = reviewsByCard.get(card.id) ?? [];
        const lastReview = reviews.at(-1)?.at ?? 0;
        return {
          card,
          lesson,
          chapter,
          reviews,
          schedule: reviews.length > 0 ? scheduler.schedule(reviews) : undefined,
          suspended: progress.table('suspended').get(card.id) === true,
          lessonFinished: isFinished(lesson),
          missed: card.exercises.some((exercise) => (misses.get(exercise) ?? 0) > lastReview),
        };
      }),
    ),
  );
  const anyLessonFinished = items.some(({ lessonFinished }) => lessonFinished);
  return { deck, items, settings: readSettings(progress), anyLessonFinished, now };
}

/** A review comes after the card's others, even when the clock was put back in between. */
function nextReviewTime({ reviews }: Item, now: number): number {
  return Math.max(now, (reviews.at(-1)?.at ?? 0) + 1);
}

/** How long the card would wait after this grade. */
export function intervalAfter(item: Item, grade: Grade, scheduler: Scheduler, now: number): number {
  const at = nextReviewTime(item, now);
  return scheduler.schedule([...item.reviews, { at, grade }]).due - at;
}

/** Returns the time of the review, by which `forgetReview` finds it. */
export function recordReview(progress: Progress, item: Item, grade: Grade, now: number): number {
  const at = nextReviewTime(item, now);
  progress.table('reviews').set(joinId(item.card.id, at), grade);
  return at;
}

export function forgetReview(progress: Progress, card: string, at: number): void {
  progress.table('reviews').delete(joinId(card, at));
}
