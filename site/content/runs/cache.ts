import { createHash, randomUUID } from 'node:crypto';
import { existsSync, globSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const CACHE = '.cache/runs';

/** All that decides a run's result, apart from the program. */
const RUNTIME_FILES = [
  'runtime/**',
  'toolchain/**',
  'site/content/runs/worker.ts',
  'node_modules/@yowasp/clang/package.json',
];

export function digest(...parts: (string | Buffer)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('hex').slice(0, 20);
}

let runtimeHash: string | undefined;

/** Changes whenever the runtime does. The first call drops the results of other runtimes. */
export function currentRuntime(): string {
  if (!runtimeHash) {
    const entries = globSync(RUNTIME_FILES, { withFileTypes: true }).filter((entry) => entry.isFile());
    const files = entries.map(({ parentPath, name }) => join(parentPath, name)).sort();
    runtimeHash = digest(...files.map((file) => readFileSync(file)));
    mkdirSync(join(CACHE, runtimeHash), { recursive: true });
    for (const other of readdirSync(CACHE)) {
      if (other !== runtimeHash) rmSync(join(CACHE, other), { recursive: true, force: true });
    }
  }
  return runtimeHash;
}

export async function cached(key: string, compute: () => Promise<string>): Promise<string> {
  const file = join(CACHE, currentRuntime(), `${key}.json`);
  if (existsSync(file)) return readFileSync(file, 'utf8');
  const json = await compute();
  // Written aside first, so that an interrupted build leaves no half file.
  const partial = `${file}.${randomUUID()}`;
  writeFileSync(partial, json);
  renameSync(partial, file);
  return json;
}
