import type { Replay, Trace } from '../../runtime/index.ts';

export function openReplay(trace: Trace): Replay {
  throw new Error(`This build cannot replay a trace of version ${trace.version}.`);
}
