import type { CodeReport, Recording, RecordOptions, RunRequest, RunResult } from '../../runtime/index.ts';

export interface Answers {
  run: RunResult;
  record: Recording;
  describe: CodeReport | undefined;
}

export interface Job {
  task: keyof Answers;
  request: RunRequest;
  options?: RecordOptions;
}

export type Activity =
  { phase: 'starting' | 'compiling' | 'running' } | { phase: 'downloading'; loaded: number; total: number };

export type WorkerMessage =
  | { type: 'activity'; activity: Activity }
  | { type: 'answer'; answer: Answers[keyof Answers] }
  | { type: 'download-failed'; message: string }
  | { type: 'crashed'; message: string };
