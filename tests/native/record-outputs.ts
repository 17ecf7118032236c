// Writes the .out file of each well-defined program from a native run under ASan and UBSan, which must stay silent.
import { writeFileSync } from 'node:fs';
import { casesIn } from '../programs/cases.ts';
import { runNatively } from './native.ts';

for (const { path, outputPath, request, finding } of process.argv.slice(2).flatMap(casesIn)) {
  if (finding || request.language === 'arduino') continue;
  try {
    const { status, stdout, stderr } = runNatively(request, [
      '-fsanitize=address,undefined',
      '-fno-sanitize-recover=all',
    ]);
    if (status !== 0) throw new Error(`exit code ${status}\n${stderr}`);
    writeFileSync(outputPath, stdout);
  } catch (error) {
    console.error(`${path}: ${error.message}`);
    process.exitCode = 1;
  }
}
