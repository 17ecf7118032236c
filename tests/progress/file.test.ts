import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exportProgress } from '../../site/progress/export.ts';
import { RefusedFile } from '../../site/progress/import.ts';
import { importInto, memoryStorage, openTab } from './storage.ts';

const file = readFileSync('tests/fixtures/progress-v1.json', 'utf8');
const DRAFT = '// café\nint main() {}\n';

test('a version 1 file opens, and all of it is exported again', async () => {
  const tab = openTab();
  await importInto(tab, file);
  expect(tab.lessons.get('casting')).toEqual({ finished: true });
  expect(tab.answers.get('predict-cast', '1x9k2')).toMatchObject({ response: '42', hints: 1, solved: true });
  expect(JSON.parse(exportProgress(tab.records))).toEqual(JSON.parse(file));
  expect(exportProgress(tab.records)).toMatch(/^[ -~]+\n$/);
});

test('version 1 records in a browser’s storage open', () => {
  const storage = memoryStorage();
  for (const [table, records] of Object.entries(JSON.parse(file).tables)) {
    for (const [id, record] of Object.entries(records)) {
      storage.setItem(`voidstar/1/${table}/${id}`, JSON.stringify(record));
    }
  }
  expect(JSON.parse(exportProgress(openTab(storage).records))).toEqual(JSON.parse(file));
});

test.each([
  ['a byte-order mark', `\ufeff${file}`],
  ['CRLF', file.replaceAll('\n', '\r\n')],
  ['UTF-16', Buffer.from(`\ufeff${file}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(file, 'utf16le').swap16()],
  ['its escapes written out', JSON.stringify(JSON.parse(file))],
])('a file saved again with %s opens', async (_, content) => {
  const tab = openTab();
  await importInto(tab, content);
  expect(tab.drafts.get('exercise/fix-cast')).toBe(DRAFT);
});

test.each([
  ['is empty', '', 'it is empty'],
  ['is cut short', file.slice(0, -40), 'damaged or cut short'],
  ['is other text', '#separator:Tab', 'not a Voidstar progress file'],
  ['is other JSON', '[1]', 'not a Voidstar progress file'],
  ['is a picture', Buffer.from([0x89, 0x50, 0x4e, 0x47]), 'not text'],
  ['is huge', new Uint8Array(33 * 2 ** 20), 'larger than 32 MB'],
  ['is newer', file.replace('"version": 1', '"version": 2'), 'newer release of Voidstar (format 2'],
  ['has no version', file.replace('"version": 1,', ''), 'version is missing'],
  ['has no tables', file.replace('"tables"', '"tab1es"'), 'records are missing'],
  ['has an unknown table', file.replace('"cram"', '"constructor"'), '“constructor”'],
  ['has a grade of 7', file.replace('"value": 3', '"value": 7'), '“holds@1803902410000” among its “reviews”'],
  ['has a review with no time', file.replace('holds@1803902410000', 'holds@x'), '“holds@x”'],
  ['has a time past all dates', file.replace('"at": 1803902430000', '"at": 1e300'), '“cast-back”'],
  ['sets aside a review', file.replace('"drafts/exercise', '"reviews/exercise'), 'among its “setAside”'],
  ['nests without end', file.replace('"int x;"', '['.repeat(9000) + ']'.repeat(9000)), 'among its “classroom”'],
])('a file that %s is refused with the cause, and changes nothing', async (_, content, cause) => {
  const storage = memoryStorage();
  const error = await importInto(openTab(storage), content).catch((error) => error);
  expect(error).toBeInstanceOf(RefusedFile);
  expect(error.message).toContain(cause);
  expect(Object.keys(storage)).toEqual([]);
});
