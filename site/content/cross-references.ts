/** Mistakes that show only across files: ids used twice, and links to nothing. */
import { join } from 'node:path';
import { FINDING_KINDS } from '../../runtime/index.ts';
import { parseCourseLink } from '../links.ts';
import { linksIn } from '../markdown.ts';
import type { Course, Lesson } from './course.ts';
import type { Link, Page } from './page.ts';
import type { Problems } from './problems.ts';
import { oneOf } from './program.ts';

const SITE_PAGES = ['lessons', 'playground', 'review', 'classroom', 'glossary', 'compare', 'reference'];

type Identified = { id: string; file: string };

function listedIn(name: string, { folder }: Lesson, items: { id: string }[]): Identified[] {
  return items.map(({ id }) => ({ id, file: join(folder, name) }));
}

export function checkIds({ chapters, lessons }: Course, problems: Problems): void {
  const groups: Record<string, Identified[]> = {
    chapter: chapters.map(({ id, folder }) => ({ id, file: folder })),
    lesson: lessons,
    exercise: lessons.flatMap(({ exercises }) => exercises),
    card: lessons.flatMap((lesson) => listedIn('cards.yaml', lesson, lesson.cards)),
    term: lessons.flatMap((lesson) => listedIn('glossary.yaml', lesson, lesson.terms)),
  };
  for (const [what, items] of Object.entries(groups)) {
    for (const item of items) {
      const twin = items.find((other) => other !== item && other.id === item.id);
      if (twin) problems.add(item.file, `the ${what} id "${item.id}" is also used in ${twin.file}`);
    }
  }
  const named = [
    ...lessons.map(({ folder, cards }) => ({ file: join(folder, 'cards.yaml'), items: cards })),
    ...chapters.map(({ folder, session }) => ({ file: join(folder, 'session.yaml'), items: session?.plan ?? [] })),
  ];
  for (const { file, items } of named) {
    for (const id of items.flatMap(({ exercises }) => exercises)) {
      if (!groups.exercise.some((exercise) => exercise.id === id)) problems.add(file, `there is no exercise "${id}"`);
    }
  }
}

function linksInData(file: string, data: unknown): Link[] {
  if (typeof data === 'string') return data.includes('](') ? linksIn(data).map((url) => ({ url, file })) : [];
  return typeof data === 'object' && data ? Object.values(data).flatMap((value) => linksInData(file, value)) : [];
}

function linksOf(page: Page | Lesson): Link[] {
  const links = [...page.links, ...linksInData(page.file, page.uses)];
  if (!('cards' in page)) return links;
  return [
    ...links,
    ...linksInData(join(page.folder, 'cards.yaml'), page.cards),
    ...linksInData(join(page.folder, 'glossary.yaml'), page.terms),
    ...page.exercises.flatMap(({ file, authored }) => linksInData(file, authored)),
  ];
}

function assertLeadsSomewhere(url: string, page: Pick<Page, 'headings'>, { lessons }: Course): void {
  if (url.startsWith('https://')) return;
  if (url.startsWith('#')) return void oneOf(page.headings, url.slice(1), 'heading');
  const link = parseCourseLink(url);
  if (!link) throw new Error(`the link "${url}" must begin with lesson:, term:, finding:, page:, # or https://`);

  if (link.scheme === 'page') oneOf(SITE_PAGES, link.id, 'page');
  if (link.scheme === 'finding') oneOf(FINDING_KINDS, link.id, 'kind of finding');
  if (link.scheme === 'term' && !lessons.some(({ terms }) => terms.some(({ id }) => id === link.id))) {
    throw new Error(`no glossary.yaml has the term "${link.id}"`);
  }
  if (link.scheme === 'lesson') {
    const lesson = lessons.find(({ id }) => id === link.id);
    if (!lesson) throw new Error(`there is no lesson "${link.id}"`);
    if (link.heading) oneOf(lesson.headings, link.heading, `heading in ${link.id} named`);
  }
}

export function checkLinks(course: Course, problems: Problems): void {
  for (const page of [...course.lessons, ...course.reference]) {
    for (const { url, file, line } of linksOf(page)) {
      problems.attempt(file, () => assertLeadsSomewhere(url, page, course), line);
    }
  }
  for (const { folder, session } of course.chapters) {
    for (const { url, file } of linksInData(join(folder, 'session.yaml'), session)) {
      problems.attempt(file, () => assertLeadsSomewhere(url, { headings: [] }, course));
    }
  }
}
