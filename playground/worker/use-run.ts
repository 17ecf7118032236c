import { useRef, useState } from 'preact/hooks';
import { openTrace, type RecordOptions, type Replay, type RunRequest, type RunResult } from '../../runtime/index.ts';
import { messageOf } from '../ui/text.tsx';
import { runner, RunStopped } from './client.ts';

/** A finished run of a program. */
export interface Run {
  program: RunRequest;
  result: RunResult;
  replay?: Replay;
  /** The library's steps were recorded too. */
  library?: boolean;
}

export interface Running {
  /** The last run that finished. It stays while the next is under way. */
  run?: Run;
  state: 'idle' | 'busy' | 'stopped' | 'failed';
  failure?: string;
  start(program: RunRequest, options?: RecordOptions): void;
  /** Shows this run, or none, and forgets one that is under way. */
  show(run: Run | undefined): void;
}

export function outcomeOfError(error: unknown): Pick<Running, 'state' | 'failure'> {
  return error instanceof RunStopped ? { state: 'stopped' } : { state: 'failed', failure: messageOf(error) };
}

export function useRun(initial?: Run): Running {
  const [status, setStatus] = useState<Omit<Running, 'start' | 'show'>>({ run: initial, state: 'idle' });
  const awaited = useRef<Promise<unknown>>();

  async function start(program: RunRequest, options?: RecordOptions): Promise<void> {
    const job = (awaited.current = runner.record(program, options));
    setStatus(({ run }) => ({ run, state: 'busy' }));
    try {
      const { result, trace } = await job;
      if (awaited.current === job)
        show({ program, result, library: options?.library, replay: trace && openTrace(trace) });
    } catch (error) {
      if (awaited.current !== job) return;
      setStatus(outcomeOfError(error));
    }
  }

  function show(run: Run | undefined): void {
    awaited.current = undefined;
    setStatus({ run, state: 'idle' });
  }

  return { ...status, start, show };
}
