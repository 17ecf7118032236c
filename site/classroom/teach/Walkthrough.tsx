import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { Listing } from '../../../playground/code/Listing.tsx';
import { lineMarksOf, markersOf } from '../../../playground/editor/markers.ts';
import { ResultView } from '../../../playground/result/ResultView.tsx';
import { Moment } from '../../../playground/time/Moment.tsx';
import { stepByKey, Timeline } from '../../../playground/time/Timeline.tsx';
import { useCursor } from '../../../playground/time/use-cursor.ts';
import { Button } from '../../../playground/ui/Button.tsx';
import { WhenDone } from '../../../playground/worker/RunControls.tsx';
import { useRun, type Run } from '../../../playground/worker/use-run.ts';
import type { CodeLine } from '../../../playground/code/tokens.ts';
import type { ExerciseView } from '../../exercises/present.ts';

function Steps({ run, lines }: { run: Run; lines: CodeLine[] }): JSX.Element {
  const cursor = useCursor(run, { index: 0 });
  useLayoutEffect(() => {
    const step = (event: KeyboardEvent): void => stepByKey(event, cursor);
    addEventListener('keydown', step);
    return () => removeEventListener('keydown', step);
  });
  const { result, program } = run;
  const marks = [...lineMarksOf(markersOf(result)), ...(cursor?.marks ?? [])];
  return (
    <div class="walkthrough-steps">
      <Listing lines={lines} marks={marks} onLineNumberClick={cursor?.goToLine} />
      <div class="walkthrough-run">
        {cursor && <Timeline cursor={cursor} source={program.source} />}
        <ResultView result={result} step={cursor?.step}>
          {cursor && <Moment cursor={cursor} findings={result.findings} />}
        </ResultView>
      </div>
    </div>
  );
}

/** Steps through an exercise's program. A fault to fix is shown before its cure; code to write is shown written. */
export function Walkthrough({ view: { exercise, lines, solutionLines } }: { view: ExerciseView }): JSX.Element {
  const solution = 'checks' in exercise ? exercise.solution : undefined;
  const [solved, setSolved] = useState(exercise.kind === 'write' && !!solution);
  const source = solved ? solution! : exercise.program!.source;
  const running = useRun();
  const start = (): void => running.start({ ...exercise.program!, source });
  useEffect(start, [source]);

  const { run } = running;
  return (
    <div class="walkthrough">
      {solution && (
        <div class="row" role="group" aria-label="Which program">
          <Button label="Starter" pressed={!solved} onClick={() => setSolved(false)} />
          <Button label="Solution" pressed={solved} onClick={() => setSolved(true)} />
        </div>
      )}
      <WhenDone running={running} onRun={start}>
        {run?.program.source === source && <Steps key={source} run={run} lines={(solved ? solutionLines : lines)!} />}
      </WhenDone>
    </div>
  );
}
