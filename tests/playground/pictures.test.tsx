/** @jsxImportSource preact */
import { renderToString } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { FindingCard } from '../../playground/findings/FindingCard.tsx';
import { routeArrows } from '../../playground/memory/arrows.ts';
import { layOut, rowsOf } from '../../playground/memory/layout.ts';
import { MemoryPicture } from '../../playground/memory/MemoryPicture.tsx';
import { recorded } from './recorded.ts';

const textOf = (html: string) => html.replace(/<[^>]+>/g, ' ').replace(/\s+/g, ' ');

const { summary } = await recorded(`struct Node { int value; Node* next; };
int main() {
    Node last{2, nullptr};
    Node first{1, &last};
    int numbers[3] = {4, 5, 6};
    int* middle = &numbers[1];
    void* erased = &last;
    const char* markup = "<b>&";
    return 0;
}`);

function arrowsWith(open: string[]) {
  const areas = layOut(summary, ({ name }) => open.includes(name));
  return routeArrows(rowsOf(areas));
}

test('an arrow ends at a closed array, and at the element once it is open', () => {
  const targetOfMiddle = (open: string[]) =>
    arrowsWith(open).find(({ from }) => from.object.name === 'middle')!.to.object.name;
  expect(targetOfMiddle([])).toBe('numbers');
  expect(targetOfMiddle(['numbers'])).toBe('[1]');
});

test('arrows share a lane only if they go to one object or do not meet', () => {
  const arrows = arrowsWith([]).map(({ from, to, lane }) => ({
    to,
    lane,
    top: Math.min(from.gridRow, to.gridRow),
    bottom: Math.max(from.gridRow, to.gridRow),
  }));
  expect(arrows).toHaveLength(4);
  for (const one of arrows) {
    for (const other of arrows.filter(({ to, lane }) => lane === one.lane && to !== one.to)) {
      expect(one.bottom < other.top || other.bottom < one.top).toBe(true);
    }
  }
});

test('a picture of some variables keeps what they point to', () => {
  const text = textOf(renderToString(<MemoryPicture snapshot={summary} only={['erased']} />));
  expect(text).toContain('erased void* really points to Node last');
  expect(text).not.toContain('numbers');
});

test('a program’s text stays text', () => {
  expect(renderToString(<MemoryPicture snapshot={summary} open="all" />)).not.toContain('<b>&');
});

test.each([
  [
    'a member',
    'struct P { int id; float x; } p{1, 2};\nreturn *(int*)&p.x;',
    /Used as int .* 00 00 00 40 .*Lives here float p\.x holding 2/,
  ],
  ['a wider type', 'short s = 1;\nreturn *(int*)(void*)&s;', /Used as int .* 01 00 × × /],
  ['past the end', 'int a[2] = {1, 2}; int* p = a;\nreturn p[2];', /02 00 00 00 × × × × .*outside it/],
  ['freed storage', 'int* p = new int(7); delete p;\nreturn *p;', /Lived here int .*now freed/],
])('a finding is drawn: %s', async (_, body, picture) => {
  const { result, replay } = await recorded(`int main() {\n${body}\n}`);
  const [moment] = replay.findings;
  const card = <FindingCard finding={result.findings[0]} moment={moment} snapshot={replay.snapshotAt(moment.step)} />;
  expect(textOf(renderToString(card))).toMatch(picture);
});
