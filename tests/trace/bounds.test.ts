import { gzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { openTrace, packTrace, record, run, TARGETS } from '../../runtime/index.ts';
import { Recorder } from '../../runtime/trace/record/recorder.ts';
import { casesIn } from '../programs/cases.ts';
import { assertSound, compiler, pictureAt, replayOf, stepsOf } from './recording.ts';

const C = { language: 'c' } as const;

test('past the recorded steps, findings and the end still have their states', async () => {
  const source = `int main(void) {
      float total = 0;
      int i;
      for (i = 0; i < 1000; i++) total += 1;
      int bits = *(int *)&total;
      return 0;
    }`;
  const { replay } = await replayOf(source, C, { maxSteps: 5 });
  expect(stepsOf(replay).slice(4)).toMatchObject([
    { event: 'line', line: 4 },
    { event: 'finding', line: 5, afterGap: true },
    { event: 'line', line: 6, afterGap: true },
    { event: 'end' },
  ]);
  expect(pictureAt(replay, 5).values('total', 'i', 'bits')).toEqual({ total: '1000.0', i: '1000', bits: null });
  expect(pictureAt(replay).values('bits')).toEqual({ bits: '1148846080' });
});

test('a huge array keeps its start, the members after it, and the bytes of a finding', async () => {
  const source = `struct { int data[1000000]; int top; } stack;
    int main(void) {
      stack.top = 4;
      stack.data[5000] = 9;
      return *(float *)&stack.data[5000];
    }`;
  const { trace } = await record(compiler, { source, ...C });
  expect(JSON.stringify(trace).length).toBeLessThan(4000);
  const replay = openTrace(trace!);
  const { object, block } = pictureAt(replay, replay.findings[0].step);
  expect(object('stack', 'top').value).toBe('4');
  expect(object('stack', 'data').omittedMembers).toBe(1000000 - 64);
  expect(block('stack').spans.find(({ path }) => path === 'data[5000]')?.bytes).toEqual([9, 0, 0, 0]);
});

test('endless recursion keeps both ends of the stack', async () => {
  const source = 'int down(int n) {\nreturn down(n + 1) + 1;\n}\nint main(void) { return down(2); }';
  const { replay, result } = await replayOf(source, C, { maxSteps: 100 });
  const { frames } = replay.snapshotAt(replay.summaryStep);
  const { depth } = replay.stepAt(replay.summaryStep);
  expect([result.status, frames.length, frames[0].function]).toEqual(['limit', 16, 'main']);
  expect(frames.at(-1)!.blocks[0].object.value).toBe(String(depth));
  assertSound(replay, result, 5);
});

test('a crowded heap keeps the blocks nearest to the variables, and counts the rest', async () => {
  const source = `#include <stdlib.h>
    struct Node { struct Node *next; int value; } *head;
    int main(void) {
      for (int i = 0; i < 20000; i++) {
        struct Node *node = malloc(sizeof *node);
        *node = (struct Node){head, i};
        head = node;
      }
    }`;
  const { replay } = await replayOf(source, C, { maxSteps: 50 });
  const { snapshot, blockBehind } = pictureAt(replay);
  expect([snapshot.heap.length, snapshot.omittedHeap]).toEqual([40, 19960]);
  expect(blockBehind('head').object.value).toMatch(/value = 19999}$/);
});

test('an optimised build and a compile error have a result and no trace', async () => {
  const optimised = await record(compiler, { source: 'int main(void) { return 3; }', ...C, optimize: true });
  const broken = await record(compiler, { source: 'int main(void) { return x; }', ...C });
  expect([optimised.result.exitCode, optimised.trace]).toEqual([3, undefined]);
  expect([broken.result.status, broken.trace]).toEqual(['compile-error', undefined]);
});

test('a fault in the recorder does not cost the run', async () => {
  vi.spyOn(Recorder.prototype, 'step').mockImplementationOnce(() => {
    throw new Error('broken');
  });
  const { result, trace } = await record(compiler, { source: 'int main(void) { return 3; }', ...C });
  expect([result.exitCode, trace]).toEqual([3, undefined]);
});

test('a trace from another release is refused', () => {
  expect(() => openTrace({ version: 99 })).toThrow('This trace has version 99');
});

test.each(casesIn('playground/gallery/programs'))(
  'recording $path changes nothing, and is small',
  async ({ request }) => {
    const { result, trace } = await record(compiler, request);
    expect(result).toEqual(await run(compiler, request));
    expect(gzipSync(JSON.stringify(trace)).length).toBeLessThan(3000);
    assertSound(openTrace(trace!), result);
  },
);

test('recording moves no address, with or without the library’s steps', async () => {
  const source = `#include <cstdio>
    #include <functional>
    void show(int depth) { int local; std::printf("%p %p\\n", (void*)&local, (void*)new int(depth)); }
    int main() { int plain = 1; std::function<void(int)> call = show; call(plain); std::printf("%p", (void*)show); }`;
  const expected = await run(compiler, { source, language: 'cpp' });
  expect(expected.stdout).toMatch(/^0x\w+ 0x\w+\n0x\w+$/);
  for (const options of [{}, { library: true }, { maxSteps: 1 }])
    expect((await replayOf(source, {}, options)).result).toEqual(expected);
});

test.for(Object.keys(TARGETS))('a packed trace, and a copy of a snapshot, show the same on %s', async (target) => {
  const source = `#include <stdlib.h>
    int twice(int n) { return 2 * n; }
    int main(void) {
      int (*call)(int) = twice;
      int *kept = malloc(sizeof *kept);
      *kept = call(4);
      free(kept);
      return *(char *)-8;
    }`;
  const { trace } = await record(compiler, { source, target, ...C });
  const plain = openTrace(structuredClone(trace!));
  const packed = openTrace(structuredClone(trace!, { transfer: packTrace(trace!) }));
  const copies = (replay) => stepsOf(replay).map((_, step) => structuredClone(replay.snapshotAt(step)));
  expect(copies(packed)).toEqual(copies(plain));
  expect(copies(packed).at(-1).frames[0].blocks[0]).toMatchObject({
    object: { name: 'call', value: 'twice' },
    spans: [{ tag: { family: 'pointer' } }],
  });
});
