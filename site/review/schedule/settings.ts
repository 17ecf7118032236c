import type { Progress } from '../../progress/store.ts';

export const MAX_NEW_PER_DAY = 999;
const DEFAULT_NEW_PER_DAY = 10;

/** Each has a record of its own, so that changes made on two devices both survive a merge. */
export const SETTING = {
  newPerDay: 'review/new-per-day',
  unfinishedLessons: 'review/unfinished-lessons',
  chapter: (id: string): string => `review/chapter/${id}`,
};

export interface Settings {
  newPerDay: number;
  /** Take new cards from lessons that the reader has not finished, too. */
  unfinishedLessons: boolean;
  /** Chapters are on until switched off, so a chapter added to the course joins by itself. */
  chaptersOff: Set<string>;
}

export function isNewPerDay(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= MAX_NEW_PER_DAY;
}

export function readSettings({ settings }: Progress): Settings {
  const newPerDay = settings.get(SETTING.newPerDay);
  const prefix = SETTING.chapter('');
  const switchedOff = settings.entries(prefix).filter(({ value }) => value === false);
  return {
    newPerDay: isNewPerDay(newPerDay) ? newPerDay : DEFAULT_NEW_PER_DAY,
    unfinishedLessons: settings.get(SETTING.unfinishedLessons) === true,
    chaptersOff: new Set(switchedOff.map(({ id }) => id.slice(prefix.length))),
  };
}
