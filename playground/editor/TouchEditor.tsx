import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Language } from '../../runtime/index.ts';
import { CodeLines, revealLine } from '../code/Listing.tsx';
import type { CodeLine } from '../code/tokens.ts';
import type { EditorProps } from './CodeEditor.tsx';
import { lineMarksOf, lineToReveal } from './markers.ts';

const INDENT = '    ';
/** What a phone's keyboard hides behind two taps. */
const SYMBOLS = [...';{}()*&<>="[]:#_'];
const MAX_HIGHLIGHTED_LENGTH = 30_000;
const TYPING_PAUSE_MS = 200;

export function isRunKey(event: KeyboardEvent): boolean {
  return event.key === 'Enter' && (event.ctrlKey || event.metaKey);
}

/** A clear text area over a coloured listing, so that the caret, selection and undo are the phone's own. */
export function TouchEditor({
  value,
  language,
  label,
  onChange,
  onRun,
  markers = [],
  marks = [],
  onLineNumberClick,
  caret,
}: EditorProps): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLTextAreaElement>(null);
  const lines = useColouredLines(value, language);

  const subject = lineToReveal(markers, marks);
  useEffect(() => revealLine(scroller.current!, subject), [subject]);
  useEffect(() => {
    if (!caret) return;
    const before = input.current!.value.split('\n').slice(0, caret.line - 1);
    const offset = before.reduce((sum, line) => sum + line.length + 1, caret.column - 1);
    input.current!.setSelectionRange(offset, offset);
    input.current!.focus();
  }, [caret]);

  // `execCommand` is the only way to edit a text area and keep its undo history.
  const command = (name: string, text?: string): void => {
    input.current!.focus();
    document.execCommand(name, false, text);
  };
  const keepIndent = (event: InputEvent): void => {
    if (event.inputType !== 'insertLineBreak') return;
    const line = input.current!.value.slice(0, input.current!.selectionStart).split('\n').at(-1)!;
    event.preventDefault();
    command('insertText', `\n${/^\s*/.exec(line)![0]}${line.trimEnd().endsWith('{') ? INDENT : ''}`);
  };
  const runOnControlEnter = (event: KeyboardEvent): void => {
    if (!isRunKey(event)) return;
    event.preventDefault();
    onRun?.();
  };

  return (
    <div class="touch-editor">
      <div ref={scroller} class="touch-scroller">
        <div class="touch-sheet">
          <pre class="listing" aria-hidden="true">
            <CodeLines {...{ lines, onLineNumberClick }} marks={[...lineMarksOf(markers), ...marks]} />
          </pre>
          <textarea
            ref={input}
            aria-label={label}
            value={value}
            wrap="off"
            autocapitalize="off"
            autocomplete="off"
            autocorrect="off"
            spellcheck={false}
            onInput={(event) => onChange(event.currentTarget.value)}
            onBeforeInput={keepIndent}
            onKeyDown={runOnControlEnter}
          />
        </div>
      </div>
      {/* A press must not take the focus, or the keyboard would close. */}
      <div class="touch-keys" role="group" aria-label="Symbols" onMouseDown={(event) => event.preventDefault()}>
        <button type="button" onClick={() => command('undo')}>
          Undo
        </button>
        <button type="button" onClick={() => command('insertText', INDENT)}>
          Tab
        </button>
        {SYMBOLS.map((symbol) => (
          <button type="button" onClick={() => command('insertText', symbol)}>
            {symbol}
          </button>
        ))}
      </div>
    </div>
  );
}

/** Typing never waits for Shiki: a changed line is plain until the next pause. */
function useColouredLines(source: string, language: Language): CodeLine[] {
  const [coloured, setColoured] = useState(new Map<string, CodeLine>());
  const texts = source.split(/\r\n?|\n/);
  useEffect(() => {
    if (source.length > MAX_HIGHLIGHTED_LENGTH) return;
    const timer = setTimeout(async () => {
      try {
        const lines = await (await import('../code/highlight.ts')).highlight(texts.join('\n'), language);
        setColoured(new Map(lines.map((line, index) => [texts[index], line])));
      } catch {
        // Without the network the code stays plain, and can still be edited.
      }
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [source, language]);
  return texts.map((text) => coloured.get(text) ?? [text]);
}
