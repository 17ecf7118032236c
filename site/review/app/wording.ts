import { count } from '../../../playground/ui/text.tsx';
import { DAY, MINUTE } from '../schedule/day.ts';

const DAYS_A_MONTH = 365 / 12;

export function intervalText(milliseconds: number): string {
  if (milliseconds < DAY) return `${Math.round(milliseconds / MINUTE)} min`;
  const days = Math.round(milliseconds / DAY);
  // Days for as long as they are readable, so that two grades never show the same rounded wait.
  return days < 100 ? count(days, 'day') : `${Number((days / DAYS_A_MONTH).toFixed(1))} mo`;
}

export function dueText(days: number): string {
  return ['today', 'tomorrow'][days] ?? `in ${days} days`;
}
