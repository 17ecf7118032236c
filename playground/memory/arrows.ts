import type { Row } from './layout.ts';
import { descendants } from './objects.ts';

export interface Arrow {
  from: Row;
  to: Row;
  /** Counts outwards from the cards, from 0. */
  lane: number;
}

/** An arrow for each shown pointer, to its object or to the closed object that holds it. */
export function routeArrows(rows: Row[]): Arrow[] {
  const rowOf = new Map<string, Row>();
  for (const row of rows) {
    for (const object of row.showsMembers ? [row.object] : descendants(row.object)) rowOf.set(object.id, row);
  }

  const sourcesOf = new Map<Row, Row[]>();
  for (const from of rows) {
    const to = rowOf.get(from.object.pointee?.id ?? '');
    if (to && to !== from && from.object.active !== false && !isDrawnByMember(from, rowOf)) {
      sourcesOf.set(to, [...(sourcesOf.get(to) ?? []), from]);
    }
  }

  // Arrows to one object merge into one lane. Short ones go innermost, so that few cross.
  const bundles = [...sourcesOf]
    .map(([to, sources]) => {
      const gridRows = [to, ...sources].map((row) => row.gridRow);
      return { to, sources, top: Math.min(...gridRows), bottom: Math.max(...gridRows) };
    })
    .sort((one, other) => one.bottom - one.top - (other.bottom - other.top));
  const lanes: (typeof bundles)[] = [];
  return bundles.flatMap((bundle) => {
    let lane = 0;
    while (lanes[lane]?.some(({ top, bottom }) => top <= bundle.bottom && bundle.top <= bottom)) lane++;
    (lanes[lane] ??= []).push(bundle);
    return bundle.sources.map((from) => ({ from, to: bundle.to, lane }));
  });
}

/** An opened library object leaves its arrow to the real pointer inside it. */
function isDrawnByMember({ object }: Row, rowOf: Map<string, Row>): boolean {
  const blockOf = (id = ''): unknown => rowOf.get(id)?.block;
  return descendants(object).some(
    (member) =>
      member !== object &&
      rowOf.get(member.id)?.object === member &&
      member.active !== false &&
      blockOf(member.pointee?.id) === blockOf(object.pointee?.id),
  );
}
