import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { PREVIEWED, type Chapter, type Course } from '../../content/course.ts';
import { loadExercise } from '../../content/exercise-files.ts';
import { ContentError, readYaml } from '../../content/problems.ts';
import { plainText } from '../../markdown.ts';
import { sessionExerciseIds, sessionSchema, type Catalogue, type Session } from './catalogue.ts';

/** Throws, with the file's name, if the session sets an exercise that the course lacks. */
export function readSession({ folder }: Chapter, course: Course): Session | undefined {
  const file = join(folder, 'session.yaml');
  if (!existsSync(file)) return undefined;
  const session = readYaml(file, sessionSchema);
  const known = course.lessons.flatMap(({ exercises }) => exercises.map(({ id }) => id));
  const missing = sessionExerciseIds(session).find((id) => !known.includes(id));
  if (!missing) return session;
  // A preview holds only a part of the course.
  if (PREVIEWED.length > 0) return undefined;
  throw new ContentError(file, `there is no exercise "${missing}"`);
}

export function buildCatalogue(course: Course): Promise<Catalogue> {
  return Promise.all(
    course.chapters.map(async (chapter) => ({
      id: chapter.id,
      number: chapter.number,
      title: plainText(chapter.title),
      session: readSession(chapter, course),
      lessons: await Promise.all(
        chapter.lessons.map(async ({ number, title, exercises }) => ({
          number,
          title,
          exercises: await Promise.all(exercises.map(loadExercise)),
        })),
      ),
    })),
  );
}
