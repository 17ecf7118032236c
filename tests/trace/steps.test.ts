import { expect, test } from 'vitest';
import { pictureAt, replayOf, stepsOf } from './recording.ts';

/** The lines of a run, each with a `>` for every call that it is in. */
async function linesOf(source: string) {
  const { replay } = await replayOf(source);
  return stepsOf(replay)
    .filter(({ event }) => event === 'line')
    .map(({ depth, line }) => '>'.repeat(depth - 1) + line)
    .join(' ');
}

test('a statement is one step, however many lines it has', async () => {
  const source = `int add(int, int) { return 0; }
    int main() {
      int x;
      x = 1;
      add(x,
          x + 1);
      return 0;
    }`;
  expect(await linesOf(source)).toBe('3 4 5 >1 7');
});

test('each turn of a loop is a step, even on one line', async () => {
  const source = `int main() {
      int x = 0;
      for (int i = 0; i < 2; i++) {
        if (i == 0)
          continue;
        x += i;
      }
      while (x < 3) x++;
      do {
        x--;
      } while (x > 1);
      for (;;) { if (++x > 2) break; }
    }`;
  expect(await linesOf(source)).toBe('2 3 4 5 3 4 6 3 8 8 8 10 11 10 11 12 12 13');
});

test('a closing brace is a step only where a function runs into it', async () => {
  const source = `struct Guard { ~Guard() {} };
    void early(int x) {
      Guard guard;
      if (x)
        return;
      x = 2;
    }
    int main() {
      early(1);
      early(0);
      {
        Guard inner;
      }
      Guard outer;
      return 0;
    }`;
  expect(await linesOf(source)).toBe('9 >3 >4 >5 >>1 10 >3 >4 >6 >7 >>1 12 >1 14 15 >1');
});

test('an exception goes from its throw, through the destructors, to its handler', async () => {
  const source = `struct Guard { virtual ~Guard() {} };
    void fail() {
      Guard guard;
      throw 4;
    }
    int main() {
      try {
        fail();
      } catch (int code) {
        delete new Guard;
      }
    }`;
  expect(await linesOf(source)).toBe('8 >3 >4 >>1 9 10 >1 12');
});

test('a variable is shown from its declaration to the end of its scope', async () => {
  const { replay } = await replayOf(`struct Pair { int a, b; };
    int one() { return 1; }
    int main() {
      int outer = one();
      {
        Pair pair{2, 3};
        auto& [a, b] = pair;
        outer += b;
      }
      return 0;
    }`);
  const shown = stepsOf(replay).map((_, step) =>
    replay
      .snapshotAt(step)
      .frames[0]?.blocks.map(({ object }) => `${object.name}=${object.value}${object.changed ? '!' : ''}`),
  );
  expect(shown).toEqual([
    [],
    ['outer=null!'],
    ['outer=1!'],
    ['outer=1', 'pair={a = 2, b = 3}!'],
    ['outer=1', 'pair={a = 2, b = 3}', 'a=2!', 'b=3!'],
    ['outer=4!'],
    undefined,
  ]);
});

test('output follows the steps, in UTF-16 units', async () => {
  const source = '#include <stdio.h>\nint main(void) {\nputs("é😀");\nfputs("no", stderr);\n}';
  const { replay } = await replayOf(source, { language: 'c' });
  expect(stepsOf(replay).map((step) => [step.stdoutLength, step.stderrLength])).toEqual([
    [0, 0],
    [4, 0],
    [4, 2],
    [4, 2],
  ]);
});

test('the summary is main before it destroys its locals', async () => {
  const { replay } = await replayOf('int id(int x) { return x; }\nint main() {\nint kept = 0;\nreturn id(kept);\n}');
  expect(replay.stepAt(replay.summaryStep)).toMatchObject({ line: 4, depth: 1 });
  expect(replay.stepAt(replay.stepCount - 1)).toMatchObject({ event: 'end', line: 4, depth: 0 });
});

test('library code is entered only on request, and moves nothing', async () => {
  const source = '#include <any>\nint main() {\nstd::any box = 1;\nint value = std::any_cast<int>(box);\n}';
  const [over, into] = [await replayOf(source), await replayOf(source, {}, { library: true })];
  const steps = stepsOf(into.replay);
  expect(steps.filter(({ library }) => !library)).toEqual(stepsOf(over.replay));
  const inCast = steps.findIndex(({ library }) => library?.function === 'std::any_cast<int>');
  expect(steps[inCast]).toMatchObject({ line: 4, depth: 2, library: { file: 'any' } });
  expect(into.replay.snapshotAt(inCast).frames.map(({ library }) => library)).toEqual([undefined, true]);
  expect(pictureAt(into.replay).object('box')).toMatchObject({
    address: pictureAt(over.replay).object('box').address,
    value: '1',
  });
});

test('a step that does not exist is refused', async () => {
  const { replay } = await replayOf('int main(void) {}', { language: 'c' });
  expect(() => replay.snapshotAt(replay.stepCount)).toThrow('There is no step 2 in a trace of 2 steps.');
});
