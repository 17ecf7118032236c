/** The heights of a picture's grid rows, so that those out of sight can keep their room without being drawn. */
import type { Area, Row } from './layout.ts';

export interface Track {
  /** The same from step to step, while the row shows the same object in the same way. */
  key: string;
  /** In em. It errs low, since a guess that is too high leaves part of the screen for a second drawing to fill. */
  guess: number;
}

/** Grid rows, with both ends included. */
export interface Range {
  first: number;
  last: number;
}

/** These follow memory.css and bytes.css. */
export const EM = { line: 2.1, captions: 3.45, byteWidth: 1.9, byteLine: 1.9 };
const MOST_BYTES_SHOWN = 256;

/** One for each grid row, in order. `width` is the picture's, in em. */
export function tracksOf(areas: Area[], width: number): Track[] {
  const heading = (key: string): Track => ({ key, guess: EM.line });
  const track = (row: Row): Track => ({ key: `${row.object.id} ${row.open}`, guess: guessHeight(row, width) });
  return areas.flatMap(({ title, cards }) => [
    heading(title),
    ...cards.flatMap((card) => [...(card.heading ? [heading(card.id)] : []), ...card.rows.map(track)]),
  ]);
}

function guessHeight({ object, open }: Row, width: number): number {
  if (!open) return EM.line;
  return (
    EM.line + EM.captions + EM.byteLine * Math.ceil((Math.min(object.size, MOST_BYTES_SHOWN) * EM.byteWidth) / width)
  );
}

/** The grid rows in a band that starts `top` below the picture's top. A band that overhangs is slid back inside. */
export function rowsInBand(heights: number[], top: number, bandHeight: number): Range {
  const start = Math.max(0, Math.min(top, sum(heights) - bandHeight));
  const range = { first: 1, last: 0 };
  for (let edge = 0; range.last < heights.length && edge < start + bandHeight;) {
    edge += heights[range.last++];
    if (edge <= start) range.first++;
  }
  return range;
}

export function overlaps({ first, last }: Range, one: number, other = one): boolean {
  return Math.min(one, other) <= last && Math.max(one, other) >= first;
}

export function sum(heights: number[]): number {
  return heights.reduce((total, height) => total + height, 0);
}
