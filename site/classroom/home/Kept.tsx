import type { JSX } from 'preact';
import { useProgress } from '../../progress/use-progress.ts';
import { records } from '../records.ts';
import { useRemoval } from '../ui/use-removal.tsx';
import { describeKept } from '../ui/wording.ts';

/** The teacher's assignments and unfinished drafts, if there are any. */
export function Kept(): JSX.Element | null {
  const [drafts, assignments] = useProgress(
    () => [records.drafts.entries(), records.assignments.entries()] as const,
  ) ?? [[], []];
  const removal = useRemoval();
  if (drafts.length + assignments.length === 0 && !removal.notice) return null;
  return (
    <section aria-labelledby="kept">
      <h3 id="kept">Your assignments</h3>
      {removal.notice}
      <ul class="rows">
        {drafts.map(({ id, value, at }) => (
          <li key={`draft/${id}`}>
            <a href={`#set=${id}`}>{value.title || 'Untitled'}</a>
            <span class="muted">Draft · {describeKept(value, at)}</span>
            {removal.button(records.drafts, id, value.title || 'Untitled')}
          </li>
        ))}
        {assignments.map(({ id, value, at }) => (
          <li key={id}>
            <a href={`#share=${id}`}>{value.title}</a>
            <span class="muted">{describeKept(value, at)}</span>
            <a class="button compact" href={`#grade=${id}`} aria-label={`Grade ${value.title}`}>
              Grade
            </a>
            {removal.button(records.assignments, id, value.title)}
          </li>
        ))}
      </ul>
    </section>
  );
}
