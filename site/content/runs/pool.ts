import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Job } from './job.ts';

/** Each worker holds a Clang of several hundred megabytes. */
const MOST_WORKERS = Math.min(availableParallelism(), 6);

// From the project's root, because the site's build moves this module into a bundle.
const WORKER_FILE = resolve('site/content/runs/worker.ts');

const idle: Worker[] = [];
const waiting: (() => void)[] = [];
let busy = 0;

/** Performs a job on the next free core, and gives its product as JSON. An idle worker lets the process end. */
export async function perform(job: Job): Promise<string> {
  if (busy < MOST_WORKERS) busy++;
  else await new Promise<void>((takeOver) => waiting.push(takeOver));
  try {
    const worker = idle.pop() ?? new Worker(WORKER_FILE, { execArgv: [] });
    worker.ref();
    worker.postMessage(job);
    const [product] = await once(worker, 'message');
    worker.unref();
    idle.push(worker);
    return product;
  } finally {
    const next = waiting.shift();
    if (next) next();
    else busy--;
  }
}
