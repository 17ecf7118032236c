import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'voidstar-run-'));
afterAll(() => rmSync(folder, { recursive: true }));

const faulty = 'int main() {\n\tfloat größe = 0;\n\treturn *(int*)&größe;\n}\n';
const files = {
  'echo.c':
    '#include <stdio.h>\nint main(void) { int n = 0; scanf("%d", &n); printf("%d %d\\n", n, (int)sizeof(int)); return 3; }\n',
  'faulty.cpp': faulty,
  'UTF16.CPP': Buffer.from(`\ufeff${faulty.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'legacy.cc': Buffer.from(faulty, 'latin1'),
  'broken.cpp': 'int main() { return nothing; }\n',
  'endless.c': 'int main(void) { for (;;) {} }\n',
  'input.txt': '41\n',
};
for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);

function voidstar(...args) {
  const result = spawnSync(process.execPath, [join(import.meta.dirname, '../../cli/main.ts'), ...args], {
    cwd: folder,
    encoding: 'utf8',
  });
  return {
    ...result,
    json: () =>
      result.stdout
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line)),
  };
}

test('a clean run exits 0, whatever the program itself returns', () => {
  expect(voidstar('run', '--stdin', 'input.txt', '--target', 'avr', 'echo.c')).toMatchObject({
    status: 0,
    stdout: '41 2\n',
    stderr: 'echo.c: note: exited with code 3\n',
  });
});

test('a finding is reported as a compiler would, and exits 1', () => {
  const { status, stderr } = voidstar('run', 'faulty.cpp');
  expect(status).toBe(1);
  expect(stderr.split('\n').slice(0, 4)).toEqual([
    'faulty.cpp:3:9: undefined behaviour: This reads a `float` as an `int`. The `float` is `größe`, declared on line 2. [strict-aliasing]',
    '    3 | \treturn *(int*)&größe;',
    '      | \t       ^',
    '      = rule: [basic.lval]',
  ]);
  expect(voidstar('run', '-O2', 'faulty.cpp')).toMatchObject({ status: 0, stderr: '' });
});

test('a file gives the same result however it was saved', () => {
  const [plain, ...others] = voidstar('run', '--json', 'faulty.cpp', 'UTF16.CPP', 'legacy.cc').json();
  expect(plain.findings).toHaveLength(1);
  expect(others.map(({ findings }) => findings)).toEqual([plain.findings, plain.findings]);
});

test('--json gives each file its line, in order, and exits 2 if one could not be run', () => {
  const result = voidstar(
    'run',
    '--json',
    '--max-steps',
    '100000',
    'broken.cpp',
    'missing.c',
    'input.txt',
    'endless.c',
    'echo.c',
  );
  expect(result.status).toBe(2);
  expect(result.json()).toMatchObject([
    { file: 'broken.cpp', status: 'compile-error', message: expect.stringContaining('nothing') },
    { file: 'missing.c', status: 'compile-error', message: expect.stringContaining('no such file') },
    { file: 'input.txt', status: 'unsupported', message: expect.stringContaining('.cpp') },
    { file: 'endless.c', status: 'limit', line: 1 },
    { file: 'echo.c', status: 'exited', exitCode: 3, stdout: '0 4\n', findings: [] },
  ]);
});

test.each([
  [['run'], 'at least one file'],
  [['run', '--target', 'z80', 'echo.c'], 'no target "z80"'],
  [['run', '-O3', 'echo.c'], '-O3'],
  [['run', '--colour', 'echo.c'], '--colour'],
  [['run', '--stdin', 'absent.txt', 'echo.c'], 'absent.txt'],
  [['walk'], 'no command "walk"'],
])('voidstar %j names what is wrong', (args, cause) => {
  expect(voidstar(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});
