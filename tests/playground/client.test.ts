import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { runner, RunStopped } from '../../playground/worker/client.ts';
import type { Job, WorkerMessage } from '../../playground/worker/protocol.ts';

/** Stands in for a worker that hangs or crashes, which the real one cannot be made to do. */
class ScriptedWorker {
  static latest: ScriptedWorker;
  jobs: Job[] = [];
  ended = false;
  onmessage?: (event: { data: WorkerMessage }) => void;
  onerror?: (event: object) => void;

  constructor() {
    ScriptedWorker.latest = this;
  }
  postMessage(job: Job) {
    this.jobs.push(job);
  }
  terminate() {
    this.ended = true;
  }
}

const say = (data: WorkerMessage) => ScriptedWorker.latest.onmessage!({ data });
const program = (source: string) => ({ source, language: 'c' as const });

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('Worker', ScriptedWorker);
});
afterEach(() => vi.useRealTimers());

test('a job that hangs ends as a limit, and the next gets a new worker', async () => {
  const [hung, next] = [runner.run(program('hangs')), runner.describe(program('next'))];
  const first = ScriptedWorker.latest;
  say({ type: 'activity', activity: { phase: 'compiling' } });
  vi.advanceTimersByTime(120_000);

  expect(await hung).toMatchObject({
    status: 'limit',
    message: expect.stringContaining('compiling after 120 seconds'),
  });
  expect(first.ended).toBe(true);
  expect(ScriptedWorker.latest.jobs.map((job) => job.request.source)).toEqual(['next']);
  say({ type: 'answer', answer: undefined, bloated: false });
  await next;
  expect(runner.activity).toBeUndefined();
});

test('a slow download is no limit, and Stop rejects all that waits', async () => {
  const jobs = Promise.allSettled([runner.run(program('a')), runner.record(program('b'))]);
  say({ type: 'activity', activity: { phase: 'downloading', loaded: 1, total: 9 } });
  vi.advanceTimersByTime(3_600_000);
  runner.stop();
  expect(await jobs).toEqual(Array(2).fill({ status: 'rejected', reason: new RunStopped() }));
});

test('a crash is never the reader’s fault, and never a clean run', async () => {
  const job = runner.record(program('a'));
  say({ type: 'crashed', message: 'out of memory' });
  expect((await job).result).toMatchObject({
    status: 'unsupported',
    message: expect.stringMatching(/no fault of your program.*out of memory/),
  });
});

test('a worker that cannot be fetched is a failed download, not a verdict', async () => {
  const job = runner.run(program('a'));
  ScriptedWorker.latest.onerror!({ preventDefault() {} });
  await expect(job).rejects.toThrow('could not be loaded');
});

test('the worker that follows a long run, or a Stop, starts from the Clang that is already compiled', async () => {
  const clang = { type: 'clang', clang: {} } as const;
  const long = runner.describe(program('long'));
  const first = ScriptedWorker.latest;
  say(clang);
  say({ type: 'answer', answer: undefined, bloated: true });
  await long;
  expect(first.ended).toBe(true);
  expect(ScriptedWorker.latest.jobs).toEqual([clang]);

  const stopped = runner.run(program('stopped'));
  say(clang);
  runner.stop();
  await expect(stopped).rejects.toThrow(RunStopped);
  void runner.run(program('next'));
  expect(ScriptedWorker.latest.jobs).toMatchObject([clang, { request: { source: 'next' } }]);
});
