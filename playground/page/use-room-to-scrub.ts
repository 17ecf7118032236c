import { useEffect, useRef } from 'preact/hooks';
import type { Cursor } from '../time/use-cursor.ts';
import { runner } from '../worker/client.ts';

const LONG_RUN_STEPS = 50_000;
const MOVES_BEFORE_RELEASE = 15;

/**
 * A long trace, the pictures drawn from it and Clang are together more than a small device can spare. So once a reader
 * is really exploring one, the idle worker gives its 200 MB back, and the next Run takes a few seconds to start it again.
 */
export function useRoomToScrub(cursor: Cursor | undefined): void {
  const moves = useRef(0);
  useEffect(() => void (moves.current = 0), [cursor?.replay]);
  useEffect(() => {
    if (cursor && cursor.replay.stepCount >= LONG_RUN_STEPS && ++moves.current === MOVES_BEFORE_RELEASE)
      runner.release();
  }, [cursor?.index]);
}
