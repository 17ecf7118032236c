import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { openTrace } from '../../runtime/index.ts';
import { Listing } from '../code/Listing.tsx';
import { CodeEditor, type Place } from '../editor/CodeEditor.tsx';
import { lineMarksOf, markersOf } from '../editor/markers.ts';
import { FindingCard } from '../findings/FindingCard.tsx';
import { ResultView } from '../result/ResultView.tsx';
import { Moment } from '../time/Moment.tsx';
import { stepByKey, Timeline } from '../time/Timeline.tsx';
import { useCursor } from '../time/use-cursor.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { RunButton, WhenDone } from '../worker/RunControls.tsx';
import { useRun, type Run } from '../worker/use-run.ts';
import type { ExampleProps } from './Example.tsx';
import { ExampleFrame } from './ExampleFrame.tsx';

/** What the reader asked for. */
export type Opening = 'step' | 'edit' | { findingIndex: number };

interface Props {
  example: ExampleProps;
  original: Run;
  opening: Opening;
  onClose(): void;
}

export async function loadLiveExample(
  example: ExampleProps,
  opening: Opening,
  onClose: () => void,
): Promise<JSX.Element> {
  const { program, result, traceUrl } = example;
  const original: Run = { program, result };
  try {
    if (traceUrl) original.replay = openTrace(await (await fetch(traceUrl)).json());
  } catch (error) {
    // Editing can do without the stored run.
    if (opening !== 'edit') throw error;
  }
  return <LiveExample {...{ example, original, opening, onClose }} />;
}

function startOf(opening: Opening, { replay }: Run): { index?: number; findingIndex?: number } {
  if (typeof opening === 'object') return { ...opening, index: replay!.findings[opening.findingIndex].step };
  return opening === 'step' ? { index: 0 } : {};
}

function LiveExample({ example, original, opening, onClose }: Props): JSX.Element {
  const { id, title, lines, shown, drafts } = example;
  const editorStart = { line: shown?.[0]?.[0] ?? 1, column: 1 };
  const [draft, setDraft] = useState(() => drafts?.get(id) ?? original.program.source);
  const [beforeReset, setBeforeReset] = useState<string>();
  const [caret, setCaret] = useState<Place | undefined>(opening === 'edit' ? editorStart : undefined);
  const [wantsSteps, setWantsSteps] = useState(opening !== 'edit');
  const running = useRun(original);

  const editing = caret !== undefined;
  const program = useMemo(
    () => (editing ? { ...original.program, source: draft } : original.program),
    [editing, draft],
  );
  const { run } = running;
  const fresh = run?.program.source === program.source;
  const anyCursor = useCursor(run, startOf(opening, original));
  const cursor = wantsSteps && running.state === 'idle' ? anyCursor : undefined;
  const markers = run && fresh ? markersOf(run.result) : [];
  const marks = cursor && fresh ? cursor.marks : [];

  function edit(source: string): void {
    setDraft(source);
    setBeforeReset(undefined);
    drafts?.set(id, source === original.program.source ? undefined : source);
  }
  function reset(): void {
    edit(original.program.source);
    setBeforeReset(draft);
    running.show(original);
  }
  function showFinding(findingIndex: number): void {
    setWantsSteps(true);
    anyCursor?.goToFinding(findingIndex);
  }
  const onRun = (): void => running.start(program);

  const code = editing ? (
    <CodeEditor
      {...{ markers, marks, caret, onRun }}
      value={draft}
      language={program.language}
      label={title ?? 'Program'}
      onChange={edit}
      onLineNumberClick={cursor?.goToLine}
    />
  ) : (
    <Listing
      lines={lines}
      label={title}
      marks={[...lineMarksOf(markers), ...marks]}
      onLineNumberClick={cursor?.goToLine}
    />
  );
  const actions = (
    <>
      {editing ? (
        <>
          <RunButton {...{ running, onRun }} />
          {anyCursor && (
            <Button label="Step through" icon="steps" pressed={wantsSteps} onClick={() => setWantsSteps(!wantsSteps)} />
          )}
          <Button label="Reset" icon="reset" unavailable={draft === original.program.source} onClick={reset} />
        </>
      ) : (
        <Button label="Edit" icon="edit" onClick={() => setCaret(editorStart)} />
      )}
      <Button label="Close" icon="cross" onClick={onClose} />
    </>
  );

  return (
    <ExampleFrame
      {...{ title, program, code, actions }}
      stepping={wantsSteps && !!anyCursor}
      onKeyDown={(event) => stepByKey(event, cursor)}
    >
      {beforeReset !== undefined && (
        <Notice text="The example is back as it was.">
          <Button label="Undo" look="plain" onClick={() => edit(beforeReset)} />
        </Notice>
      )}
      {cursor && <Timeline cursor={cursor} source={run!.program.source} takeFocus={!editing} />}
      <div class="example-result">
        <WhenDone {...{ running, onRun }}>
          {!fresh && <p class="muted">The code has changed since this run.</p>}
          {run && (
            <ResultView
              result={run.result}
              optimized={program.optimize}
              step={cursor?.moved ? cursor.step : undefined}
              onShowPlace={(place) => setCaret({ ...place })}
            >
              {cursor ? (
                <Moment cursor={cursor} findings={run.result.findings} />
              ) : (
                run.result.findings.map((finding, index) => (
                  <FindingCard finding={finding} onShow={anyCursor && (() => showFinding(index))} />
                ))
              )}
            </ResultView>
          )}
        </WhenDone>
      </div>
    </ExampleFrame>
  );
}
