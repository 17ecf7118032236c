import { expect, test } from 'vitest';
import { rowsInBand } from '../../playground/memory/tracks.ts';
import { scrollToReveal } from '../../playground/memory/view.ts';
import { excerpt, piecesOf } from '../../playground/result/excerpt.ts';

test('a band holds each row that it touches, and slides back inside the picture', () => {
  const heights = [10, 30, 10, 10, 40];
  expect(rowsInBand(heights, 10, 40)).toEqual({ first: 2, last: 3 });
  expect(rowsInBand(heights, 9, 42)).toEqual({ first: 1, last: 4 });
  expect(rowsInBand(heights, -500, 15)).toEqual({ first: 1, last: 2 });
  expect(rowsInBand(heights, 500, 45)).toEqual({ first: 4, last: 5 });
  expect(rowsInBand(heights, 20, 900)).toEqual({ first: 1, last: 5 });
});

test('revealing scrolls no further than it must, and prefers the top of what does not fit', () => {
  expect(scrollToReveal(100, 500, 600)).toBe(0);
  expect(scrollToReveal(-200, 100, 600)).toBe(-250);
  expect(scrollToReveal(700, 800, 600)).toBe(250);
  expect(scrollToReveal(700, 2000, 600)).toBe(650);
});

test('output is cut only after whole lines, and loses nothing', () => {
  for (const text of ['', 'a', '\n'.repeat(120), 'line\r\n'.repeat(50), `${'x\n'.repeat(100)}unfinished`]) {
    const pieces = piecesOf(text);
    expect(pieces.join('')).toBe(text);
    expect(pieces.slice(0, -1).filter((piece) => !piece.endsWith('\n'))).toEqual([]);
  }
  expect(piecesOf('x\n'.repeat(101)).map((piece) => piece.length)).toEqual([100, 100, 2]);
});

test('a very long output keeps its start and its end', () => {
  expect(excerpt(`start${'.'.repeat(20_092)}end`)).toMatch(/^start\.+\n… 100 characters not shown …\n\.+end$/);
});
