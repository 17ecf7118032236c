// Stands in for the parts of the runtime that have not landed.
import * as runtime from '../../../runtime/index.ts';
import type { CodeReport, Compiler, Recording, Replay, RunRequest, RunResult, Trace } from '../../../runtime/index.ts';

const absent = (name: string) => (): never => {
  throw new Error(`the runtime has no ${name}() yet`);
};
const api = { ...runtime } as Record<string, unknown>;
export const run = (api.run ?? absent('run')) as (c: Compiler, r: RunRequest) => Promise<RunResult>;
export const record = (api.record ?? (async (c: Compiler, r: RunRequest) => ({ result: await run(c, r) }))) as (
  c: Compiler,
  r: RunRequest,
  o: object,
) => Promise<Recording>;
export const describeCode = (api.describeCode ?? absent('describeCode')) as (
  c: Compiler,
  r: RunRequest,
) => Promise<CodeReport>;
export const openTrace = (api.openTrace ?? absent('openTrace')) as (trace: Trace) => Replay;
export const canTrace = 'record' in api;
