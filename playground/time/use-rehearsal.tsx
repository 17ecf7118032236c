import { render } from 'preact';
import { useEffect } from 'preact/hooks';
import { MemoryView } from '../memory/MemoryView.tsx';
import { LONG_RUN_STEPS } from '../worker/protocol.ts';
import type { Cursor } from './use-cursor.ts';

const REHEARSALS = 12;

/**
 * The first jumps in a long run would take twice as long as the rest, as their code has yet to be compiled. So until the
 * reader moves, a few steps are drawn where nobody sees them.
 */
export function useRehearsal({ replay, moved }: Cursor): void {
  useEffect(() => {
    if (moved || replay.stepCount < LONG_RUN_STEPS) return;
    const stage = document.createElement('div');
    let left = REHEARSALS;
    let timer = setTimeout(function rehearse() {
      const step = Math.floor((replay.stepCount * left) / (REHEARSALS + 1));
      render(<MemoryView snapshot={replay.snapshotAt(step)} showChanges />, stage);
      render(null, stage);
      if (--left > 0) timer = setTimeout(rehearse);
    });
    return () => clearTimeout(timer);
  }, [replay, moved]);
}
