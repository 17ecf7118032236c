import type { WorkerMessage } from './protocol.ts';

self.onmessage = () =>
  self.postMessage({ type: 'crashed', message: 'the runtime is not in this build.' } satisfies WorkerMessage);
