/** What recording costs, and what a jump in its trace does. Usage: node --expose-gc tests/benchmarks/recording.ts */
import { cpus } from 'node:os';
import { openTrace, record, run } from '../../runtime/index.ts';
import { nodeCompiler } from '../../toolchain/index.ts';

const JUMPS = 100;
const PROGRAMS = {
  'a loop of 20 million turns': `int main() {
    unsigned hash = 0;
    for (int i = 0; i < 20000000; i++) {
      hash = hash * 31 + i;
    }
  }`,
  'recursion, 7 million calls': `int fib(int n) {
    if (n < 2) return n;
    return fib(n - 1) + fib(n - 2);
  }
  int main() { fib(32); }`,
  'a million heap blocks': `struct Node { Node* next; int value; } *head;
  int main() {
    for (int i = 0; i < 1000000; i++)
      head = new Node{head, i};
  }`,
  'a map of 50,000 strings': `#include <map>
  #include <string>
  int main() {
    std::map<int, std::string> names;
    for (int i = 0; i < 50000; i++)
      names[i * 7919 % 50021] = std::to_string(i);
  }`,
};

/** Processor time in milliseconds, which other work on the machine disturbs less than the clock's. */
async function timed<Value>(work: () => Value | Promise<Value>): Promise<[Value, number]> {
  const start = process.threadCpuUsage();
  const value = await work();
  const { user, system } = process.threadCpuUsage(start);
  return [value, Math.round((user + system) / 1000)];
}

function heapMegabytes() {
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

async function measure(source: string) {
  const request = { source, language: 'cpp' } as const;
  await run(compiler, request, { limits: { steps: 1 } });
  const [, plain] = await timed(() => run(compiler, request));
  const [{ trace }, recorded] = await timed(() => record(compiler, request));
  const before = heapMegabytes();
  const replay = openTrace(structuredClone(trace!));
  const megabytes = Math.round(heapMegabytes() - before);
  // A snapshot works most of itself out only when it is read.
  const readWhole = (step: number) => JSON.stringify(replay.snapshotAt(step));
  const jumps = [];
  for (let jump = 1; jump <= JUMPS; jump++)
    jumps.push((await timed(() => readWhole(Math.floor(((jump * 0.618034) % 1) * replay.stepCount))))[1]);
  jumps.sort((one, other) => one - other);
  return {
    steps: openTrace(trace!).stepCount,
    'run (ms)': plain,
    'record (ms)': recorded,
    'median jump (ms)': jumps[JUMPS / 2],
    'slowest jump (ms)': jumps.at(-1),
    'open trace (MB)': megabytes,
  };
}

const compiler = nodeCompiler();
const rows = {};
for (const [name, source] of Object.entries(PROGRAMS)) rows[name] = await measure(source);
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
console.table(rows);
