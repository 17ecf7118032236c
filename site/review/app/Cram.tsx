/** Runs through cards whether or not they are due. It writes only its own place, never a review. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { count } from '../../../playground/ui/text.tsx';
import { progress } from '../../progress/index.ts';
import type { Collection, Item } from '../schedule/collection.ts';
import { Flashcard, type Choice } from './Flashcard.tsx';
import { Finished, Sitting } from './Sitting.tsx';

/** A forgotten card comes back after this many others. */
const RETRY_AFTER = 5;

const cram = progress.table('cram');

function startCram(items: Item[]): void {
  const drawn = items.map(({ card }) => ({ id: card.id, lot: Math.random() })).sort((a, b) => a.lot - b.lot);
  cram.set('current', { remaining: drawn.map(({ id }) => id), total: drawn.length });
  location.hash = 'cram';
}

export function CramButton({ items }: { items: Item[] }): JSX.Element | null {
  if (items.length === 0) return null;
  return (
    <button type="button" class="button" onClick={() => startCram(items)}>
      Cram {count(items.length, 'card')}
    </button>
  );
}

/** The cards that the cram under way has still to show. */
export function cramQueue({ items }: Collection): Item[] {
  const byId = new Map(items.map((item) => [item.card.id, item]));
  return (cram.get('current')?.remaining ?? []).flatMap((id) => byId.get(id) ?? []);
}

export function Cram({ collection }: { collection: Collection }): JSX.Element {
  const queue = cramQueue(collection);
  const total = cram.get('current')?.total ?? 0;
  const [earlier, setEarlier] = useState<string[][]>([]);
  const ids = queue.map(({ card }) => card.id);
  const [current, ...rest] = ids;

  function moveTo(remaining: string[], history = [...earlier, ids]): void {
    cram.set('current', { remaining, total });
    setEarlier(history);
  }

  const retry = [...rest.slice(0, RETRY_AFTER), current, ...rest.slice(RETRY_AFTER)];
  const choices: Choice[] = [
    { label: 'Again', detail: 'ask me soon', tone: 'bad', choose: () => moveTo(retry) },
    { label: 'Got it', detail: 'put it away', tone: 'good', choose: () => moveTo(rest) },
  ];
  const undo = earlier.length > 0 ? () => moveTo(earlier.at(-1)!, earlier.slice(0, -1)) : undefined;
  return (
    <Sitting done={total - queue.length} left={queue.length} mode="cram" undo={undo}>
      {queue.length > 0 ? (
        <Flashcard key={`${current} ${earlier.length}`} item={queue[0]} choices={choices} />
      ) : (
        <Finished title="Cram finished">
          <p>Your schedule is as it was.</p>
          <a class="button primary" href="#today">
            Back to review
          </a>
        </Finished>
      )}
    </Sitting>
  );
}
