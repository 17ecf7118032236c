// Usage: compare-random.ts [FIRST_SEED] [COUNT]. Holds random programs to their native output, checked and at -O2.
import { run } from '../../runtime/index.ts';
import { nodeCompiler } from '../../toolchain/index.ts';
import { runNatively } from './native.ts';
import { randomProgram } from './random-program.ts';

const [first = 1, count = 100] = process.argv.slice(2).map(Number);
const compiler = nodeCompiler({ cache: false });
let failed = 0;
for (let seed = first; seed < first + count; seed++) {
  const request = { source: randomProgram(seed), language: seed % 2 ? 'c' : 'cpp' };
  const { stdout } = runNatively(request);
  const results = [await run(compiler, request), await run(compiler, { ...request, optimize: true })];
  const wrong = results.find(
    (result) => result.stdout !== stdout || result.status !== 'exited' || result.findings.length > 0,
  );
  if (!wrong) continue;
  failed++;
  const [finding] = wrong.findings;
  console.log(
    `seed ${seed}${wrong === results[1] ? ' at -O2' : ''}: ${finding ? `line ${finding.line}: ${finding.message}` : (wrong.message ?? 'output differs')}`,
  );
}
console.log(`${count - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
