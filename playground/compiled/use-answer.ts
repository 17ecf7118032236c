import { useEffect, useState } from 'preact/hooks';
import type { RunRequest } from '../../runtime/index.ts';
import { outcomeOfError, type Running } from '../worker/use-run.ts';

export interface Asking<Answer> extends Pick<Running, 'state' | 'failure'> {
  answer?: Answer;
  retry(): void;
}

/** Asks the worker about a program. `known` keeps answers, so that coming back to a tab costs nothing. */
export function useAnswer<Answer>(
  program: RunRequest,
  ask: (program: RunRequest) => Promise<Answer>,
  known: WeakMap<RunRequest, Answer>,
): Asking<Answer> {
  const [attempt, setAttempt] = useState(0);
  const [settled, setSettled] = useState<
    { program: RunRequest; attempt: number } & Pick<Running, 'state' | 'failure'>
  >();

  useEffect(() => {
    if (known.has(program)) return;
    ask(program).then(
      (answer) => {
        known.set(program, answer);
        setSettled({ program, attempt, state: 'idle' });
      },
      (error) => setSettled({ program, attempt, ...outcomeOfError(error) }),
    );
  }, [program, attempt]);

  const retry = (): void => setAttempt(attempt + 1);
  if (known.has(program)) return { state: 'idle', answer: known.get(program), retry };
  return settled?.program === program && settled.attempt === attempt ? { ...settled, retry } : { state: 'busy', retry };
}
