import type { JSX } from 'preact';
import { Button } from '../../../playground/ui/Button.tsx';
import { Html } from './Html.tsx';
import { Solution } from './Solution.tsx';
import type { AnswerProps } from './work.ts';

export interface Offers {
  offerHints?: boolean;
  offerSolution?: boolean;
}

/** One button leads through the hints, one at a time, and then to the solution. */
export function Help({ view, work, onChange, offerHints, offerSolution }: AnswerProps & Offers): JSX.Element {
  const hints = offerHints ? view.exercise.hints : [];
  const seen = Math.min(work.hints ?? 0, hints.length);
  const solutionOpen = offerSolution && (work.solutionShown || work.solved);
  const hintNext = seen < hints.length && !work.solved && !solutionOpen;
  const hintLabel = hints.length > 1 ? `Show hint ${seen + 1} of ${hints.length}` : 'Show a hint';
  return (
    <div class="exercise-help needs-script" data-pagefind-ignore>
      <div aria-live="polite">
        {hints.slice(0, seen).map((hint, index) => (
          <div class="exercise-hint">
            <p class="eyebrow">Hint {index + 1}</p>
            <Html html={hint} />
          </div>
        ))}
        {solutionOpen && <Solution view={view} solved={work.solved} />}
      </div>
      {(hintNext || (offerSolution && !solutionOpen)) && (
        <Button
          label={hintNext ? hintLabel : 'Show the solution'}
          icon="info"
          onClick={() => onChange(hintNext ? { hints: seen + 1 } : { solutionShown: true })}
        />
      )}
    </div>
  );
}
