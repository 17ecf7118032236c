import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { languageOfFile, run } from '../../runtime/index.ts';
import { compiler } from './helpers.ts';

// Each .out is what the real library printed: libc++ 22 on Linux, or the Arduino core on a simulated Uno.
const folder = join(import.meta.dirname, 'library');
const read = (name: string) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : undefined);

test.each(readdirSync(folder).filter(languageOfFile))('%s prints what it does natively', async (name) => {
  const beside = (ending: string) => read(name.replace(/\w+$/, ending));
  const result = await run(compiler, { source: read(name)!, language: languageOfFile(name)!, stdin: beside('in') });
  expect(result.message).toBeUndefined();
  expect(result.stdout).toBe(beside('out'));
  expect(result.findings.filter(({ kind }) => !/^bad-(any|variant)/.test(kind))).toEqual([]);
});
