import type { JSX } from 'preact';

/** Only for the texts of an `ExerciseView`. */
export function Html({ html, inline }: { html: string; inline?: boolean }): JSX.Element {
  const Tag = inline ? 'span' : 'div';
  return <Tag class="exercise-text" dangerouslySetInnerHTML={{ __html: html }} />;
}
