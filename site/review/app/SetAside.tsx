import type { JSX } from 'preact';
import { Button } from '../../../playground/ui/Button.tsx';
import { progress } from '../../progress/index.ts';
import { isObject, originOf } from '../../progress/tables.ts';

/** Work is text, or JSON around it. The program in it is what a reader will recognise. */
function preview(value: unknown): string {
  if (isObject(value) && typeof value.source === 'string') return value.source;
  if (typeof value !== 'string') return JSON.stringify(value, null, 2);
  try {
    const parsed: unknown = JSON.parse(value);
    return isObject(parsed) ? preview(parsed) : value;
  } catch {
    return value;
  }
}

export function SetAside(): JSX.Element | null {
  const table = progress.table('setAside');
  const versions = table.entries().sort((a, b) => b.at - a.at);
  if (versions.length === 0) return null;
  return (
    <section>
      <h2>Versions set aside</h2>
      <p>Where two tabs or two devices had different text, the later is in use and the earlier is kept here.</p>
      <div class="review-rows">
        {versions.map(({ id, value, at }) => (
          <details key={id}>
            <summary>
              <span>{originOf(id)![1]}</span>
              <small>{new Date(at).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}</small>
            </summary>
            <div class="card-answer">
              <pre class="terminal">{preview(value)}</pre>
              <p class="review-buttons">
                <Button label="Use this version" look="plain" onClick={() => progress.records.restore(id)} />
                <Button label="Discard" onClick={() => table.delete(id)} />
              </p>
            </div>
          </details>
        ))}
      </div>
    </section>
  );
}
