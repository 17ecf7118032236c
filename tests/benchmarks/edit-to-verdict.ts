// From an edited C++ program to its verdict, compiler warm, beside compiling, linking and running it with
// TypeSanitizer. Usage: node tests/benchmarks/edit-to-verdict.ts FILE.cpp...
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { run } from '../../runtime/index.ts';
import { nodeCompiler } from '../../toolchain/index.ts';

const CLANG = process.env.CXX ?? 'clang++-22';
const NATIVE_FLAGS = ['-std=c++23', '-stdlib=libc++', '-g', '-fsanitize=type', '-w'];
const WARM_UP = `#include <algorithm>
#include <functional>
#include <iostream>
#include <map>
#include <vector>
int main() {
  std::map<int, std::function<void()>> jobs{{1, [] { std::cout << 1; }}};
  std::vector<std::string> words(2);
  std::sort(words.begin(), words.end());
  jobs[1]();
}`;

const files = process.argv.slice(2);
if (files.length === 0) throw new Error('Name the .cpp files to measure.');
const scratch = mkdtempSync(join(tmpdir(), 'voidstar-benchmark-'));
const compiler = nodeCompiler({ cache: false });

async function timeOf(action: () => unknown) {
  const start = performance.now();
  const succeeded = await action();
  return succeeded ? performance.now() - start : undefined;
}

function runNatively(file: string, input: string) {
  const program = join(scratch, 'program');
  if (spawnSync(CLANG, [...NATIVE_FLAGS, file, '-o', program]).status !== 0) return false;
  return !spawnSync(program, { input, timeout: 10_000 }).error;
}

async function runHere(source: string, stdin = '') {
  return /exited|stopped/.test((await run(compiler, { source, language: 'cpp', stdin })).status);
}

for (let round = 0; round < 3; round++) await runHere(WARM_UP);
const rows = [];
for (const file of files) {
  const inputFile = file.replace(/\.\w+$/, '.in');
  const input = existsSync(inputFile) ? readFileSync(inputFile, 'utf8') : '';
  const native = await timeOf(() => runNatively(file, input));
  const ours = native && (await timeOf(() => runHere(readFileSync(file, 'utf8'), input)));
  if (native && ours) rows.push({ ours, native });
  const times = native && ours && `${ours.toFixed(0)} ms against ${native.toFixed(0)} ms`;
  console.log(`${basename(file)}: ${times ?? `left out, because it does not run ${native ? 'here' : 'natively'}`}`);
}
rmSync(scratch, { recursive: true });

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const mean = Math.exp(sum(rows.map(({ ours, native }) => Math.log(ours / native))) / rows.length);
const total = sum(rows.map(({ ours }) => ours)) / sum(rows.map(({ native }) => native));
console.log(
  `${rows.length} programs: ${mean.toFixed(2)} of the native time by geometric mean, ${total.toFixed(2)} in total`,
);
