import { describe, expect, test } from 'vitest';
import { run } from '../../runtime/index.ts';
import { compile, compiler, outputOf } from './helpers.ts';

const sketch = (source: string, stdin?: string) => outputOf(source, { language: 'arduino', stdin });

describe('a function can be called before its definition', () => {
  test.each([
    ['plainly', 'void setup() { Serial.print(one()); }\nstatic int\none() // é\n{ return 1; }'],
    ['as the better overload', 'void f(long) {}\nvoid setup() { f(1); }\nvoid f(int x) { Serial.print(x); }'],
    ['as a template', 'void setup() { show(1); }\ntemplate <class T> void show(T x) { Serial.print(x); }'],
    ['from a table', 'void (*table[])() = {show};\nvoid setup() { table[0](); }\nvoid show() { Serial.print(1); }'],
    ['from a class', 'struct A { A() { show(); } };\nvoid setup() { A a; }\nvoid show() { Serial.print(1); }'],
    [
      'with a type and a macro that come after the first function',
      'void early() {}\ntypedef struct { int x; } P;\n#define N 2\nvoid setup() { P p[N] = {1}; show(p); }\nvoid show(P p[N]) { Serial.print(p->x); }',
    ],
    ['beside default arguments', 'int one(int x = 1) { return x; }\nvoid setup() { Serial.print(one()); }'],
    [
      'past comments, strings and #if',
      '/* void f() { */ const char *s = "void g() {";\nvoid setup() { f(); }\n#if 0\nint f() {}\n#else\nvoid f() { Serial.print(1); }\n#endif',
    ],
  ])('%s', async (_, source) => {
    expect(await sketch(`${source}\nvoid loop() {}`)).toBe('1');
  });

  test('without moving a line or a column', async () => {
    const line = '/* é */ void setup() { float f = one(); Serial.print(*(long *)&f); }';
    const source = `// first\n${line}\nint one() { return 1; }\nvoid loop() {}`;
    const { findings } = await run(compiler, { source, language: 'arduino' });
    expect(findings).toMatchObject([{ kind: 'strict-aliasing', line: 2, column: line.indexOf('*(long') + 1 }]);
    const { diagnostics } = await compile(source.replace('one();', 'none();'), { language: 'arduino' });
    expect(diagnostics[0]).toMatchObject({ line: 2, column: line.indexOf('one') + 1 });
  });
});

test('loop runs a hundred times on a simulated clock', async () => {
  const source = 'int n;\nvoid setup() {}\nvoid loop() { delay(1000); if (++n > 98) Serial.println(millis() / 1000); }';
  expect(await sketch(source)).toBe('99\r\n100\r\n');
});

test('time passes for a sketch that only watches the clock', async () => {
  const source = `unsigned long last;
    void setup() { while (millis() < 50); }
    void loop() { if (millis() - last >= 3000) { last += 3000; Serial.print('.'); } }`;
  expect(await sketch(source)).toBe('...');
});

test('Serial reads all of standard input, and waiting for more ends the run', async () => {
  const echo = 'void setup() {}\nvoid loop() { if (Serial.available()) Serial.write(Serial.read()); }';
  expect(await sketch(echo, 'x'.repeat(300))).toBe('x'.repeat(300));
  const sum = `void setup() {}
    void loop() { while (!Serial.available()); Serial.print(Serial.parseInt() + Serial.parseFloat()); Serial.print(Serial.readStringUntil('\\n')); }`;
  expect(await sketch(sum, 'a-3, 1.5!\n')).toBe('-1.50!');
});

test.each([
  ['#include <Servo.h>\nvoid setup() {}\nvoid loop() {}', /^unsupported: .*<Servo.h>/],
  ['#include <vector>\nvoid setup() {}\nvoid loop() {}', /^unsupported: <vector>/],
  ['void setup() { TCCR1A = 0; }\nvoid loop() {}', /^unsupported: .*'TCCR1A'/],
  ['void setup() {}\nvoid loop() {}\nISR(TIMER1_COMPA_vect) {}', /^unsupported: .*interrupts/],
  ['void setup() { int *p = malloc(2); }\nvoid loop() {}', /^compile-error: .*needs a cast/],
  ['void f(int *) {}\nvoid setup() { f(malloc(2)); }\nvoid loop() {}', /^compile-error: .*needs a cast/],
  ['void setup() {}', /^compile-error: .*loop\(\)/],
])('says what is wrong with %j', async (source, message) => {
  expect(await sketch(source)).toMatch(message);
});
