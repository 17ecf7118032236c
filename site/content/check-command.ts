/** `npm run lessons -- [--show] [FOLDER...]`: checks content, exercises' proofs included, without building the site. */
import { existsSync, globSync } from 'node:fs';
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { checkContent } from './check.ts';
import { readProgram } from './program.ts';
import { recorded, reportProgress } from './runs/index.ts';

async function show(file: string): Promise<void> {
  const { request, fileLines } = readProgram(file);
  const { result } = await recorded(request);
  console.log(`--- ${file}: ${result.status}\n${result.stdout}${result.stderr}`.trimEnd());
  for (const { line, severity, message } of result.diagnostics)
    console.log(`[line ${fileLines[line - 1]}] ${severity}: ${message}`);
  for (const { line, kind, message } of result.findings)
    console.log(`[line ${fileLines[line - 1]}] ${kind}: ${message}`);
}

const { values, positionals } = parseArgs({ options: { show: { type: 'boolean' } }, allowPositionals: true });
const folders = positionals.map((folder) => relative('.', folder));
const stray = folders.find((folder) => !existsSync(folder) || !/^lessons\b/.test(folder));
if (stray !== undefined) {
  console.error(`"${stray}" is not a folder in lessons/.`);
  process.exit(2);
}

reportProgress(console.error);
const problems = await checkContent({ folders, prove: true });
if (values.show) {
  const files = globSync((folders.length ? folders : ['lessons']).map((folder) => `${folder}/**/*.{cpp,c,ino}`));
  // A file that cannot be read is among the problems already.
  for (const file of files.sort()) if (!/(checks|solution|cheat.*)\.\w+$/.test(file)) await show(file).catch(() => {});
}
console.log(problems.length ? `${problems.join('\n')}\n\nMistakes: ${problems.length}` : 'No mistakes.');
process.exitCode = problems.length ? 1 : 0;
