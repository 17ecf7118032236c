import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { excerpt, piecesOf } from './excerpt.ts';

const MAX_RESERVED_LINES = 6;

interface Props {
  label: string;
  text: string;
  /** How much of it has been written so far. */
  written?: number;
  titled?: boolean;
}

export function Output({ label, text, written, titled }: Props): JSX.Element | null {
  const box = useRef<HTMLPreElement>(null);
  useEffect(() => {
    if (box.current && written !== undefined) box.current.scrollTop = box.current.scrollHeight;
  }, [written]);
  if (!text) return null;

  const pieces = piecesOf(excerpt(text.slice(0, written)));
  // While stepping, the box keeps one height, so that nothing under it jumps.
  const lines = text.trimEnd().split('\n', MAX_RESERVED_LINES).length;
  return (
    <div>
      {titled && <div class="eyebrow">{label}</div>}
      <pre
        ref={box}
        class="terminal output"
        role="group"
        aria-label={label}
        tabIndex={0}
        style={written === undefined ? undefined : `height:${lines}lh`}
      >
        {pieces.length > 1 ? pieces.map((piece) => <span>{piece}</span>) : pieces[0]}
      </pre>
    </div>
  );
}
