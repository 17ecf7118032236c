import type { JSX } from 'preact';
import '../../exercises/ui/exercise.css';
import { Html } from '../../exercises/ui/Html.tsx';
import { renderInline, renderMarkdown } from '../../markdown.ts';

/** Anybody's text: HTML in it stays text. */
export function Markdown({ text, inline }: { text: string; inline?: boolean }): JSX.Element {
  return <Html html={(inline ? renderInline : renderMarkdown)(text)} inline={inline} />;
}
