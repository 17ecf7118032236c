import { useLayoutEffect, useState } from 'preact/hooks';
import { progress } from './index.ts';

/**
 * Reads from the store, and renders again whenever the store changes. The first render gets undefined, as the
 * built page did, so that hydration finds the markup it expects.
 */
export function useProgress<Value>(read: () => Value): Value | undefined {
  const [revision, setRevision] = useState(0);
  useLayoutEffect(() => {
    const refresh = (): void => setRevision((count) => count + 1);
    refresh();
    return progress.subscribe(refresh);
  }, []);
  return revision === 0 ? undefined : read();
}
