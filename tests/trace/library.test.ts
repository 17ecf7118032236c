import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { TargetName } from '../../runtime/index.ts';
import { assertSound, pictureAt, replayOf } from './recording.ts';

const source = readFileSync(new URL('library.cpp', import.meta.url), 'utf8');

const VALUES = {
  brief: '"hi"',
  lengthy: '"a string that is too long for the buffer"',
  view: '"hi"',
  numbers: '{1, 2, 3}',
  two: '{4, 5}',
  window: '{1, 2, 3}',
  small: '42',
  large: '{1.0, 2.0, 3.0, 4.0}',
  nothing: 'empty',
  choice: '"x"',
  some: '1.5',
  none: 'empty',
  failed: 'error: "no"',
  near: '{base = 7}',
  plain: 'twice',
  tuple: "{1, 'c'}",
  unique: '{radius = 2}',
  shared: '{radius = 2}',
  expired: 'expired',
  map: '{"a": 1, "b": 2}',
  set: '{1, 2, 3, 4, 5}',
  list: '{1, 2}',
  forward: '{1, 2}',
  deque: '{1, 2}',
  unset: '{}',
  table: "{1: 'a'}",
};

describe.each<TargetName>(['x86-64', 'arm32', 'ppc64'])('on %s', (target) => {
  test('library objects have readable values, and open to their real insides', async () => {
    const { replay, result } = await replayOf(source, { target });
    const { values, object, blockBehind } = pictureAt(replay);
    expect(values(...Object.keys(VALUES))).toEqual(VALUES);
    const held = ['small', 'large', 'choice', 'near', 'unique', 'shared'].map((name) => object(name).holds?.type);
    expect(held).toEqual(['int', 'std::array<double, 4>', 'std::string', 'lambda at line 35', 'Circle', 'Circle']);
    const notes = ['small', 'large', 'near', 'far', 'shared'].map((name) => object(name).note);
    expect(notes).toEqual(['small buffer', 'on the heap', 'small buffer', 'on the heap', '2 owners']);
    expect(object('small', '__h_').pointee).toEqual({ state: 'code', name: '_SmallHandler<int>::__handle' });
    expect(object('small', '__buf').members).toMatchObject([{ type: 'int', value: '42' }]);
    expect(object('near', '__f_').pointee?.id).toBe(object('near', '__buf_', '').id);
    expect(blockBehind('far').object.members).toMatchObject([
      { note: 'vtable' },
      { members: [{ name: 'lengthy' }, { name: 'base', value: '7' }] },
    ]);
    expect(blockBehind('lengthy').object.members).toBeUndefined();
    expect(object('pointing').pointee).toMatchObject({ name: 'base', type: 'int' });
    expect(blockBehind('numbers').object.type).toBe('int[3]');
    assertSound(replay, result);
  });
});

test('objects that are half built or half destroyed can be drawn', async () => {
  const { replay, result } = await replayOf(source, {}, { library: true });
  expect(replay.stepCount).toBeGreaterThan(1000);
  assertSound(replay, result, 150);
});

test('objects full of garbage can be drawn', async () => {
  const names = [...Object.keys(VALUES), 'far'];
  const scramble = `
    unsigned seed = 1;
    void* targets[] = {nullptr, &seed, &list, &set, numbers.data(), *(void**)&set, *(void**)&small, *(void**)unique.get()};
    auto scramble = [&](void* object, unsigned size) {
      unsigned at = (seed = seed * 69069 + 1) / 256 % (size / 8) * 8;
      if (seed >> 30) std::memcpy((char*)object + at, &targets[seed >> 20 & 7], 8);
      else std::memset((char*)object + at, seed >> 12, 8);
    };
    for (int round = 0; round < 30; round++) { ${names.map((name) => `scramble(&${name}, sizeof ${name});`).join(' ')} }
    std::_Exit(0);
  }`;
  const { replay, result } = await replayOf(
    `#include <cstdlib>\n#include <cstring>\n${source.replace(/}\s*$/, scramble)}`,
  );
  expect(pictureAt(replay, replay.stepCount - 1).values(...names)).toMatchObject({ numbers: '?', small: '?' });
  assertSound(replay, result, 100);
});

test('a sketch shows its Strings, and is summed up by its last variables', async () => {
  const sketch = 'String name = "Uno";\nvoid setup() {\nString empty, text = name + 3;\n}\nvoid loop() {}';
  const { replay } = await replayOf(sketch, { language: 'arduino' });
  expect(pictureAt(replay).values('name', 'empty', 'text')).toEqual({ name: '"Uno"', empty: '""', text: '"Uno3"' });
});
