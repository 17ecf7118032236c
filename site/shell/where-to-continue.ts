export interface Stop {
  id: string;
  title: string;
  url: string;
}

/** The place last read, unless that lesson is finished or gone: then the next one that is not finished. */
export function whereToContinue(
  stops: Stop[],
  place: { lesson: string; heading?: string } | undefined,
  isFinished: (id: string) => boolean,
): { label: string; url: string } {
  const last = stops.findIndex(({ id }) => id === place?.lesson);
  if (last < 0 && !stops.some(({ id }) => isFinished(id))) return { label: 'Start the course', url: stops[0].url };
  const next = [...stops.slice(Math.max(last, 0)), ...stops].find(({ id }) => !isFinished(id));
  if (!next) return { label: 'Read the course again', url: stops[0].url };
  const heading = next === stops[last] && place?.heading;
  return { label: `Continue: ${next.title}`, url: heading ? `${next.url}#${heading}` : next.url };
}
