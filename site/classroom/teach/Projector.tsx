import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button } from '../../../playground/ui/Button.tsx';
import { useKeys } from '../../review/app/use-keys.ts';
import type { TabProps } from '../TeacherApp.tsx';
import { Loaded } from '../ui/Loaded.tsx';
import { useViews } from '../ui/use-async.ts';
import './projector.css';
import { Question } from './Question.tsx';
import { Slide } from './Slide.tsx';
import { Walkthrough } from './Walkthrough.tsx';

const STAGES = { question: 'Next question', answer: 'Reveal the answer', memory: 'Step through memory' };

const ZOOM_STEP = 1.1;

/** Covers the page, and keeps the keyboard's focus off what it covers. */
function useStage(): { current: HTMLDivElement | null } {
  const stage = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const covered: HTMLElement[] = [];
    for (let part: HTMLElement = stage.current!; part !== document.body; part = part.parentElement!) {
      covered.push(
        ...([...part.parentElement!.children] as HTMLElement[]).filter((other) => other !== part && !other.inert),
      );
    }
    for (const element of covered) element.inert = true;
    stage.current!.focus();
    return () => {
      for (const element of covered) element.inert = false;
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  }, []);
  return stage;
}

export function Projector({ assignment: { title, exercises }, name, place }: TabProps): JSX.Element {
  const slides = exercises.flatMap(({ program }, question) =>
    (['question', 'answer', ...(program ? (['memory'] as const) : [])] as const).map((stage) => ({ question, stage })),
  );
  const startOf = (question: number): number => slides.findIndex((slide) => slide.question === question);
  const [position, setPosition] = useState(Math.max(0, startOf(Number(place) - 1)));
  const [zoom, setZoom] = useState(1);
  const views = useViews(exercises);
  const element = useStage();
  const { question, stage } = slides[position];
  const next = slides.at(position + 1);

  // A reload keeps the question, and hides its answer again.
  useLayoutEffect(() => history.replaceState(null, '', `#teach=${name}/${question + 1}`), [question]);
  const go = (to: number) => () => void (slides[to] && setPosition(to));
  const [back, forward] = [go(position - 1), go(position + 1)];
  const resize = (factor: number) => () => setZoom(Math.min(2, Math.max(0.5, zoom * factor)));
  const fillScreen = (): void =>
    void (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
  useKeys({
    ...{ Space: forward, PageDown: forward, PageUp: back, N: go(startOf(question + 1)), P: go(startOf(question - 1)) },
    ...{ '+': resize(ZOOM_STEP), '=': resize(ZOOM_STEP), '-': resize(1 / ZOOM_STEP) },
    // In memory, the arrows step the program.
    ...(stage !== 'memory' && { ArrowRight: forward, ArrowLeft: back }),
  });

  return (
    <div ref={element} class="projector" role="region" aria-label="Projector" tabIndex={-1} style={{ '--zoom': zoom }}>
      <Loaded from={views}>
        {(loaded) =>
          stage === 'memory' ? (
            <Walkthrough key={position} view={loaded[question]} />
          ) : (
            <Slide key={position} zoom={zoom}>
              <Question view={loaded[question]} number={question + 1} revealed={stage === 'answer'} />
            </Slide>
          )
        }
      </Loaded>
      <div class="projector-bar">
        <a class="button compact quiet" href={`#share=${name}`}>
          Leave
        </a>
        <span class="muted">{title}</span>
        <Button label="Smaller" shortcut="-" onClick={resize(1 / ZOOM_STEP)} />
        <Button label="Larger" shortcut="+" onClick={resize(ZOOM_STEP)} />
        {document.fullscreenEnabled && <Button label="Full screen" onClick={fillScreen} />}
        <Button
          label="Previous question"
          icon="first"
          iconOnly
          shortcut="P"
          unavailable={question === 0}
          onClick={go(startOf(question - 1))}
        />
        <span role="status">
          {question + 1} of {exercises.length}
        </span>
        <Button
          label="Skip to the next question"
          icon="last"
          iconOnly
          shortcut="N"
          unavailable={question === exercises.length - 1}
          onClick={go(startOf(question + 1))}
        />
        <Button label="Back" look="plain" shortcut="PageUp" unavailable={position === 0} onClick={back} />
        <Button
          label={next ? STAGES[next.stage] : 'The end'}
          look="primary"
          shortcut="PageDown"
          unavailable={!next}
          onClick={forward}
        />
      </div>
    </div>
  );
}
