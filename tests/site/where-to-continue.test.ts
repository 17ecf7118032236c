import { expect, test } from 'vitest';
import { whereToContinue } from '../../site/shell/where-to-continue.ts';

const stops = ['a', 'b', 'c'].map((id) => ({ id, title: id.toUpperCase(), url: `/${id}/` }));

test.each([
  [undefined, '', 'Start the course', '/a/'],
  [{ lesson: 'b', heading: 'half' }, '', 'Continue: B', '/b/#half'],
  [{ lesson: 'b', heading: 'half' }, 'b', 'Continue: C', '/c/'],
  [{ lesson: 'c' }, 'ac', 'Continue: B', '/b/'],
  [{ lesson: 'removed' }, 'a', 'Continue: B', '/b/'],
  [{ lesson: 'c' }, 'abc', 'Read the course again', '/a/'],
])('from %j with "%s" finished', (place, finished, label, url) => {
  expect(whereToContinue(stops, place, (id) => finished.includes(id))).toEqual({ label, url });
});
