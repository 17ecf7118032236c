import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { count } from '../../../playground/ui/text.tsx';
import { progress } from '../../progress/index.ts';
import type { Grade } from '../../progress/tables.ts';
import { forgetReview, intervalAfter, recordReview, type Collection, type Item } from '../schedule/collection.ts';
import { dayStart } from '../schedule/day.ts';
import { activeItems, buildQueue, lessonItems } from '../schedule/queue.ts';
import type { Scheduler } from '../schedule/scheduler.ts';
import { recallOf } from '../schedule/statistics.ts';
import { CramButton } from './Cram.tsx';
import { Flashcard, type Choice } from './Flashcard.tsx';
import { NextReview } from './NextReview.tsx';
import { Finished, Sitting } from './Sitting.tsx';
import { intervalText } from './wording.ts';

const GRADES: (Pick<Choice, 'label' | 'tone'> & { grade: Grade })[] = [
  { grade: 1, label: 'Again', tone: 'bad' },
  { grade: 2, label: 'Hard' },
  { grade: 3, label: 'Good', tone: 'good' },
  { grade: 4, label: 'Easy' },
];

/** Something that can be undone: a review, or without a time, a suspension. */
interface Action {
  card: string;
  reviewedAt?: number;
}

interface Props {
  collection: Collection;
  scheduler: Scheduler;
  /** Only this lesson's cards. */
  lesson?: string;
}

function badgeOf({ missed, schedule }: Item): string | undefined {
  return missed ? 'From a missed exercise' : !schedule ? 'New' : schedule.learning ? 'Once more' : undefined;
}

function todaysReviews(items: Item[], now: number): Action[] {
  return items
    .flatMap(({ card, reviews }) => reviews.map(({ at }) => ({ card: card.id, reviewedAt: at })))
    .filter(({ reviewedAt }) => reviewedAt >= dayStart(now))
    .sort((a, b) => a.reviewedAt - b.reviewedAt);
}

export function Study({ collection, scheduler, lesson }: Props): JSX.Element {
  const { now } = collection;
  const items = lesson === undefined ? activeItems(collection) : lessonItems(collection, lesson);
  const queue = buildQueue(collection, lesson);
  // Starts from the store, so that undo still works after a reload.
  const [actions, setActions] = useState(() => todaysReviews(items, now));

  // The card being read stays up when the clock or another tab reorders the queue.
  const held = useRef<string>();
  const item = queue.find(({ card }) => card.id === held.current) ?? queue.at(0);
  held.current = item?.card.id;

  function did(action: Action): void {
    held.current = undefined;
    setActions([...actions, action]);
  }

  function undo(): void {
    const { card, reviewedAt } = actions.at(-1)!;
    if (reviewedAt === undefined) progress.table('suspended').delete(card);
    else forgetReview(progress, card, reviewedAt);
    held.current = card;
    setActions(actions.slice(0, -1));
  }

  function suspend({ card }: Item): void {
    progress.table('suspended').set(card.id, true);
    did({ card: card.id });
  }

  const choicesFor = (item: Item): Choice[] =>
    GRADES.map(({ grade, ...look }) => ({
      ...look,
      detail: intervalText(intervalAfter(item, grade, scheduler, now)),
      choose: () => did({ card: item.card.id, reviewedAt: recordReview(progress, item, grade, Date.now()) }),
    }));

  const settled = items.filter((other) => !queue.includes(other));
  const today = recallOf(settled, now, 1);
  return (
    <Sitting
      done={today.asked}
      left={queue.length}
      undo={actions.length > 0 ? undo : undefined}
      suspend={item && (() => suspend(item))}
    >
      {item ? (
        <Flashcard
          key={`${item.card.id} ${item.reviews.length}`}
          item={item}
          badge={badgeOf(item)}
          choices={choicesFor(item)}
        />
      ) : (
        <Finished title={lesson === undefined ? 'Done for today' : 'Nothing more is due from this lesson'}>
          {today.asked > 0 && (
            <p>
              You recalled {today.recalled} of {count(today.asked, 'card')} at the first try.
            </p>
          )}
          <NextReview collection={collection} />
          <p class="review-buttons">
            <a class="button primary" href="#today">
              Back to review
            </a>
            <CramButton items={items} />
          </p>
        </Finished>
      )}
    </Sitting>
  );
}
