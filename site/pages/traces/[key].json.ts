import type { APIContext } from 'astro';
import type { RunRequest } from '../../../runtime/index.ts';
import { loadCourse } from '../../content/course.ts';
import { programsOf } from '../../content/page.ts';
import { readProgram } from '../../content/program.ts';
import { recorded, runKey } from '../../content/runs/index.ts';
import { HOME_EXAMPLE } from '../../home/example.ts';

interface Props {
  request: RunRequest;
}

export async function getStaticPaths(): Promise<{ params: { key: string }; props: Props }[]> {
  const { lessons, reference } = loadCourse();
  const programs = [
    readProgram(HOME_EXAMPLE),
    ...[...lessons, ...reference].flatMap((page) => programsOf(page, 'Example')),
  ];
  const traced = new Map<string, RunRequest>();
  for (const { request } of programs) if ((await recorded(request)).trace) traced.set(runKey(request), request);
  return [...traced].map(([key, request]) => ({ params: { key }, props: { request } }));
}

/** An example's trace, which is fetched when the reader steps through it. */
export async function GET({ props }: APIContext<Props>): Promise<Response> {
  return Response.json((await recorded(props.request)).trace);
}
