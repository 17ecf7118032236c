import type { JSX } from 'preact';
import { count, Prose } from '../../../playground/ui/text.tsx';
import type { Collection } from '../schedule/collection.ts';
import { dayStart } from '../schedule/day.ts';
import { lessonItems } from '../schedule/queue.ts';
import { forecast, RECALL_DAYS, recallByChapter, weakestLessons } from '../schedule/statistics.ts';
import { CramButton } from './Cram.tsx';
import './statistics.css';

const FORECAST_DAYS = 14;

function Forecast({ collection }: { collection: Collection }): JSX.Element {
  const counts = forecast(collection, FORECAST_DAYS);
  const tallest = Math.max(1, ...counts);
  return (
    <ol class="panel forecast" aria-label="Cards due each day">
      {counts.map((due, day) => {
        const date = new Date(dayStart(collection.now, day));
        const name = date.toLocaleDateString('en', { weekday: 'long', month: 'long', day: 'numeric' });
        return (
          <li>
            <span class="visually-hidden">
              {day === 0 ? 'Today' : name}: {count(due, 'card')}
            </span>
            <span class="forecast-bar" style={`--share:${due / tallest}`} aria-hidden="true">
              {due > 0 && <b>{due}</b>}
            </span>
            <span aria-hidden="true">{name[0]}</span>
            <span aria-hidden="true">{date.getDate()}</span>
          </li>
        );
      })}
    </ol>
  );
}

function RecallByChapter({ collection }: { collection: Collection }): JSX.Element {
  return (
    <ul class="review-rows recall" aria-label="Recall by chapter">
      {recallByChapter(collection).map(({ chapter, asked, recalled }) => (
        <li>
          <span>
            <Prose text={chapter.title} />
          </span>
          {asked > 0 ? (
            <>
              <small>
                <strong>{Math.round((100 * recalled) / asked)}%</strong> of {count(asked, 'answer')}
              </small>
              <progress aria-hidden="true" max={asked} value={recalled} />
            </>
          ) : (
            <small>No answers</small>
          )}
        </li>
      ))}
    </ul>
  );
}

function WeakestTopics({ collection }: { collection: Collection }): JSX.Element {
  const weakest = weakestLessons(collection);
  if (weakest.length === 0)
    return <p class="muted">None so far. Lessons whose cards you forget will be listed here.</p>;
  return (
    <ol class="review-rows" aria-label="Weakest topics">
      {weakest.map(({ lesson, asked, recalled }) => (
        <li>
          <span>
            <a href={lesson.href}>
              <Prose text={lesson.title} />
            </a>
            <small>
              Forgot {asked - recalled} of {asked}
            </small>
          </span>
          <CramButton items={lessonItems(collection, lesson.id)} />
        </li>
      ))}
    </ol>
  );
}

export function Statistics({ collection }: { collection: Collection }): JSX.Element {
  return (
    <>
      <section>
        <h2>Due in the next two weeks</h2>
        <Forecast collection={collection} />
      </section>
      <section>
        <h2>Recall by chapter</h2>
        <p class="muted">
          Your first answer to a card on each of the last {RECALL_DAYS} days. The schedule aims at 90%.
        </p>
        <RecallByChapter collection={collection} />
      </section>
      <section>
        <h2>Weakest topics</h2>
        <WeakestTopics collection={collection} />
      </section>
    </>
  );
}
