import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Snapshot } from '../../runtime/index.ts';
import { Button } from '../ui/Button.tsx';
import { MemoryGrid } from './MemoryGrid.tsx';

interface Props {
  snapshot: Snapshot;
  showChanges: boolean;
  faulty?: string;
}

/** Memory whose objects open and close. They stay as the reader left them from step to step. */
export function MemoryView({ snapshot, showChanges, faulty }: Props): JSX.Element {
  const [{ all, chosen }, setOpen] = useState({ all: false, chosen: new Map<string, boolean>() });
  return (
    <section class="memory-view" aria-label="Memory">
      <div class="memory-tools">
        <Button label="Show all bytes" pressed={all} onClick={() => setOpen({ all: !all, chosen: new Map() })} />
      </div>
      <MemoryGrid
        {...{ snapshot, showChanges, faulty }}
        isOpen={({ id }, depth) => chosen.get(id) ?? (all && depth === 0)}
        onToggle={({ object, open }) => setOpen({ all, chosen: new Map(chosen).set(object.id, !open) })}
      />
      {(all || [...chosen.values()].includes(true)) && (
        <p class="memory-legend">
          <span>
            <span class="byte" data-family="padding" /> padding
          </span>
          <span>
            <span class="byte" data-family="untyped" data-uninitialised>
              ??
            </span>{' '}
            uninitialised
          </span>
          <span>
            Bytes are in hexadecimal, lowest address first. This target is {snapshot.littleEndian ? 'little' : 'big'}
            -endian.
          </span>
        </p>
      )}
    </section>
  );
}
