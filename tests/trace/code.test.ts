import { expect, test } from 'vitest';
import { describeCode } from '../../runtime/index.ts';
import { compiler } from './recording.ts';

const source = `template <class T> struct Box {
    T value;
    Box(T given) : value(given) {}
    T get() const { return value; }
  };
  template <class T> T count_down(T n) { return n != 0 ? count_down(T(n - 1)) : n; }
  template <int N, bool B, class... Rest> int constant(Rest...) { return N; }
  int scale(int* i, float* f) { *i = 1; *f = 0; return *i; }
  int main() {
    auto same = [](auto x) { return x; };
    Box<int>(1).get(), Box<unsigned>(1).get(), Box<double>(1).get();
    count_down(1L), count_down(1LL), constant<3, true>('a', 1.0), same(1), same(1.0);
  }`;
const describe = async (settings = {}) => (await describeCode(compiler, { source, language: 'cpp', ...settings }))!;

test('instantiations have their arguments and sizes, and identical bodies share a number', async () => {
  const { templates } = await describe();
  const summary = templates.map(({ name, instantiations }) => [
    name,
    ...instantiations.map(
      (each) => `<${each.arguments}> like ${instantiations.findIndex(({ body }) => body === each.body)}`,
    ),
  ]);
  expect(summary).toEqual([
    ['Box::Box', '<int> like 0', '<unsigned int> like 0', '<double> like 2'],
    ['Box::get', '<int> like 0', '<unsigned int> like 0', '<double> like 2'],
    ['count_down', '<long> like 0', '<long long> like 0'],
    ['constant', '<3,true,char,double> like 0'],
    ['lambda at line 10', '<int> like 0', '<double> like 1'],
  ]);
  expect(templates[1].instantiations[0]).toMatchObject({ name: 'Box<int>::get()', line: 4, instructions: 6 });
});

test('the IR has no checks or metadata, and follows the build', async () => {
  const irOf = async (settings) =>
    (await describe(settings)).functions.find(({ name }) => name === 'scale(int*, float*)')!.ir;
  expect(await irOf({})).not.toMatch(/!|#|ubsan|llvm\./);
  expect(await irOf({ optimize: true })).toBe(
    [
      'define i32 @_Z5scalePiPf(ptr %i, ptr %f) {',
      'entry:',
      '  store i32 1, ptr %i, align 4',
      '  store float 0.000000e+00, ptr %f, align 4',
      '  ret i32 1',
      '}',
    ].join('\n'),
  );
  expect(await irOf({ optimize: true, strictAliasing: false })).toContain('load i32, ptr %i');
});

test('a program that does not compile has no report', async () => {
  expect(await describe({ source: 'int main() { return x; }' })).toBeUndefined();
});
