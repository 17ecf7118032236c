import type { Compiler } from '../../compiler/compilation.ts';
import type { RunRequest } from '../../result.ts';
import { runObserved } from '../../run.ts';
import type { Recording, RecordOptions } from '../snapshot.ts';
import { Recorder } from './recorder.ts';

/** Runs a program as `run` does, with the same result, and keeps its steps. */
export async function record(compiler: Compiler, request: RunRequest, options: RecordOptions = {}): Promise<Recording> {
  const recorder = request.optimize ? undefined : new Recorder(options);
  const result = await runObserved(compiler, request, {}, recorder);
  return { result, trace: recorder?.trace };
}
