import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Prose } from '../../../playground/ui/text.tsx';
import { progress } from '../../progress/index.ts';
import type { Collection } from '../schedule/collection.ts';
import { isNewPerDay, MAX_NEW_PER_DAY, SETTING } from '../schedule/settings.ts';

export function ChapterChoice({ collection: { deck, items, settings } }: { collection: Collection }): JSX.Element {
  return (
    <section>
      <h2 id="chapters-heading">Chapters</h2>
      <div class="review-rows" role="group" aria-labelledby="chapters-heading">
        {deck.chapters.map((chapter) => {
          const own = items.filter((item) => item.chapter === chapter);
          return (
            <label key={chapter.id}>
              <input
                type="checkbox"
                checked={!settings.chaptersOff.has(chapter.id)}
                onChange={(event) => progress.settings.set(SETTING.chapter(chapter.id), event.currentTarget.checked)}
              />
              <span>
                <Prose text={chapter.title} />
              </span>
              <small>
                {own.filter(({ schedule }) => schedule).length} of {own.length} seen
              </small>
            </label>
          );
        })}
      </div>
    </section>
  );
}

export function NewCardSettings({ collection }: { collection: Collection }): JSX.Element {
  const { settings, anyLessonFinished } = collection;
  /** What has been typed, for as long as it is not a limit. */
  const [rejected, setRejected] = useState<string>();

  function type({ value, valueAsNumber }: HTMLInputElement): void {
    const valid = isNewPerDay(valueAsNumber);
    setRejected(valid ? undefined : value);
    if (valid) progress.settings.set(SETTING.newPerDay, valueAsNumber);
  }

  return (
    <section>
      <h2>New cards</h2>
      <div class="review-rows">
        <label>
          <span>New cards a day, at most</span>
          <input
            class="field"
            type="number"
            inputMode="numeric"
            min={0}
            max={MAX_NEW_PER_DAY}
            value={rejected ?? settings.newPerDay}
            aria-invalid={Boolean(rejected)}
            onInput={(event) => type(event.currentTarget)}
            onBlur={() => setRejected(undefined)}
          />
        </label>
        {anyLessonFinished && (
          <label>
            <input
              type="checkbox"
              checked={settings.unfinishedLessons}
              onChange={(event) => progress.settings.set(SETTING.unfinishedLessons, event.currentTarget.checked)}
            />
            <span>Also take them from lessons that I have not finished</span>
          </label>
        )}
      </div>
      {rejected && (
        <p role="alert">
          The limit is a whole number from 0 to {MAX_NEW_PER_DAY}. It is still {settings.newPerDay}.
        </p>
      )}
      {!anyLessonFinished && (
        <p class="muted">They come in the order of the course. Once you finish a lesson, they follow your reading.</p>
      )}
    </section>
  );
}
