// Stands in for the parts of the runtime that have not landed.
import * as runtime from '../../runtime/index.ts';
import type { CodeReport, Compiler, Recording, Replay, RunRequest, RunResult, Trace } from '../../runtime/index.ts';

const absent = (name: string) => async (): Promise<never> => {
  throw new Error(`the runtime has no ${name}() yet`);
};
const api = { ...runtime } as Record<string, unknown>;
type Task<T> = (compiler: Compiler, request: RunRequest, options?: object) => Promise<T>;
export const run = (api.run ?? absent('run')) as Task<RunResult>;
export const record = (api.record ??
  (async (c: Compiler, r: RunRequest) => ({ result: await run(c, r) }))) as Task<Recording>;
export const describeCode = (api.describeCode ?? absent('describeCode')) as Task<CodeReport | undefined>;
export const openTrace = api.openTrace as (trace: Trace) => Replay;
