import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { accessibilityFaults, hydrated, openPage, setCode, textOf } from './harness.ts';

const LESSON = 'lessons/casting-back/';
const SOLUTION = readFileSync(
  'lessons/01-void-pointers/01-casting-back/exercises/fix-whole-degrees/solution.cpp',
  'utf8',
);

const exercise = (page, name) => hydrated(page.getByRole('region', { name }));
const press = (card, name) => card.getByRole('button', { name, exact: true }).click();

test('a wrong prediction is explained, a right one solves it, and both outlast a reload', async () => {
  const page = await openPage(LESSON);
  const card = await exercise(page, 'There and back');
  await press(card, 'Check');
  await textOf(card.getByRole('status')).toContain('Type the output first');
  await card.getByRole('textbox').fill('3 8');
  await card.getByRole('textbox').press('Enter');
  await textOf(card.getByRole('status')).toContain('held a copy');

  await page.reload();
  await hydrated(card);
  await textOf(card.getByRole('status')).toContain('held a copy');
  await card.getByRole('textbox').fill('8 8');
  await press(card, 'Check');
  await page.reload();
  await textOf(await hydrated(card)).toMatch(/Solved.*There is only one/s);
  expect(await card.getByRole('textbox').inputValue()).toBe('8 8');
  await page.getByRole('link', { name: 'Course map' }).click();
  await textOf(page.getByRole('main')).toContain('1 of 5 exercises solved');
});

test('each option has its own explanation, and lines are picked by keyboard', async () => {
  const page = await openPage(LESSON);
  const why = await exercise(page, 'Why no error?');
  await why.getByRole('radio', { name: /same size/ }).check();
  await press(why, 'Check');
  await textOf(why.getByRole('status')).toContain('Size plays no part');

  const pick = await exercise(page, 'Follow the pointer');
  await pick.getByRole('radio', { name: '*count += 1' }).check();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await textOf(pick.getByRole('status')).toContain('Right');
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('hints come one at a time, and then the solution', async () => {
  const card = await exercise(await openPage(LESSON), 'The wrong temperature');
  await press(card, 'Show hint 1 of 2');
  await textOf(card).toContain('two jobs');
  expect(await card.innerText()).not.toContain('really lives there');
  await press(card, 'Show hint 2 of 2');
  await press(card, 'Show the solution');
  await textOf(card.getByRole('group', { name: 'Solution' })).toContain('static_cast<float*>');
});

test('code is graded by running it, and the edit is kept', async () => {
  const page = await openPage(LESSON);
  const card = await exercise(page, 'The wrong temperature');
  await press(card, 'Edit and run');
  await press(card, 'Check');
  await card.getByRole('article', { name: /aliasing.*line 4/ }).waitFor();

  const editor = card.getByRole('textbox');
  await setCode(editor, SOLUTION.replace('static_cast<int>(celsius)', '21'));
  await press(card, 'Check');
  await textOf(card.getByRole('list', { name: 'Checks' })).toMatch(/Failed:\s+drops the fraction.*but it is 21/s);

  await setCode(editor, SOLUTION);
  await editor.press('Control+Enter');
  await textOf(card).toMatch(/Solved.*every check passes/s);
  await press(card, 'Reset');
  await press(card, 'Undo reset');

  await page.reload();
  await textOf(await hydrated(card)).toMatch(/Solved.*static_cast<int>\(celsius\).*Continue your edit/s);
});
