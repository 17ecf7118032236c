import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Snapshot } from '../../runtime/index.ts';
import { count } from '../ui/text.tsx';
import { routeArrows, type Arrow } from './arrows.ts';
import { layOut, type Card, type IsOpen, type Row } from './layout.ts';
import './arrows.css';
import './memory.css';
import { ObjectRow } from './ObjectRow.tsx';

interface Props {
  snapshot: Snapshot;
  isOpen: IsOpen;
  onToggle?(row: Row): void;
  showChanges?: boolean;
  /** The id of the complete object that a finding is about. */
  faulty?: string;
}

export function MemoryGrid({ snapshot, isOpen, onToggle, showChanges, faulty }: Props): JSX.Element {
  const [attended, onAttend] = useState<string>();
  const areas = layOut(snapshot, isOpen);
  const arrows = routeArrows(areas.flatMap((area) => area.cards.flatMap((card) => card.rows)));
  // Pointing at a row, or focusing it, fades the arrows that do not touch it.
  const lit = arrows.filter(({ from, to }) => from.object.id === attended || to.object.id === attended);
  const targets = new Set(arrows.map((arrow) => arrow.to));
  const lanes = Math.max(0, ...arrows.map((arrow) => arrow.lane + 1));
  if (areas.length === 0) return <p class="muted">No object is alive at this step.</p>;

  return (
    <div class="memory not-content" style={`--lanes:${onToggle ? Math.max(lanes, 2) : lanes}`}>
      {areas.map(({ title, gridRow, cards, omitted }) => (
        <div key={title} class="memory-area" role="group" aria-label={title}>
          <div class="memory-title eyebrow" style={`grid-row:${gridRow}`}>
            {title}
            {omitted ? ` · ${count(omitted, 'more block')} not shown` : ''}
          </div>
          {cards.map((card) => (
            <div
              key={card.id}
              class="memory-card"
              role={card.heading && 'group'}
              aria-label={card.heading?.title}
              data-current={card.heading?.current || undefined}
              data-dead={(!card.heading && card.rows.every((row) => row.block.life !== 'live')) || undefined}
              style={`grid-row:${card.gridRow}/span ${card.rowCount}`}
            >
              <FrameHeading card={card} />
              {card.rows.map((row) => (
                <ObjectRow
                  key={row.object.id}
                  {...{ row, onToggle, onAttend, showChanges }}
                  faulty={row.object.id === faulty}
                />
              ))}
            </div>
          ))}
        </div>
      ))}
      {arrows.map((arrow) => (
        <ArrowLine
          key={arrow.from.object.id}
          arrow={arrow}
          leavesTarget={targets.has(arrow.from)}
          faded={lit.length > 0 && !lit.includes(arrow)}
        />
      ))}
    </div>
  );
}

function FrameHeading({ card: { heading, omittedBefore } }: { card: Card }): JSX.Element | null {
  if (!heading) return null;
  return (
    <div class="frame-heading">
      <span>{heading.title}</span>
      <span class="muted">
        {omittedBefore ? `after ${count(omittedBefore, 'more call')} · ` : ''}
        {heading.library ? 'library' : `line ${heading.line}`}
      </span>
    </div>
  );
}

/** The pointer's row says the same in words, so this is hidden from screen readers. */
function ArrowLine({
  arrow: { from, to, lane },
  leavesTarget,
  faded,
}: {
  arrow: Arrow;
  leavesTarget: boolean;
  faded: boolean;
}): JSX.Element {
  const rows = [from.gridRow, to.gridRow];
  return (
    <div
      class="arrow"
      aria-hidden="true"
      data-family={from.object.pointee?.family ?? to.object.family}
      data-direction={to.gridRow < from.gridRow ? 'up' : 'down'}
      data-state={from.object.pointee?.state}
      data-faded={faded || undefined}
      data-shifted={leavesTarget || undefined}
      style={`grid-row:${Math.min(...rows)}/${Math.max(...rows)};--lane:${lane}`}
    >
      <span class="arrow-tail" style={`--depth:${from.depth}`} />
      <span class="arrow-head" style={`--depth:${to.depth}`} />
    </div>
  );
}
