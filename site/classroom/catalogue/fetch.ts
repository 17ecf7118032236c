import { href } from '../../href.ts';
import type { Catalogue } from './catalogue.ts';

let fetched: Catalogue | undefined;

export async function fetchCatalogue(): Promise<Catalogue> {
  try {
    // Its address does not change with a release, so a cached copy is checked first.
    return (fetched ??= (await (
      await fetch(href('classroom/course.json'), { cache: 'no-cache' })
    ).json()) as Catalogue);
  } catch (cause) {
    throw new Error('The course’s exercises could not be downloaded. Check your connection.', { cause });
  }
}
