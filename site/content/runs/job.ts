import type { CodeReport, Recording, RunRequest, RunResult } from '../../../runtime/index.ts';

/** What can be asked of a worker, and what comes back. */
export interface Products {
  run: RunResult;
  record: Recording;
  describe: CodeReport | null;
}

export interface Job<Kind extends keyof Products = keyof Products> {
  kind: Kind;
  request: RunRequest;
}
