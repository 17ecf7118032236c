import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { progress } from '../../progress/index.ts';
import type { Deck } from '../deck/deck.ts';
import { readCollection, type Collection } from '../schedule/collection.ts';
import { MINUTE } from '../schedule/day.ts';
import type { Scheduler } from '../schedule/scheduler.ts';

/** Follows the store and the clock: a tab left open overnight shows the new day's cards. */
export function useCollection(deck: Deck, scheduler: Scheduler): Collection {
  const read = (): Collection => readCollection(deck, progress, scheduler, Date.now());
  const [collection, setCollection] = useState(read);
  const refresh = (): void => setCollection(read());

  useLayoutEffect(() => {
    // An import in another tab arrives as one event for each record; reading once for them all is enough.
    let pending: ReturnType<typeof setTimeout> | undefined;
    const unsubscribe = progress.subscribe((elsewhere) => {
      clearTimeout(pending);
      if (elsewhere) pending = setTimeout(refresh);
      else refresh();
    });
    return unsubscribe;
  }, []);
  useEffect(() => {
    const timer = setInterval(refresh, MINUTE);
    document.addEventListener('visibilitychange', refresh);
    return () => {
      clearInterval(timer);
      document.removeEventListener('visibilitychange', refresh);
    };
  }, []);
  return collection;
}
