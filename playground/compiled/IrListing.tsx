import type { JSX } from 'preact';
import { Listing, type LineMark } from '../code/Listing.tsx';
import type { CodeLine, Token, TokenKind } from '../code/tokens.ts';

const MAX_LINES = 2000;
const TOKENS: [TokenKind, RegExp][] = [
  ['comment', /;.*/],
  ['function', /@(?:"[^"]*"|[\w.$]+)/],
  ['plain', /%(?:"[^"]*"|[\w.$]+)/],
  ['type', /\b(?:i\d+|ptr|float|double|void|label)\b/],
  ['keyword', /\b(?:define|alloca|load|store|call|invoke|ret|br|switch|phi|select|getelementptr|unreachable)\b/],
  ['number', /-?\b\d[\w.+]*/],
];
const ANY_TOKEN = new RegExp(TOKENS.map(([, pattern]) => `(${pattern.source})`).join('|'));

/** `split` gives the text before a match, then one entry for each kind of token. */
function colour(line: string): CodeLine {
  return line.split(ANY_TOKEN).flatMap((text, index): Token[] => {
    const group = index % (TOKENS.length + 1);
    return text ? [group === 0 ? text : [text, TOKENS[group - 1][0]]] : [];
  });
}

/** One more instruction renumbers all later values, which is no difference. */
const unnumbered = (line: string): string => line.replace(/([%#])\d+|^\d+:|;.*/g, '$1');

/** With `against`, marks the lines that it lacks. */
export function IrListing({ ir, label, against }: { ir: string; label: string; against?: string }): JSX.Element {
  const lines = ir.trimEnd().split('\n');
  if (lines.length > MAX_LINES) lines.splice(MAX_LINES, Infinity, `; ${lines.length - MAX_LINES} more lines`);
  const shared = new Set(against?.split('\n').map(unnumbered));
  const marks = lines.flatMap((text, index): LineMark[] =>
    against && !shared.has(unnumbered(text)) ? [{ line: index + 1, kind: 'differs' }] : [],
  );
  return <Listing lines={lines.map(colour)} {...{ label, marks }} />;
}
