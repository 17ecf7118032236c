import { loadCourse } from '../../content/course.ts';
import { buildDeck } from '../../review/deck/build.ts';

export async function GET(): Promise<Response> {
  return Response.json(await buildDeck(loadCourse()));
}
