import type { JSX } from 'preact';
import { useLayoutEffect, useReducer, useState } from 'preact/hooks';
import { Button } from '../../../playground/ui/Button.tsx';
import { Dialog } from '../../../playground/ui/Dialog.tsx';
import { WhenDone } from '../../../playground/worker/RunControls.tsx';
import type { TabProps } from '../TeacherApp.tsx';
import { TextField } from '../ui/fields.tsx';
import { FileDrop } from '../ui/FileDrop.tsx';
import { Marking } from './marking.ts';
import './results.css';
import { Results } from './Results.tsx';

const markings = new Map<string, Marking>();

function useMarking({ name, assignment }: TabProps): Marking {
  const [, refresh] = useReducer<number, void>((renders) => renders + 1, 0);
  if (!markings.has(name)) markings.set(name, new Marking(assignment));
  const marking = markings.get(name)!;
  useLayoutEffect(() => {
    marking.onChange = refresh;
    return () => (marking.onChange = () => {});
  }, [marking]);
  return marking;
}

function PasteDialog({ onText, onClose }: { onText(text: string): void; onClose(): void }): JSX.Element {
  const [text, setText] = useState('');
  function submit(): void {
    onText(text);
    onClose();
  }
  return (
    <Dialog title="Paste hand-ins" onClose={onClose}>
      <TextField label="One or many, as the students pasted them" rows={8} value={text} onInput={setText} />
      <Button label="Grade the text" look="primary" unavailable={!text.trim()} onClick={submit} />
    </Dialog>
  );
}

export function Grading(props: TabProps): JSX.Element {
  const marking = useMarking(props);
  const [pasting, setPasting] = useState(false);
  const { running, progress, result } = marking;
  const busy = running.state === 'busy';
  return (
    <>
      <div class="intake print:hidden" data-empty={(running.state === 'idle' && !result) || undefined}>
        <FileDrop label="Choose hand-ins" multiple onFiles={(files) => marking.add(files)}>
          <Button label="Paste text" look="plain" onClick={() => setPasting(true)} />
          <p class="muted">
            {result
              ? 'Or drop more here. They join the rest.'
              : 'Or drop them here: loose files, or the zip from your course platform. They stay on this computer.'}
          </p>
          {result && <Button label="Start again" icon="reset" onClick={() => marking.clear()} />}
        </FileDrop>
      </div>
      {running.state !== 'idle' && (
        <div class="panel stack">
          {busy && (
            <div class="working">
              <strong>{progress ? `Grading ${progress.done + 1} of ${progress.total}` : 'Reading the files'}</strong>
              <Button label="Stop" icon="stop" look="plain" onClick={() => marking.stop()} />
              <progress aria-label="Hand-ins graded" value={progress?.done ?? 0} max={progress?.total} />
            </div>
          )}
          <div class="grading-now">
            <WhenDone running={running} onRun={() => marking.add([])} children={null} />
          </div>
        </div>
      )}
      {result && <Results {...props} result={result} onSaved={() => (marking.unsaved = false)} />}
      {pasting && (
        <PasteDialog
          onText={(text) => marking.add([new File([text], 'pasted text')])}
          onClose={() => setPasting(false)}
        />
      )}
    </>
  );
}
