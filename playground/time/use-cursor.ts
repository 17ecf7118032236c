import { useState } from 'preact/hooks';
import type { Finding, Replay, Step } from '../../runtime/index.ts';
import type { LineMark } from '../code/Listing.tsx';
import { nextOnLine } from './moves.ts';

/** The reader's place in a recorded run. */
export interface Cursor {
  replay: Replay;
  index: number;
  step: Step;
  /** False until the reader moves: then the run is shown whole, with memory at its first finding or its summary. */
  moved: boolean;
  /** The finding at this step. */
  findingIndex?: number;
  /** A line that the reader asked for, which the run never reached. */
  missedLine?: number;
  marks: LineMark[];
  goTo(index: number): void;
  goToFinding(findingIndex: number): void;
  goToLine(line: number): void;
}

interface Place {
  replay: Replay | undefined;
  index?: number;
  findingIndex?: number;
  missedLine?: number;
}

export function useCursor(
  replay: Replay | undefined,
  findings: Finding[] = [],
  start?: Omit<Place, 'replay'>,
): Cursor | undefined {
  const [stored, setPlace] = useState<Place>({ replay, ...start });
  if (!replay) return undefined;

  const place = stored.replay === replay ? stored : { replay };
  const index = place.index ?? replay.findings.at(0)?.step ?? replay.summaryStep;
  const step = replay.stepAt(index);
  const moved = place.index !== undefined;
  const firstHere = replay.findings.findIndex((moment) => moment.step === index);
  const findingIndex = place.findingIndex ?? (firstHere < 0 ? undefined : firstHere);
  const originLine = findingIndex === undefined ? undefined : findings[findingIndex].originLine;

  const marks: LineMark[] = [];
  if (originLine) marks.push({ kind: 'origin', line: originLine });
  if (moved && step.event !== 'end') marks.push({ kind: 'current', line: step.line });
  return {
    ...{ replay, index, step, moved, findingIndex, marks },
    missedLine: place.missedLine,
    goTo: (index) => setPlace({ replay, index }),
    goToFinding: (findingIndex) => setPlace({ replay, findingIndex, index: replay.findings[findingIndex].step }),
    goToLine(line) {
      const found = nextOnLine(replay, moved ? index : -1, line);
      setPlace(found === undefined ? { ...place, missedLine: line } : { replay, index: found });
    },
  };
}
