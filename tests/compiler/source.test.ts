import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeSource, languageOfFile } from '../../runtime/index.ts';

const utf32 = (text: string) => Buffer.from(Uint32Array.from([...text], (each) => each.codePointAt(0)!).buffer);
const ENCODERS = [
  (text: string) => Buffer.from(text),
  (text: string) => Buffer.from(text, 'utf16le'),
  (text: string) => Buffer.from(text, 'utf16le').swap16(),
  utf32,
  (text: string) => utf32(text).swap32(),
];

test('a source reads the same in any Unicode encoding, with any line ending, marked or not', () => {
  const comments = fc.array(fc.string({ unit: 'grapheme', maxLength: 12 }), { maxLength: 5 });
  const saved = [
    fc.constantFrom(...ENCODERS),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.constantFrom('', '\ufeff'),
  ] as const;
  fc.assert(
    fc.property(comments, ...saved, (texts, encode, ending, mark) => {
      const source = `${texts.map((text) => `\t// ${text}\n`).join('')}int main() {}\n`;
      expect(decodeSource(encode(mark + source.replaceAll('\n', ending)))).toBe(source);
    }),
    { seed: 1 },
  );
});

test('bytes that are not UTF-8 are Windows-1252', () => {
  expect(decodeSource(Buffer.from('// caf\xe9 \x80 \x93a\x94', 'latin1'))).toBe('// café € “a”');
});

test('an empty file is empty text', () => {
  expect(decodeSource(new Uint8Array())).toBe('');
});

test.each([
  '\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0',
  'PK\x03\x04\x14\0\x06\0\x08\0\0\0!\0',
  '\x89PNG\r\n\x1a\n\0\0\0\rIHDR',
])('binary file %# is refused with the cause', (bytes) => {
  expect(() => decodeSource(Buffer.from(bytes, 'latin1'))).toThrow(/not a text file/);
});

test.each([
  ['a.cpp a.CPP a.cc a.cxx a.c++ a.C dir.c/a.Cc', 'cpp'],
  ['a.c a.cpp.c', 'c'],
  ['Blink.ino BLINK.INO', 'arduino'],
  ['a.txt a.h c dir.c/a a.constructor', undefined],
])('%s are %s', (names, language) => {
  for (const name of names.split(' ')) expect(languageOfFile(name)).toBe(language);
});
