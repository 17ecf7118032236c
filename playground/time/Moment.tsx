import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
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
  return (
    <div class="result">
      {findings.map((finding, position) => (
        <FindingCard
          {...{ finding, snapshot }}
          moment={replay.findings[position]}
          collapsed={position !== findingIndex}
          onSelect={() => cursor.goToFinding(position)}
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
