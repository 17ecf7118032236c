// These tests share one page, because starting Clang is most of their cost.
import { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { accessibilityFaults, openProfile, setCode, textOf } from './harness.ts';
import { playgroundOn, type PlaygroundPage } from './playground-page.ts';

let app: PlaygroundPage;
let problems: string[];

beforeAll(async () => {
  const profile = await openProfile();
  problems = profile.problems;
  app = playgroundOn(await profile.context.newPage());
  await app.page.goto('playground/');
});
beforeEach(async () => {
  await app.editor.waitFor();
  if (await app.button('Back to my draft').isVisible()) {
    await app.button('Back to my draft').click();
    await app.button('Back to my draft').waitFor({ state: 'detached' });
  }
});
afterEach(() => expect(problems.splice(0)).toEqual([]));

const marked = (kind: string) => expect.poll(() => app.markedLines(kind), { timeout: 20_000 });
const tab = (name: string) => app.page.getByRole('tab', { name });

describe('the main job', () => {
  test('the first view is the code, Run and a place for the result', async () => {
    await textOf(app.code).toContain('void* erased');
    await textOf(app.result).toContain('Run the program');
    expect(await app.page.getByRole('tab').count()).toBe(0);
    expect(await accessibilityFaults(app.page)).toEqual([]);
  });

  test('an aliasing fault is found on its line, and memcpy fixes it', async () => {
    await app.editor.press('ControlOrMeta+a');
    await app.page.keyboard.type(`#include <cstdint>
#include <cstdio>
#include <cstring>
int main() {
float speed = 2.5f;
uint32_t bits;
bits = *reinterpret_cast<uint32_t*>(&speed);
std::printf("%x", bits); }`);
    await app.editor.press('Control+Enter');
    await textOf(app.findings).toMatch(/Strict aliasing violation\s+on line 7\s+undefined behaviour/);
    await textOf(app.findings).toMatch(/uint32_t.*float|float.*uint32_t/);
    await marked('finding').toEqual(['7']);

    for (const key of ['ArrowUp', 'End', 'Shift+Home']) await app.editor.press(key);
    await app.page.keyboard.type('std::memcpy(&bits, &speed, sizeof bits);');
    await textOf(app.result).toContain('changed since this run');
    await app.run();
    await textOf(app.result).toContain('No findings');
    await textOf(app.output).toBe('40200000');
    await marked('finding').toEqual([]);
  });

  test('a bad any_cast is found as defined behaviour, and storing a string fixes it', async () => {
    const program = (value: string) => `#include <any>
#include <iostream>
#include <string>
int main() {
    std::any city = ${value};
    std::cout << std::any_cast<std::string>(city);
}`;
    await app.run(program('"Oslo"'));
    await textOf(app.findings.first()).toMatch(/Bad any_cast\s+on line 6\s+defined behaviour/);
    await textOf(app.findings.first()).toMatch(/const char ?\*/);
    await app.run(program('std::string("Oslo")'));
    await textOf(app.result).toContain('No findings');
    await textOf(app.output).toBe('Oslo');
  });

  test('Clang’s errors are listed, and marked in the editor', async () => {
    await app.run('int main() {\n    void* p = nullptr;\n    return *p + missing;\n}');
    await textOf(app.result).toMatch(/Does not compile[^]*undeclared identifier 'missing'/);
    await marked('error').toEqual(['3']);
    await app.result.getByRole('button', { name: 'line 3' }).first().click();
    expect(await app.editor.evaluate((element) => element === document.activeElement)).toBe(true);
  });

  test('Escape and then Tab leaves the editor', async () => {
    await app.editor.press('Escape');
    await app.page.keyboard.press('Tab');
    await textOf(app.page.locator(':focus')).toBe('Input and build');
  });
});

describe('memory', () => {
  test('stack, heap and statics are apart, and an object opens to its tagged bytes', async () => {
    await app.run(`struct Pair { char tag; int count; short unset; };
int total = 7;
int main() {
    Pair pair;
    pair.tag = 'A';
    pair.count = 258;
    double* boxed = new double(0.5);
    static void* kept = boxed;
    return 0;
}`);
    const area = (name: string) => textOf(app.memory.getByRole('group', { name }));
    await area('Stack').toMatch(/count\s+int\s+258/);
    await area('Heap').toMatch(/double\s+0\.5/);
    await area('Static storage').toMatch(/kept\s+void\*\s+really points to\s+double/);
    expect(await app.memory.locator('.arrow').count()).toBe(2);

    await app.object('pair').press('Enter');
    const spans = await app.memory.getByRole('img').evaluateAll((all) => all.map((span) => span.ariaLabel));
    expect(spans).toEqual([
      'char tag: 41',
      'padding: 3 uninitialised',
      'int count: 02 01 00 00',
      'short unset: 2 uninitialised',
      'padding: 2 uninitialised',
    ]);
  });

  test('a union shows its active member', async () => {
    await app.openExample('A punned union');
    await app.run();
    await textOf(app.object('real')).toMatch(/1\.0\s+active/);
    await textOf(app.object('bits')).toContain('not active');
  });

  test('library objects have a readable value, and open to their insides', async () => {
    await app.run(`#include <any>
#include <functional>
#include <memory>
#include <string>
#include <variant>
#include <vector>
struct Big { double parts[4]; };
int main() {
    std::string word = "hi";
    std::vector<int> list{1, 2, 3};
    std::variant<int, float> either = 2.5f;
    auto owner = std::make_unique<int>(9);
    std::any small = 42, large = Big{};
    std::function<int()> get = [n = 5] { return n; };
    return 0;
}`);
    await textOf(app.object('word')).toContain('"hi"');
    await textOf(app.object('list')).toContain('{1, 2, 3}');
    await textOf(app.object('either')).toMatch(/float\s+2\.5/);
    await textOf(app.object('owner')).toContain('9');
    await textOf(app.object('small')).toMatch(/int\s+42.*small buffer/);
    await textOf(app.object('large')).toMatch(/Big.*heap/);
    await app.object('small').click();
    await textOf(app.memory).toContain('handler');
    await app.object('get').click();
    await textOf(app.memory).toContain('vtable');
    await app.button('Show all bytes').click();
    expect(await accessibilityFaults(app.page)).toEqual([]);
  });

  test('selecting a finding jumps to its step, and draws one type over the other', async () => {
    await app.openExample('A void* with the wrong tag');
    await app.run();
    await app.button('First step').click();
    expect(await app.findings.getByRole('figure').count()).toBe(0);

    await app.findings.getByRole('button').click();
    await textOf(app.place).toContain('A finding on line 12');
    await textOf(app.findings.getByRole('figure')).toMatch(
      /Used as int reads as 1101791232\s+00\s+00\s+ac\s+41\s+Lives here float celsius holding 21\.5/,
    );
    await textOf(app.findings).toMatch(/Fix\.[^]*line 18[^]*\[basic\.lval\]/);
    await marked('origin').toEqual(['18']);
    const lesson = await app.findings.getByRole('link', { name: /^Lesson/ }).getAttribute('href');
    expect((await app.page.request.get(lesson!)).ok()).toBe(true);
    expect(await accessibilityFaults(app.page)).toEqual([]);
  });
});

describe('time', () => {
  const PROGRAM = `#include <algorithm>
#include <cstdio>
int square(int n) {
    std::printf("in ");
    return n * n;
}
int main() {
    int area = 1;
    area = square(3);
    area = std::max(area, 4);
    std::printf("%d", area);
    return 0;
}`;
  const isNext = (line: number) => textOf(app.place).toContain(`Line ${line} is next`);
  const runToLine = async (line: string) => {
    await app.page.getByRole('spinbutton', { name: 'Run to line' }).fill(line);
    await app.page.keyboard.press('Enter');
  };

  test('by mouse: the output follows, and what changed is marked', async () => {
    await app.run(PROGRAM);
    await textOf(app.output).toBe('in 9');
    await app.code.locator('.line-numbers', { hasText: /^9$/ }).click();
    await isNext(9);
    await marked('current').toEqual(['9']);
    await textOf(app.output).toBe('');
    await app.button('Step forward').click();
    await textOf(app.memory.getByRole('group', { name: 'square' })).toMatch(/n\s+int\s+3/);
    await app.button('Step back').click();
    await app.button('Step over').click();
    await isNext(10);
    await textOf(app.output).toBe('in ');
    await textOf(app.object('area')).toMatch(/9\s+changed/);
    await app.page.getByRole('slider').fill('0');
    await textOf(app.place).toContain('Step 1 of');
  });

  test('by keyboard', async () => {
    await runToLine('4');
    await isNext(4);
    await app.page.getByRole('slider').press('ArrowRight');
    await isNext(5);
    await app.page.keyboard.press('o');
    await isNext(10);
    await app.page.keyboard.press('End');
    await textOf(app.place).toContain('The end');
    await runToLine('2');
    await textOf(app.place).toContain('No recorded step is on line 2');
  });

  test('library code is stepped over unless the reader asks', async () => {
    await runToLine('10');
    await app.button('Step forward').click();
    await isNext(11);
    await app.page.getByRole('checkbox', { name: 'Into the library' }).check();
    await app.finished();
    await isNext(11);
    await runToLine('10');
    await app.button('Step forward').click();
    await textOf(app.place).toMatch(/In (std::)?max/);
    await app.page.getByRole('checkbox', { name: 'Into the library' }).uncheck();
    await app.finished();
  });
});

describe('what the compiler made', () => {
  test('three builds stand side by side, with their IR', async () => {
    await app.openExample('What the optimizer assumes');
    await app.run();
    await tab('Memory').press('ArrowRight');
    const group = (name: string) => textOf(app.page.getByRole('group', { name, exact: true }));
    await group('Output, Unoptimised').toBe('0\n');
    await group('Output, -O2').toBe('1\n');
    await group('Output, -O2 -fno-strict-aliasing').toBe('0\n');
    await group('IR, -O2').toContain('ret i32 1');
    await group('IR, -O2 -fno-strict-aliasing').toContain('load i32');
    expect(await accessibilityFaults(app.page)).toEqual([]);
  });

  test('instantiations are listed with their sizes and identical bodies', async () => {
    await app.openExample('What templates cost');
    await app.run();
    await tab('Templates').click();
    const row = (name: RegExp) => textOf(app.page.getByRole('row', { name }));
    await row(/^<unsigned int>/).toMatch(/\d+\s+identical to <int>/);
    await row(/^<Point>/).toMatch(/\d+\s+its own/);
    await app.button('<Point>').click();
    await textOf(app.page.getByRole('group', { name: /^IR of/ })).toContain('memcpy');
    expect(await accessibilityFaults(app.page)).toEqual([]);
  });
});

describe('settings', () => {
  test('language, target and standard input reach the program', async () => {
    await app.choose('Language', 'C17');
    await app.choose('Target', 'PowerPC, big-endian');
    await app.page.getByText('Input and build').click();
    await app.page.getByRole('textbox', { name: 'Standard input' }).fill('258');
    await app.run('#include <stdio.h>\nint main(void) { int new; scanf("%d", &new); printf("%d", ((char*)&new)[3]); }');
    await textOf(app.output).toBe('2');

    await app.choose('Language', 'Arduino');
    await app.run('void setup() { Serial.print(sizeof(int)); }\nvoid loop() {}');
    await textOf(app.output).toBe('2');
    await app.choose('Language', 'C17');
  });

  test('Stop ends a run, and the next one works', async () => {
    await setCode(app.editor, 'int main(void) { for (volatile unsigned i = 0;; i++) {} }');
    await app.button('Run').click();
    await app.button('Stop').click();
    await textOf(app.result).toContain('Stopped');
    await app.run('int main(void) { return 3; }');
    await textOf(app.result).toContain('Exit code 3');
  });
});
