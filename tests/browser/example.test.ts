import { expect, test } from 'vitest';
import { accessibilityFaults, hydrated, newPage, setCode, textOf } from './harness.ts';

test('a lesson’s examples step with no compiler, load it on an edit, and share one worker', async () => {
  const page = await newPage();
  const fetched: string[] = [];
  page.context().on('request', (request) => fetched.push(request.url()));
  const heavy = () => fetched.filter((url) => /\/compiler\/|monaco|worker/i.test(url));
  await page.goto('lessons/casting-back/');
  const examples = page.getByRole('group', { name: /^Example/ });
  const [first, second] = [examples.first(), examples.last()];
  const press = async (example: typeof first, name: string) =>
    (await hydrated(example.getByRole('button', { name, exact: true }))).click();

  const steppable = examples.filter({ has: page.getByRole('button', { name: 'Step through' }) }).first();
  await press(steppable, 'Step through');
  await textOf(page.getByRole('group', { name: 'Time' })).toContain('Step 1 of');
  await page.keyboard.press('ArrowRight');
  await textOf(page.getByRole('group', { name: 'Time' })).toContain('Step 2 of');
  await textOf(page.getByRole('region', { name: 'Memory' })).toContain('main');
  expect(heavy()).toEqual([]);
  expect(await accessibilityFaults(page)).toEqual([]);
  await press(examples.filter({ has: page.getByRole('slider') }), 'Close');

  for (const [index, example] of [first, second].entries()) {
    await press(example, 'Edit');
    await setCode(example.getByRole('textbox'), `int main() { return 4${index}; }`);
    await press(example, 'Run');
    await textOf(example).toContain(`Exit code 4${index}`);
  }
  expect(page.workers()).toHaveLength(1);

  await page.reload();
  await hydrated(first);
  await press(first, 'Continue your edit');
  await textOf(first).toContain('return 40;');
  await press(first, 'Reset');
  await textOf(first).not.toContain('return 40;');
  await press(first, 'Undo');
  await textOf(first).toContain('return 40;');
});
