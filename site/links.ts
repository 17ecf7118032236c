import { referencePath, type FindingKind } from '../runtime/index.ts';

/** A section of the C++ standard by its stable name, `[basic.lval]`, or a paragraph of the C standard, `[C17 6.5p7]`. */
export const CITATION = /\[([a-z]+(?:\.[a-z0-9]+)+|C17\s+[0-9A-Z][0-9.]*(?:p\d+)?)\]/g;

const CPP23_DRAFT = 'https://timsong-cpp.github.io/cppwp/n4950/';
const C17_DRAFT = 'https://www.open-std.org/jtc1/sc22/wg14/www/docs/n2310.pdf';

export function citationUrl(section: string): string {
  if (section.startsWith('C17')) return C17_DRAFT;
  // Definitions have no pages of their own.
  return CPP23_DRAFT + (section.startsWith('defns.') ? `intro.defs#${section}` : section);
}

/** A link as authors write it: `lesson:casting-back#the-way-back`, `term:object`, `finding:memory-leak`, `page:review`. */
export interface CourseLink {
  scheme: 'lesson' | 'term' | 'finding' | 'page';
  id: string;
  heading?: string;
}

export function parseCourseLink(url: string): CourseLink | undefined {
  const match = /^(lesson|term|finding|page):([\w-]+)(?:#(.+))?$/.exec(url);
  return match ? { scheme: match[1] as CourseLink['scheme'], id: match[2], heading: match[3] } : undefined;
}

export function lessonPath(id: string): string {
  return `lessons/${id}/`;
}

/** Relative to the site's base. */
export function pathOf({ scheme, id, heading }: CourseLink): string {
  if (scheme === 'term') return `glossary/#${id}`;
  const page =
    scheme === 'lesson' ? lessonPath(id) : scheme === 'finding' ? referencePath(id as FindingKind) : `${id}/`;
  return heading ? `${page}#${heading}` : page;
}
