import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Finding } from '../../runtime/index.ts';
import { accessedBlock } from '../findings/access.ts';
import { FindingCard } from '../findings/FindingCard.tsx';
import { MemoryView } from '../memory/MemoryView.tsx';
import type { Cursor } from './use-cursor.ts';

/** The run at the cursor: its findings, with the one at this step drawn, and memory. */
export function Moment({ cursor, findings }: { cursor: Cursor; findings: Finding[] }): JSX.Element {
  const { replay, index, findingIndex, moved, step } = cursor;
  const snapshot = useMemo(() => replay.snapshotAt(index), [replay, index]);
  const access = findingIndex === undefined ? undefined : findings[findingIndex].access;
  // Choosing the finding that is already chosen folds it away, until the next move.
  const [folded, setFolded] = useState(false);
  useEffect(() => setFolded(false), [replay, index, findingIndex]);
  const shown = folded ? undefined : findingIndex;
  function select(position: number): void {
    setFolded(moved && position === shown);
    cursor.goToFinding(position);
  }
  return (
    <div class="result">
      {findings.map((finding, position) => (
        <FindingCard
          {...{ finding, snapshot }}
          moment={replay.findings[position]}
          collapsed={position !== shown}
          onSelect={() => select(position)}
        />
      ))}
      <MemoryView
        snapshot={snapshot}
        showChanges={moved && step.event === 'line'}
        faulty={access && accessedBlock(snapshot, access)?.object.id}
      />
    </div>
  );
}
