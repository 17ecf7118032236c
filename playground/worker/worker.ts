import { createCompiler, describeCode, record, run, type Compilation, type Compiler } from '../../runtime/index.ts';
import { CompilerFiles, DownloadError, dropOtherReleases } from '../offline/compiler-files.ts';
import type { Activity, Answers, Job, WorkerMessage } from './protocol.ts';

const PROGRESS_INTERVAL_MS = 80;
const RECENT_COMPILATIONS = 3;

let busy = false;
let lastProgress = 0;
let downloaded = false;
let downloadError: DownloadError | undefined;

const send = (message: WorkerMessage): void => self.postMessage(message);

/** A download may outlast a job that has failed, and is then nobody's news. */
function report(activity: Activity): void {
  if (busy) send({ type: 'activity', activity });
}

const files = new CompilerFiles((progress) => {
  downloaded = true;
  if (progress.loaded === progress.total) return report({ phase: 'starting' });
  if (performance.now() - lastProgress < PROGRESS_INTERVAL_MS) return;
  lastProgress = performance.now();
  report({ phase: 'downloading', ...progress });
});

const clang = createCompiler({
  async load(name) {
    try {
      const bytes = await files.load(name);
      if (!files.downloading) report({ phase: 'compiling' });
      return bytes;
    } catch (error) {
      if (error instanceof DownloadError) downloadError = error;
      throw error;
    }
  },
});

/** Running, recording and describing one program, or running it on other input, compile it once. */
const recent = new Map<string, Compilation>();

const compiler: Compiler = {
  async compile(request) {
    const key = JSON.stringify(request);
    const compilation = recent.get(key) ?? (await clang.compile(request));
    if (compilation.status === 'compiled') recent.set(key, compilation);
    if (recent.size > RECENT_COMPILATIONS) recent.delete(recent.keys().next().value!);
    report({ phase: 'running' });
    return compilation;
  },
};

const TASKS: { [Task in keyof Answers]: (job: Job) => Promise<Answers[Task]> } = {
  run: ({ request }) => run(compiler, request),
  record: ({ request, options }) => record(compiler, request, options),
  describe: ({ request }) => describeCode(compiler, request),
};

self.onmessage = async ({ data: job }: MessageEvent<Job>) => {
  busy = true;
  downloadError = undefined;
  const outcome = await TASKS[job.task](job).then(
    (answer): WorkerMessage => ({ type: 'answer', answer }),
    (error): WorkerMessage => ({ type: 'crashed', message: String(error) }),
  );
  busy = false;
  // A failed download is no verdict on the program, whatever the runtime made of it.
  const failure = downloadError as DownloadError | undefined;
  send(failure ? { type: 'download-failed', message: failure.message } : outcome);

  // A saved release has all its files. So this is not one, and nothing needs the files of another.
  if (downloaded) await dropOtherReleases().catch(() => {});
  downloaded = false;
};
