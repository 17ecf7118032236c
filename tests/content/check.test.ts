import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checkContent } from '../../site/content/check.ts';

const LESSON = '01-sample/01-sample';

/** A course of one lesson, with a way to edit its files. */
function sampleCourse() {
  const root = mkdtempSync(join(tmpdir(), 'voidstar-course-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  cpSync('tests/content/sample', join(root, '01-sample'), { recursive: true });
  const path = (file) => join(root, LESSON, file);
  return {
    root,
    path,
    edit(file, from, to) {
      const text = readFileSync(path(file), 'utf8');
      expect(text).toContain(from);
      writeFileSync(path(file), text.replace(from, to));
    },
    async problems(folders = [join(root, '01-sample')]) {
      const found = await checkContent({ root, folders, prove: true });
      return found.map((problem) => problem.replaceAll(path('') + '/', ''));
    },
  };
}

test('sound content has no mistakes', async () => {
  expect(await sampleCourse().problems()).toEqual([]);
});

test.each([
  ['index.mdx', 'file="count.c"', 'file="gone.c"', 'gone.c: this file is missing'],
  ['index.mdx', 'region="body"', 'region="tail"', 'index.mdx:10: there is no region'],
  ['index.mdx', 'region=', 'regoin=', 'index.mdx:10: Unrecognized key: "regoin"'],
  ['index.mdx', '<Example', '<Exmaple', 'index.mdx:10: there is no component "Exmaple"'],
  ['index.mdx', 'only="count"', 'only="total"', 'index.mdx:12: there is no variable at that moment named "total"'],
  ['index.mdx', 'at="late"', 'at="late" visit="2"', 'index.mdx:12: count.c does not reach "late" 2 times'],
  ['index.mdx', 'term:count', 'term:tally', 'index.mdx:8: no glossary.yaml has the term "tally"'],
  ['index.mdx', 'lesson:sample#counting', 'lesson:sample#adding', 'index.mdx:8: there is no heading in sample'],
  ['index.mdx', 'lesson:sample#counting', '/lessons/sample/', 'index.mdx:8: the link "/lessons/sample/" must begin'],
  ['index.mdx', 'See', 'See {x}', 'index.mdx:8: braces start JavaScript'],
  ['index.mdx', 'See', 'See vector<int>', 'index.mdx: 8:11: Expected a closing tag'],
  ['index.mdx', 'title:', 'name:', 'index.mdx: title:'],
  ['index.mdx', '<Exercise id="double-it" />', '', 'exercises/double-it: index.mdx does not show this exercise'],
  ['count.c', 'count = 2', 'count = 3', 'count.c: expected it to print the line "2"'],
  ['cards.yaml', 'id: second', 'id: first', 'cards.yaml: the card id "first" is also used in cards.yaml'],
  ['cards.yaml', 'lesson:sample', 'lesson:other', 'cards.yaml: there is no lesson "other"'],
  ['cards.yaml', '[double-it]', '[halve-it]', 'cards.yaml: there is no exercise "halve-it"'],
  ['cards.yaml', 'kind: prints', 'kind: which-line', 'cards.yaml: second: it asks for the faulty line'],
  ['../session.yaml', '[double-it]', '[halve-it]', 'session.yaml: there is no exercise "halve-it"'],
  ['../session.yaml', 'lesson:sample', 'lesson:other', 'session.yaml: there is no lesson "other"'],
  ['exercises/double-it/exercise.yaml', 'kind: write', 'kind: essay', 'exercises/double-it/exercise.yaml: kind:'],
  ['exercises/double-it/solution.c', '2 * n', '2 + n', 'exercises/double-it/solution.c: the solution must pass'],
  ['exercises/double-it/starter.c', 'return 0', 'return n + n', 'exercises/double-it/starter.c: the starter must fail'],
  [
    'exercises/double-it/checks.c',
    'twice(21), 42',
    'twice(2), 4',
    'exercises/double-it/cheat-four.c: a cheat must fail',
  ],
])('%s with %s as %s is reported by name', async (file, from, to, problem) => {
  const course = sampleCourse();
  course.edit(file, from, to);
  expect(await course.problems()).toContainEqual(expect.stringContaining(problem));
});

test('two lessons cannot share an id, whatever their numbers', async () => {
  const course = sampleCourse();
  cpSync(course.path(''), join(course.root, '01-sample/02-sample'), { recursive: true });
  expect(await course.problems()).toContainEqual(expect.stringContaining('the lesson id "sample" is also used in'));
});

test('a kind of finding with no reference page is a mistake', async () => {
  expect(await sampleCourse().problems([])).toContainEqual(
    expect.stringMatching(/reference.memory-leak.index\.mdx: this file is missing/),
  );
});
