import { expect, test } from 'vitest';
import { randomProgram } from '../native/random-program.ts';
import { runC, runCpp } from './running.ts';

const layout = `#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
struct padded { char c; double d; };
static long pick(int n, ...) { va_list a; va_start(a, n); va_arg(a, int); va_arg(a, double); long l = va_arg(a, long); va_end(a); return l; }
int main(void) {
  uint32_t word = 0x01020304;
  printf("%d %d %d %d %d %d %d %ld", (int)sizeof(int), (int)sizeof(long), (int)sizeof(void *), (int)sizeof(long double),
         (int)sizeof(struct padded), *(unsigned char *)&word, (char)-1 < 0, pick(3, 1, 2.0, 70000L));
}`;

test.each([
  ['x86-64', '4 8 8 16 16 4 1 70000'],
  ['arm32', '4 4 4 8 16 4 0 70000'],
  ['ppc64', '4 8 8 16 16 1 0 70000'],
  ['avr', '2 4 2 4 5 4 1 70000'],
])('%s has its own sizes, alignment, byte order and varargs', async (target, stdout) => {
  for (const optimize of [false, true])
    expect(await runC(layout, { target, optimize })).toMatchObject({ status: 'exited', findings: [], stdout });
});

test('at -O2 the optimizer acts on the aliasing rule, and nothing is checked', async () => {
  const source = `#include <stdio.h>
__attribute__((noinline)) int f(int *i, float *g) { *i = 1; *g = 0; return *i; }
int main(void) { int x; printf("%d", f(&x, (float *)&x)); }`;
  expect(await runC(source)).toMatchObject({ stdout: '0', findings: [{ kind: 'strict-aliasing' }] });
  expect(await runC(source, { optimize: true })).toMatchObject({ stdout: '1', findings: [] });
  expect(await runC(source, { optimize: true, strictAliasing: false })).toMatchObject({ stdout: '0', findings: [] });
});

test('at -O2 what would crash a real program still stops the run', async () => {
  const result = await runC('int *volatile p;\nint main(void) { return *p; }', { optimize: true });
  expect(result).toMatchObject({ status: 'stopped', findings: [{ kind: 'null-dereference', line: 2 }] });
});

test.each([1, 2, 3, 4])(
  'random program %i prints the same as C, as C++ and optimised, with no finding',
  async (seed) => {
    const source = randomProgram(seed);
    const optimised = await runC(source, { optimize: true });
    expect(optimised.stdout).toMatch(/^([\da-f]+\n){5}$/);
    for (const result of [await runC(source), await runCpp(source)])
      expect(result).toMatchObject({ status: 'exited', findings: [], stdout: optimised.stdout });
  },
);

test.each(['x86-64', 'arm32', 'ppc64', 'avr'])('on %s, va_arg takes a struct and goes on after it', async (target) => {
  const source = `#include <stdarg.h>
struct spot { int x, y; };
static int sum(int n, ...) { va_list a; va_start(a, n); struct spot s = va_arg(a, struct spot); n += va_arg(a, int); va_end(a); return n + 10 * s.x + s.y; }
int main(void) { return sum(100, (struct spot){2, 3}, 50); }`;
  expect(await runC(source, { target })).toMatchObject({ status: 'exited', findings: [], exitCode: 173 });
});
