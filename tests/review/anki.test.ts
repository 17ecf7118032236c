import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { ankiFile } from '../../site/review/deck/anki.ts';
import { deck } from './sample-deck.ts';

const SITE = 'https://school.example/review/';
const notesOf = (file: string) => parse(file, { delimiter: '\t', comment: '#', comment_no_infix: true });
const notes = notesOf(ankiFile(deck, SITE));
const noteOf = (id: string) => notes.find(([guid]) => guid === `voidstar:${id}`)!;

test('the headers say which column is which', () => {
  const lines = ankiFile(deck, SITE).split('\n');
  const headers = Object.fromEntries(lines.filter((line) => line[0] === '#').map((line) => line.slice(1).split(':')));
  expect(headers).toMatchObject({ separator: 'Tab', html: 'true', notetype: 'Basic' });
  const columns = ['guid', 'deck', 'tags'].map((name) => noteOf('holds')[headers[`${name} column`] - 1]);
  expect(columns).toEqual(['voidstar:holds', 'Voidstar', 'voidstar::pointers::casting']);
  expect(new Set(notes.map(([guid]) => guid)).size).toBe(16);
});

test('a card keeps its GUID when it is reworded and moved', () => {
  const changed = structuredClone(deck);
  const holds = changed.chapters[0].lessons[0].cards.shift()!;
  changed.chapters[1].lessons[0].cards.push({ ...holds, front: 'Reworded' });
  expect(notesOf(ankiFile(changed, SITE)).at(-1)!.slice(0, 2)).toEqual(['voidstar:holds', 'Reworded']);
});

test('code keeps its lines, brackets, quotes and colours with no style sheet', () => {
  const [, front, back] = noteOf('round-trip');
  const listing = /<pre style="[^"]*white-space:pre;[^"]*">(.*?)<\/pre>/.exec(front)![1];
  expect(listing.replace(/<\/?span[^>]*>/g, '').split('<br>')).toEqual([
    '2  double volts = 2.5;',
    '3  void* p = &amp;volts;',
    '4  float v = *static_cast&lt;float*&gt;(p);',
    '5  std::printf(&quot;&lt;%f&gt;\\n&quot;, v);',
  ]);
  expect(listing).toMatch(/<span style="color:#\w{6}">double<\/span>/);
  expect(back).toContain('&lt;2.5&gt;<br>    &quot;done&quot;');
  expect(back).toContain('href="https://school.example/lessons/casting/"');
  expect(back).toContain('href="https://school.example/playground/#');
});

test('a cloze card hides its answer on the front alone', () => {
  const [, front, back] = noteOf('cast-back');
  expect(front).not.toContain('any_cast');
  expect(back).toContain('<mark>std::any_cast</mark>');
});
