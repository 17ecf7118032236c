import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parse } from 'csv-parse/sync';
import { zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { upload, visit, type Upload } from './classroom-page.ts';
import { accessibilityFaults, PHONE, setCode, textOf } from './harness.ts';

const PREDICT = 'There and back';
const OWN = 'Whole litres';
const program = (value: string) => `int litres(void* level) {\n    return ${value};\n}\nint main(void) {}\n`;
const RIGHT = program('(int)*(float*)level');
const WRONG = program('*(int*)level /* <img src=x onerror=alert(1)> */');

function csvFromCommand(assignment: Upload, handIns: Upload[]) {
  const cwd = mkdtempSync(join(tmpdir(), 'voidstar-class-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const files = [assignment, ...handIns];
  for (const { name, buffer } of files) writeFileSync(join(cwd, name), buffer);
  const names = files.map(({ name }) => name);
  spawnSync(process.execPath, [resolve('cli/main.ts'), 'grade', '--csv', 'marks.csv', ...names], { cwd });
  return readFileSync(join(cwd, 'marks.csv'), 'utf8');
}

test('a teacher sets exercises, three students hand in, and the CSV has the marks that they earned', async () => {
  const teacher = await visit('classroom/');
  expect(await teacher.page.evaluate(() => [isSecureContext, 'clipboard' in navigator])).toEqual([false, false]);
  await teacher.link('Set an assignment').click();
  await teacher.field('Title').fill('Week 3');
  await teacher.main.getByRole('searchbox').fill(PREDICT);
  await teacher.button(`Preview ${PREDICT}`).click();
  await teacher.predict(PREDICT, '8 8', 'Right.');
  await teacher.main.getByRole('checkbox', { name: 'Set this exercise' }).check();
  await teacher.button('Close').click();

  await teacher.button('Write your own').click();
  await teacher.main.getByRole('combobox', { name: 'Language' }).selectOption('c');
  await teacher.field('Title').fill(OWN);
  await teacher.field('Prompt').fill('`level` points to a `float`. Return its whole part.');
  await setCode(teacher.field(/^Starter/), program('0'));
  await setCode(teacher.field(/^Solution/), WRONG);
  await setCode(teacher.field(/^Checks/), 'CHECK("drops the fraction") { float f = 7.5f; EXPECT_EQ(litres(&f), 7); }');
  await teacher.button('Verify by running').click();
  await textOf(teacher.main).toContain('The solution must pass');
  expect(await teacher.button('Add to the assignment').isDisabled()).toBe(true);
  await setCode(teacher.field(/^Solution/), RIGHT);
  await teacher.button('Verify by running').click();
  await teacher.button('Add to the assignment').click();

  await teacher.main.getByRole('checkbox', { name: 'Offer hints' }).uncheck();
  expect(await accessibilityFaults(teacher.page)).toEqual([]);
  await teacher.button('Make the link').click();
  await teacher.button('Copy the link').click();
  await textOf(teacher.main.getByRole('status')).toContain('Copied.');
  const link = await teacher.field('Link for the class').inputValue();
  const assignment = await teacher.download('Download as a file');

  // Right, after a first try and a break.
  const right = await visit(link);
  await right.start('Zoë 学生');
  await right.predict(PREDICT, '3 8', 'That is not what it prints.');
  expect(await right.button(/hint|solution/).count()).toBe(0);
  await right.code(OWN, RIGHT, 'Right: every check passes');
  await right.page.goto(new URL('.', link).href);
  await right.link('Week 3').click();
  await textOf(right.exercise(OWN)).toContain('(float*)level');
  await right.predict(PREDICT, '8 8', 'Right.');
  await right.button('Hand in').click();
  const rightFile = await right.download('Download my hand-in');
  await right.page.close();

  // Wrong, on a phone, from the file, and through a text box.
  const wrong = await visit('classroom/solve/', PHONE);
  await wrong.give('Choose its file', assignment);
  await wrong.start('=1+1');
  await wrong.predict(PREDICT, '3 8', 'That is not what it prints.');
  await wrong.code(OWN, WRONG, 'The check “drops the fraction” fails.');
  expect(await accessibilityFaults(wrong.page)).toEqual([]);
  await wrong.button('Hand in').click();
  await wrong.main.getByText('Asked to paste it').click();
  const text = await wrong.field('Your hand-in as text').inputValue();
  await wrong.page.close();

  // Edits the file to claim full marks, in an editor that saves UTF-16.
  const forger = await visit(link);
  await forger.start('Full Marks');
  await forger.predict(PREDICT, '3 3', 'That is not what it prints.');
  await forger.button('Hand in').click();
  await textOf(forger.main.getByRole('alert')).toContain('You have not answered exercise 2.');
  const forged = JSON.parse(String((await forger.download('Download my hand-in')).buffer));
  const [predicted, own] = JSON.parse(String(assignment.buffer)).exercises.map(({ id }) => id);
  const claims = { outcome: 'right', solved: true, score: 1 };
  forged.score = 2;
  forged.answers = {
    [predicted]: { ...forged.answers[predicted], ...claims },
    [own]: { question: '', response: WRONG, ...claims },
  };

  const handIns = [
    upload(
      'platform.zip',
      zipSync({
        [`1/${rightFile.name}`]: rightFile.buffer,
        '2/onlinetext.html': Buffer.from(`<p>${text.replaceAll('\n', '<br>')}</p>`),
      }),
    ),
    upload('forged.json', Buffer.from(`\ufeff${JSON.stringify(forged)}`, 'utf16le')),
    upload('cut.json', rightFile.buffer.subarray(0, 150)),
  ];
  await teacher.link('Grade').click();
  await teacher.drop(...handIns);
  await textOf(teacher.main.getByRole('status')).toContain('3 students graded.');
  await textOf(teacher.main.getByRole('region', { name: 'Needs your attention' })).toContain('cut.json was not graded');
  await textOf(teacher.main.getByRole('region', { name: 'Commonest wrong answers' })).toMatch(
    /1 handed in · 1 at first try only\s+It prints 3 8/,
  );
  await textOf(teacher.main.getByRole('region', { name: 'Findings' })).toMatch(/Strict aliasing violation\s+2 of 3/);
  expect(await accessibilityFaults(teacher.page)).toEqual([]);
  await teacher.button('Full Marks, exercise 2: wrong').click();
  await textOf(teacher.main.getByRole('dialog')).toMatch(/<img src=x onerror=alert\(1\)>[^]*Strict aliasing violation/);
  await teacher.button('Close').click();

  const csv = String((await teacher.download('Download the CSV')).buffer);
  expect(parse(csv, { bom: true }).map((row) => row.slice(0, 5))).toEqual([
    ['Name', 'Score', 'Out of', `1. ${PREDICT}`, `2. ${OWN}`],
    ["'=1+1", '0', '2', '0', '0'],
    ['Full Marks', '0', '2', '0', '0'],
    ['Zoë 学生', '2', '2', '1', '1'],
    ['', '', '', '', ''],
  ]);
  expect(csvFromCommand(assignment, handIns)).toBe(csv);
});
