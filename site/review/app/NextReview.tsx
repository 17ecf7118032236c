import type { JSX } from 'preact';
import { count } from '../../../playground/ui/text.tsx';
import type { Collection } from '../schedule/collection.ts';
import { dayStart } from '../schedule/day.ts';
import { activeItems, buildQueue } from '../schedule/queue.ts';
import { daysUntilDue } from '../schedule/statistics.ts';
import { dueText } from './wording.ts';

/** When to come back. */
export function NextReview({ collection }: { collection: Collection }): JSX.Element | null {
  const { now } = collection;
  const waits = activeItems(collection).flatMap((item) => (item.schedule ? daysUntilDue(item, now) : []));
  const candidates = [0, 1, ...(waits.length > 0 ? [Math.min(...waits)] : [])];
  for (const days of candidates) {
    const { length } = buildQueue({ ...collection, now: days === 0 ? now : dayStart(now, days) });
    if (length > 0) {
      return (
        <p>
          Next: {count(length, 'card')} {dueText(days)}.
        </p>
      );
    }
  }
  return null;
}
