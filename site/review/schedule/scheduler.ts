import { DefaultScheduler, State, type DefaultSchedulerCard } from 'ts-fsrs';
import type { Grade } from '../../progress/tables.ts';

export interface Review {
  at: number;
  grade: Grade;
}

export interface Schedule {
  due: number;
  /** On a step of minutes, where others wait for days. */
  learning: boolean;
}

/** A schedule is never stored. It is replayed from the reviews, so merging two histories merges their schedules. */
export interface Scheduler {
  /** `reviews` is in order of time, and not empty. */
  schedule(reviews: Review[]): Schedule;
}

type Memory = DefaultSchedulerCard<'FSRS-6'>;

export async function createScheduler(): Promise<Scheduler> {
  const fsrs = await DefaultScheduler({
    version: 'FSRS-6',
    learningSteps: ['10m'],
    relearningSteps: ['10m'],
    maximumInterval: 365,
    // Two devices must derive the same schedule from the same history.
    enableFuzz: false,
  });
  const replayed = new Map<string, Schedule>();

  function replay(reviews: Review[]): Schedule {
    // Without an id, ts-fsrs calls crypto.randomUUID, which a plain http:// address does not have.
    const unseen: Memory = fsrs.newCard({ cardId: 'card', now: new Date(reviews[0].at) });
    const { dueAt, state } = reviews.reduce<Memory>(
      (card, { at, grade }) => fsrs.review({ card, grade, now: new Date(at) }).card,
      unseen,
    );
    return { due: dueAt.getTime(), learning: state !== State.Review };
  }

  return {
    schedule(reviews) {
      const key = reviews.map(({ at, grade }) => `${at}:${grade}`).join();
      if (!replayed.has(key)) replayed.set(key, replay(reviews));
      return replayed.get(key)!;
    },
  };
}
