import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../../../playground/ui/Button.tsx';
import { count, Prose } from '../../../playground/ui/text.tsx';
import { progress } from '../../progress/index.ts';
import type { CardCode } from '../deck/deck.ts';
import type { Collection, Item } from '../schedule/collection.ts';
import { daysUntilDue } from '../schedule/statistics.ts';
import { Answer, Program, Text } from './CardFaces.tsx';
import { dueText } from './wording.ts';

function sourceOf(code?: CardCode): string {
  const lines = code?.lines.map((line) => line.map((token) => (typeof token === 'string' ? token : token[0])).join(''));
  return lines?.join('\n') ?? '';
}

function plainText(html: string): string {
  return new DOMParser().parseFromString(html, 'text/html').body.textContent;
}

function matches({ card, lesson }: Item, query: string): boolean {
  if (query.trim() === '') return true;
  const text = `${lesson.title} ${plainText((card.filled ?? card.front) + card.back)} ${sourceOf(card.code)}`;
  return query.split(/\s+/).every((word) => text.toLowerCase().includes(word.toLowerCase()));
}

function Row({ item, now }: { item: Item; now: number }): JSX.Element {
  const [open, setOpen] = useState(false);
  const { card, suspended, schedule } = item;
  const state = suspended ? 'Suspended' : schedule ? `Due ${dueText(daysUntilDue(item, now))}` : 'New';
  // A summary is a button, and must hold no link or block.
  const summary = card.front.replace(/<\/?(?:a|p|pre|ul|ol|li)\b[^>]*>/g, ' ');
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)} data-suspended={suspended || undefined}>
      <summary>
        <span>
          <span dangerouslySetInnerHTML={{ __html: summary }} />
          {card.code && <code class="card-glimpse">{sourceOf(card.code).replace(/^#.*/gm, '')}</code>}
        </span>
        <small>{state}</small>
      </summary>
      {open && (
        <div class="card-answer">
          {card.filled && <Text html={card.filled} />}
          {card.code && <Program code={card.code} revealed />}
          <Answer item={item} />
          <p>
            <Button
              label={suspended ? 'Bring back' : 'Suspend'}
              look="plain"
              onClick={() => progress.table('suspended').set(card.id, !suspended)}
            />
          </p>
        </div>
      )}
    </details>
  );
}

export function CardList({ collection: { items, now } }: { collection: Collection }): JSX.Element {
  const [query, setQuery] = useState('');
  const [onlySuspended, setOnlySuspended] = useState(false);
  const found = items.filter((item) => (item.suspended || !onlySuspended) && matches(item, query));
  const lessons = [...new Set(found.map(({ lesson }) => lesson))];
  return (
    <>
      <div class="card-filters">
        <input
          class="field"
          type="search"
          aria-label="Search the cards"
          placeholder="Search the cards"
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
        <label>
          <input type="checkbox" checked={onlySuspended} onChange={() => setOnlySuspended(!onlySuspended)} /> Only
          suspended
        </label>
        <p class="muted" role="status">
          {count(found.length, 'card')}
        </p>
      </div>
      {lessons.map((lesson) => (
        <section key={lesson.id}>
          <header>
            <h2>
              <Prose text={lesson.title} />
            </h2>
            <a href={`#lesson=${lesson.id}`}>Review these</a>
          </header>
          <div class="review-rows">
            {found.map((item) => item.lesson === lesson && <Row key={item.card.id} {...{ item, now }} />)}
          </div>
        </section>
      ))}
    </>
  );
}
