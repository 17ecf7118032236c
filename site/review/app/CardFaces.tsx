import type { JSX } from 'preact';
import { Listing, type LineMark } from '../../../playground/code/Listing.tsx';
import { AccessPicture } from '../../../playground/findings/AccessPicture.tsx';
import '../../../playground/findings/findings.css';
import { MemoryPicture } from '../../../playground/memory/MemoryPicture.tsx';
import { blocksOf } from '../../../playground/memory/objects.ts';
import { Prose } from '../../../playground/ui/text.tsx';
import type { MemoryObject, Snapshot } from '../../../runtime/index.ts';
import { outputOf, verdictOf, type Card, type CardCode } from '../deck/deck.ts';
import type { Item } from '../schedule/collection.ts';
import './card.css';

/** The HTML is the build's own, made from Markdown that passes no raw HTML. */
export function Text({ html }: { html: string }): JSX.Element {
  return <div class="card-text" dangerouslySetInnerHTML={{ __html: html }} />;
}

function marksOf({ answer }: CardCode): LineMark[] {
  if (answer.finding) return [{ line: answer.finding.line, kind: 'finding' }];
  return answer.kind === 'which-line' ? [{ line: answer.line, kind: 'error' }] : [];
}

export function Program({ code, revealed }: { code: CardCode; revealed: boolean }): JSX.Element {
  return (
    <figure class="card-program">
      <Listing lines={code.lines} shown={code.shown} marks={revealed ? marksOf(code) : []} />
      <figcaption>{code.setting}</figcaption>
    </figure>
  );
}

export function Question({ card, revealed }: { card: Card; revealed: boolean }): JSX.Element {
  return (
    <div class="card-question">
      <Text html={revealed ? (card.filled ?? card.front) : card.front} />
      {card.code && <Program code={card.code} revealed={revealed} />}
    </div>
  );
}

function Verdict({ code: { answer } }: { code: CardCode }): JSX.Element {
  const output = outputOf(answer);
  const faulty = answer.kind === 'which-line' || answer.finding?.behaviour === 'undefined';
  return (
    <>
      <p class="card-verdict" data-tone={faulty ? 'bad' : answer.kind === 'defined' ? 'good' : undefined}>
        {verdictOf(answer)}
      </p>
      {output && <pre class="terminal">{output}</pre>}
      {answer.kind === 'which-line' && !answer.finding && <pre class="terminal">error: {answer.message}</pre>}
    </>
  );
}

/** In a picture of one or two small objects, their bytes are likely to be the point. */
function objectsToOpen(snapshot: Snapshot): string[] {
  const objects = blocksOf(snapshot).map(({ object }) => object);
  const hasPlainBytes = ({ shape, size }: MemoryObject): boolean =>
    shape !== 'pointer' && shape !== 'library' && size <= 24;
  return objects.length <= 2 ? objects.filter(hasPlainBytes).map(({ name }) => name) : [];
}

function Memory({ code: { memory, answer } }: { code: CardCode }): JSX.Element | null {
  const { finding } = answer;
  const message = finding && (
    <p>
      <Prose text={finding.message} />
    </p>
  );
  if (!memory) return message ? <div class="card-memory">{message}</div> : null;
  return (
    <figure class="card-memory" aria-label="Memory">
      <figcaption class="eyebrow">{finding ? `Memory at line ${finding.line}` : 'Memory at the end'}</figcaption>
      {message}
      {finding && <AccessPicture finding={finding} {...memory} />}
      <MemoryPicture snapshot={memory.snapshot} open={finding?.access ? [] : objectsToOpen(memory.snapshot)} />
    </figure>
  );
}

export function Answer({ item: { card, lesson } }: { item: Item }): JSX.Element {
  return (
    <>
      {card.code && <Verdict code={card.code} />}
      {card.back && <Text html={card.back} />}
      {card.code && <Memory code={card.code} />}
      <p class="card-links">
        <a href={lesson.href}>
          Lesson: <Prose text={lesson.title} />
        </a>
        {card.code && <a href={card.code.playgroundHref}>Open in the playground</a>}
      </p>
    </>
  );
}
