import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Button } from '../../../playground/ui/Button.tsx';
import { Notice } from '../../../playground/ui/Notice.tsx';
import { href } from '../../href.ts';
import type { Deck } from '../deck/deck.ts';
import { createScheduler, type Scheduler } from '../schedule/scheduler.ts';
import { CardList } from './CardList.tsx';
import { Cram } from './Cram.tsx';
import { Data } from './Data.tsx';
import './review.css';
import { useRoute } from './route.ts';
import { Statistics } from './Statistics.tsx';
import { Study } from './Study.tsx';
import { Today } from './Today.tsx';
import { useCollection } from './use-collection.ts';

const PAGES = [
  { view: 'today', label: 'Today', Page: Today },
  { view: 'cards', label: 'Cards', Page: CardList },
  { view: 'statistics', label: 'Statistics', Page: Statistics },
  { view: 'data', label: 'Your data', Page: Data },
];

interface Loaded {
  deck: Deck;
  scheduler: Scheduler;
}

async function load(): Promise<Loaded> {
  // The deck's address does not change with a release, so a cached copy is checked first.
  const download = fetch(href('review/deck.json'), { cache: 'no-cache' });
  const [response, scheduler] = await Promise.all([download, createScheduler()]);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return { deck: await response.json(), scheduler };
}

function Views({ deck, scheduler }: Loaded): JSX.Element {
  const collection = useCollection(deck, scheduler);
  const [view, argument] = useRoute();
  if (view === 'study' || view === 'lesson') {
    return <Study key={argument} {...{ collection, scheduler }} lesson={argument} />;
  }
  if (view === 'cram') return <Cram collection={collection} />;

  const current = PAGES.find((page) => page.view === view) ?? PAGES[0];
  return (
    <>
      <nav class="review-tabs" aria-label="Review">
        {PAGES.map((page) => (
          <a href={`#${page.view}`} aria-current={page === current ? 'page' : undefined}>
            {page.label}
          </a>
        ))}
      </nav>
      <current.Page collection={collection} />
    </>
  );
}

export function ReviewApp(): JSX.Element {
  const [state, setState] = useState<Loaded | 'loading' | 'failed'>('loading');
  useEffect(() => {
    if (state === 'loading') load().then(setState, () => setState('failed'));
  }, [state]);

  return (
    <div class="review needs-script">
      {state === 'loading' && <p role="status">Loading the cards…</p>}
      {state === 'failed' && (
        <Notice problem text="The cards could not be downloaded. Your progress is untouched.">
          <Button label="Try again" look="plain" onClick={() => setState('loading')} />
        </Notice>
      )}
      {typeof state === 'object' && <Views {...state} />}
    </div>
  );
}
