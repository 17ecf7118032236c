import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { grammarOf } from '../code/highlight.ts';
import type { LineMark } from '../code/Listing.tsx';
import type { EditorProps } from './CodeEditor.tsx';
import { lineMarksOf, lineToReveal, type Marker } from './markers.ts';
import { monaco } from './monaco.ts';

type Editor = monaco.editor.IStandaloneCodeEditor;

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  autoClosingBrackets: 'never',
  autoClosingQuotes: 'never',

  // A real text area, which dictation and assistive tools know better than the EditContext API.
  editContext: false,
  fixedOverflowWidgets: true,
  folding: false,
  glyphMargin: true,
  guides: { indentation: false },
  lineDecorationsWidth: 14,
  lineHeight: 1.65,
  lineNumbersMinChars: 2,
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  padding: { top: 11, bottom: 11 },
  renderFinalNewline: 'on',
  renderLineHighlight: 'none',
  scrollBeyondLastLine: false,
  scrollbar: {
    alwaysConsumeMouseWheel: false,
    useShadows: false,
    verticalScrollbarSize: 10,
    horizontalScrollbarSize: 10,
  },
  selectOnLineNumbers: false,
};

const SEVERITY = {
  finding: monaco.MarkerSeverity.Error,
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  note: monaco.MarkerSeverity.Info,
};

export function MonacoEditor(props: EditorProps): JSX.Element {
  const { value, language, markers = [], marks = [], caret } = props;
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor>();
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const created = (editor.current = createEditor(host.current!, latest));
    return () => created.dispose();
  }, []);

  useLayoutEffect(() => {
    const model = editor.current!.getModel()!;
    monaco.editor.setModelLanguage(model, grammarOf(language));
    if (model.getValue() === withLineFeeds(value)) return;
    // An edit, unlike `setValue`, can be undone.
    model.pushStackElement();
    model.pushEditOperations([], [{ range: model.getFullModelRange(), text: value }], () => null);
    model.pushStackElement();
    editor.current!.setPosition({ lineNumber: 1, column: 1 });
    editor.current!.revealLine(1);
  }, [value, language]);

  useLayoutEffect(() => {
    const model = editor.current!.getModel()!;
    monaco.editor.setModelMarkers(
      model,
      'voidstar',
      markers.map((marker) => toMonacoMarker(marker, model)),
    );
  }, [JSON.stringify(markers)]);

  const allMarks = [...lineMarksOf(markers), ...marks];
  useLayoutEffect(() => {
    const decorations = editor.current!.createDecorationsCollection(toDecorations(allMarks));
    return () => decorations.clear();
  }, [JSON.stringify(allMarks)]);

  const subject = lineToReveal(markers, marks);
  useLayoutEffect(() => {
    if (subject) editor.current!.revealLineInCenterIfOutsideViewport(subject);
  }, [subject]);

  useLayoutEffect(() => {
    if (!caret) return;
    editor.current!.setPosition({ lineNumber: caret.line, column: caret.column });
    editor.current!.revealLineInCenterIfOutsideViewport(caret.line);
    editor.current!.focus();
  }, [caret]);

  return <div ref={host} class="monaco-host" />;
}

function createEditor(host: HTMLElement, latest: { current: EditorProps }): Editor {
  const { value, language, label, fill } = latest.current;
  const { fontFamily, fontSize } = getComputedStyle(host);
  const editor = monaco.editor.create(host, {
    ...OPTIONS,
    value,
    language: grammarOf(language),
    ariaLabel: `${label}. To leave the editor, press Escape and then Tab.`,
    fontFamily,
    fontSize: parseFloat(fontSize),
  });
  editor.getModel()!.setEOL(monaco.editor.EndOfLineSequence.LF);
  editor
    .getModel()!
    .updateOptions({ bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false } });

  editor.onDidChangeModelContent(() => {
    if (editor.getValue() !== withLineFeeds(latest.current.value)) latest.current.onChange(editor.getValue());
  });
  editor.addAction({
    id: 'run',
    label: 'Run',
    keybindings: [monaco.KeyMod.CtrlCmd | monaco.KeyCode.Enter, monaco.KeyMod.WinCtrl | monaco.KeyCode.Enter],
    run: () => latest.current.onRun?.(),
  });
  editor.onMouseDown(({ target }) => {
    const { GUTTER_GLYPH_MARGIN, GUTTER_LINE_NUMBERS } = monaco.editor.MouseTargetType;
    if (target.type === GUTTER_GLYPH_MARGIN || target.type === GUTTER_LINE_NUMBERS) {
      latest.current.onLineNumberClick?.(target.position.lineNumber);
    }
  });
  // Tab indents, except straight after Escape: the keyboard is never trapped.
  editor.onKeyDown(({ keyCode }) => {
    if (keyCode === monaco.KeyCode.Tab || keyCode === monaco.KeyCode.Shift) return;
    editor.updateOptions({ tabFocusMode: keyCode === monaco.KeyCode.Escape });
  });
  editor.onDidBlurEditorText(() => editor.updateOptions({ tabFocusMode: false }));

  if (!fill) {
    const grow = (): string => (host.style.height = `${editor.getContentHeight()}px`);
    editor.onDidContentSizeChange(grow);
    grow();
  }
  return editor;
}

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

function toMonacoMarker(marker: Marker, model: monaco.editor.ITextModel): monaco.editor.IMarkerData {
  const start = model.validatePosition({ lineNumber: marker.line, column: marker.column });
  const rest = model.getLineContent(start.lineNumber).slice(start.column - 1);
  const firstWord = /^\W?(\w|::)*/.exec(rest)![0];
  return {
    severity: SEVERITY[marker.kind],
    message: marker.message,
    startLineNumber: start.lineNumber,
    startColumn: start.column,
    endLineNumber: start.lineNumber,
    endColumn: marker.endColumn ?? start.column + firstWord.length,
  };
}

function toDecorations(marks: LineMark[]): monaco.editor.IModelDeltaDecoration[] {
  const classesByLine = new Map<number, string>();
  for (const { line, kind } of marks) classesByLine.set(line, `${classesByLine.get(line) ?? ''} mark-${kind}`);
  return [...classesByLine].map(([line, classes]) => ({
    range: new monaco.Range(line, 1, line, 1),
    options: {
      isWholeLine: true,
      className: `mark-wash${classes}`,
      marginClassName: `mark-wash${classes}`,
      glyphMarginClassName: `mark-sign${classes}`,
    },
  }));
}
