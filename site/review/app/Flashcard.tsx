import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Prose } from '../../../playground/ui/text.tsx';
import type { Item } from '../schedule/collection.ts';
import { Answer, Question } from './CardFaces.tsx';
import { useKeys } from './use-keys.ts';

export interface Choice {
  label: string;
  /** What follows from it. */
  detail: string;
  tone?: 'bad' | 'good';
  choose(): void;
}

interface Props {
  item: Item;
  /** Why it has come up. */
  badge?: string;
  /** Their keys are 1, 2 and so on. Space takes the good one. */
  choices: Choice[];
}

const FINGER_WOBBLE_PIXELS = 24;

/** The grades appear under the finger that turned the card: the second half of a double tap must not press one. */
function isSecondTap(event: MouseEvent, first?: MouseEvent): boolean {
  return event.detail > 1 && first !== undefined && Math.abs(event.clientX - first.clientX) < FINGER_WOBBLE_PIXELS;
}

export function Flashcard({ item, badge, choices }: Props): JSX.Element {
  const [revealed, setRevealed] = useState(false);
  const card = useRef<HTMLElement>(null);
  const answer = useRef<HTMLElement>(null);
  const revealingTap = useRef<MouseEvent>();

  function reveal(tap?: MouseEvent): void {
    revealingTap.current = tap;
    setRevealed(true);
  }

  // Moving the focus has a screen reader read each side, and keeps Space from pressing the last button again.
  useLayoutEffect(() => {
    (answer.current ?? card.current)!.focus({ preventScroll: true });
    if (revealed) answer.current!.firstElementChild!.scrollIntoView({ block: 'nearest' });
    else scrollTo(0, 0);
  }, [revealed]);

  const proceed = revealed ? choices.find(({ tone }) => tone === 'good')!.choose : reveal;
  const numbered = revealed ? choices.map(({ choose }, index) => [index + 1, choose]) : [];
  useKeys({ Space: proceed, Enter: proceed, ...Object.fromEntries(numbered) });

  return (
    <>
      <article ref={card} class="flashcard" aria-label="Card" data-card={item.card.id} tabIndex={-1}>
        <header>
          <span class="eyebrow">
            <Prose text={item.chapter.title} />
          </span>
          {badge && <span class="card-badge">{badge}</span>}
        </header>
        <Question card={item.card} revealed={revealed} />
        {revealed && (
          <section ref={answer} class="card-answer" aria-label="Answer" tabIndex={-1}>
            {item.card.filled && <div class="visually-hidden" dangerouslySetInnerHTML={{ __html: item.card.filled }} />}
            <Answer item={item} />
          </section>
        )}
      </article>
      <div class="sitting-actions" role="group" aria-label={revealed ? 'How well did you remember?' : 'Card'}>
        {revealed ? (
          choices.map(({ label, detail, tone, choose }, index) => (
            <button
              key={label}
              type="button"
              class="button"
              data-tone={tone}
              aria-keyshortcuts={`${index + 1}`}
              onClick={(event) => isSecondTap(event, revealingTap.current) || choose()}
            >
              <span>{label}</span> <small>{detail}</small>
              <kbd aria-hidden="true">{index + 1}</kbd>
            </button>
          ))
        ) : (
          <button type="button" class="button primary" aria-keyshortcuts="Space" onClick={reveal}>
            Show answer
            <kbd aria-hidden="true">Space</kbd>
          </button>
        )}
      </div>
    </>
  );
}
