import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { count } from '../ui/text.tsx';

/** Laying out a megabyte of text at every step would make scrubbing slow. */
const MAX_SHOWN = 20_000;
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

  const soFar = text.slice(0, written);
  const omitted = soFar.length - MAX_SHOWN;
  const shown =
    omitted > 0
      ? `${soFar.slice(0, MAX_SHOWN / 2)}\n… ${count(omitted, 'character')} not shown …\n${soFar.slice(-MAX_SHOWN / 2)}`
      : soFar;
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
        {shown}
      </pre>
    </div>
  );
}
