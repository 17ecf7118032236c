import { count } from '../ui/text.tsx';

/** Laying out a megabyte of text at every step would make scrubbing slow. */
const MAX_SHOWN = 20_000;
const LINES_A_PIECE = 50;

/** A long output loses its middle. */
export function excerpt(text: string): string {
  const omitted = text.length - MAX_SHOWN;
  if (omitted <= 0) return text;
  return `${text.slice(0, MAX_SHOWN / 2)}\n… ${count(omitted, 'character')} not shown …\n${text.slice(-MAX_SHOWN / 2)}`;
}

/** Cuts text after every so many lines, so that the browser can skip the pieces that are out of sight. */
export function piecesOf(text: string): string[] {
  return text.match(new RegExp(`(?:[^\\n]*\\n|[^\\n]+){1,${LINES_A_PIECE}}`, 'g')) ?? [];
}
