export const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;

/** A sitting that runs past midnight belongs to the evening on which it began. */
const FIRST_HOUR = 4;

/**
 * When the reader's day began, or when a later one will. Only instants are stored; days are worked out afresh in the
 * present time zone, so travel and summer time cannot corrupt anything.
 */
export function dayStart(now: number, daysAhead = 0): number {
  const date = new Date(now);
  const day = date.getDate() + daysAhead - (date.getHours() < FIRST_HOUR ? 1 : 0);
  return new Date(date.getFullYear(), date.getMonth(), day, FIRST_HOUR).getTime();
}

/** Rounds, because a day on which the clocks change is not 24 hours long. */
export function daysBetween(from: number, to: number): number {
  return Math.round((dayStart(to) - dayStart(from)) / DAY);
}
