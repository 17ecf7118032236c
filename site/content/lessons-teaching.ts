import type { FindingKind } from '../../runtime/index.ts';
import type { Lesson } from './course.ts';
import { programsOf } from './page.ts';

/** The lessons that link to a kind of finding, or show a program that has it. */
export function lessonsTeaching(kind: FindingKind, lessons: Lesson[]): Lesson[] {
  return lessons.filter(
    (lesson) =>
      lesson.links.some(({ url }) => url === `finding:${kind}`) ||
      programsOf(lesson).some(({ expectations }) =>
        expectations.some(({ what, text }) => what === 'finding' && text === kind),
      ),
  );
}
