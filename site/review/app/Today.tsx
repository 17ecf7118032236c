import type { JSX } from 'preact';
import { count } from '../../../playground/ui/text.tsx';
import { progress } from '../../progress/index.ts';
import type { Collection, Item } from '../schedule/collection.ts';
import { activeItems, buildQueue, waitingItems } from '../schedule/queue.ts';
import { SETTING } from '../schedule/settings.ts';
import { CramButton, cramQueue } from './Cram.tsx';
import { NextReview } from './NextReview.tsx';
import { ChapterChoice, NewCardSettings } from './Settings.tsx';

const CARDS_A_MINUTE = 3;

function Waiting({ queue, collection }: { queue: Item[]; collection: Collection }): JSX.Element {
  const fresh = queue.filter(({ schedule }) => !schedule).length;
  const missed = queue.filter((item) => item.missed).length;
  const parts = [
    fresh < queue.length && `${queue.length - fresh} to review`,
    fresh > 0 && `${fresh} new`,
    `about ${count(Math.ceil(queue.length / CARDS_A_MINUTE), 'minute')}`,
  ];
  return (
    <>
      <h2>{count(queue.length, 'card')} for today</h2>
      <p class="today-counts">{parts.filter(Boolean).join(' · ')}</p>
      {missed > 0 && <p>First, {count(missed, 'card')} from exercises that you missed.</p>}
      {collection.items.every(({ schedule }) => !schedule) && (
        <p>
          Think of the answer, turn the card, and say how it went: <b>Again</b> if you did not know it, otherwise{' '}
          <b>Hard</b>, <b>Good</b> or <b>Easy</b>. Each card returns shortly before you would forget it.
          {!collection.anyLessonFinished && ' You can start without having read a lesson.'}
        </p>
      )}
      <a class="button primary" href="#study">
        Start
      </a>
    </>
  );
}

function NothingWaiting({ collection }: { collection: Collection }): JSX.Element {
  const active = activeItems(collection);
  if (active.length === 0) {
    return (
      <>
        <h2>No cards are chosen</h2>
        <p>
          Choose a chapter below, or bring back <a href="#cards">a suspended card</a>.
        </p>
      </>
    );
  }
  const nextUnread = waitingItems(collection).length === 0 && active.find(({ schedule }) => !schedule);
  return (
    <>
      <h2>Done for today</h2>
      <NextReview collection={collection} />
      {nextUnread && (
        <>
          <p>You have met every card of the lessons that you finished. Each further lesson adds its own.</p>
          <p class="review-buttons">
            <a class="button primary" href={nextUnread.lesson.href}>
              Read the next lesson
            </a>
            <button type="button" class="button" onClick={() => progress.settings.set(SETTING.unfinishedLessons, true)}>
              Take new cards anyway
            </button>
          </p>
        </>
      )}
    </>
  );
}

export function Today({ collection }: { collection: Collection }): JSX.Element {
  const queue = buildQueue(collection);
  const cramLeft = cramQueue(collection).length;
  return (
    <>
      <section class="panel today">
        {queue.length > 0 ? <Waiting {...{ queue, collection }} /> : <NothingWaiting collection={collection} />}
      </section>
      <ChapterChoice collection={collection} />
      <NewCardSettings collection={collection} />
      <section>
        <h2>Cram</h2>
        <p class="muted">Before a test, go through every card of the chosen chapters. Your schedule stays as it is.</p>
        <p class="review-buttons">
          {cramLeft > 0 && (
            <a class="button" href="#cram">
              Resume, {cramLeft} left
            </a>
          )}
          <CramButton items={activeItems(collection)} />
        </p>
      </section>
    </>
  );
}
