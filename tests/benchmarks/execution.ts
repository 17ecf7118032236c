// Checked execution of the compute kernels, compile time apart, beside Valgrind's memcheck on the -O0 build; then the
// same at ten times the work. Each of our runs has a process of its own, so that its peak memory is its own.
import { execFileSync, spawnSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { run } from '../../runtime/index.ts';
import { nodeCompiler } from '../../toolchain/index.ts';
import { withNativeBuild } from '../native/native.ts';
import { casesIn } from '../programs/cases.ts';

async function measure(path, scale) {
  const request = {
    ...casesIn(path)[0].request,
    target: 'x86-64',
    optimize: false,
    strictAliasing: true,
    stdin: scale,
  };
  const compiled = await nodeCompiler().compile(request);
  const start = performance.now();
  const { stdout } = await run({ compile: async () => compiled }, request, { limits: { steps: Infinity } });
  return { stdout, time: performance.now() - start, megabytes: process.resourceUsage().maxRSS / 1024 };
}

function underValgrind(program) {
  const start = performance.now();
  const { stdout, error } = spawnSync('valgrind', ['--quiet', program], { input: '1', encoding: 'utf8' });
  if (error) throw error;
  return { stdout, time: performance.now() - start };
}

if (process.argv.length > 2) {
  console.log(JSON.stringify(await measure(process.argv[2], process.argv[3])));
} else {
  for (const { path, request } of casesIn(join(import.meta.dirname, 'kernels'))) {
    // Fills the cache, so that Clang's memory is not counted below.
    await measure(path, '0');
    const peer = withNativeBuild(request, ['-O0'], underValgrind);
    const [once, tenfold] = ['1', '10'].map((scale) =>
      JSON.parse(execFileSync(process.execPath, [import.meta.filename, path, scale])),
    );
    if (once.stdout !== peer.stdout) throw new Error(`${path} prints ${once.stdout} here and ${peer.stdout} natively.`);
    const ratio = (a, b) => (a / b).toFixed(2);
    console.log(
      `${basename(path, '.cpp')}: ${once.time.toFixed(0)} ms against ${peer.time.toFixed(0)} ms, ratio ${ratio(once.time, peer.time)}; ` +
        `ten times the work takes ${ratio(tenfold.time, once.time)} times the time, and ${tenfold.megabytes.toFixed(0)} MB against ${once.megabytes.toFixed(0)} MB`,
    );
  }
}
