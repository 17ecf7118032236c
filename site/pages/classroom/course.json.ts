import { buildCatalogue } from '../../classroom/catalogue/build.ts';
import { loadCourse } from '../../content/course.ts';

export async function GET(): Promise<Response> {
  return Response.json(await buildCatalogue(loadCourse()));
}
