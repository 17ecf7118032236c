import type { JSX } from 'preact';
import { Button } from '../ui/Button.tsx';
import { runner } from '../worker/client.ts';
import { WhenDone } from '../worker/RunControls.tsx';
import './compiled.css';
import type { Asking } from './use-answer.ts';

export function Awaited<Answer>({
  asking,
  children,
}: {
  asking: Asking<Answer>;
  children(answer: Answer): JSX.Element;
}): JSX.Element {
  return (
    <div class="compiled">
      <WhenDone running={asking} onRun={asking.retry}>
        {asking.state === 'idle' && children(asking.answer as Answer)}
      </WhenDone>
      {asking.state === 'busy' && (
        <p>
          <Button label="Stop compiling" icon="stop" look="plain" onClick={() => runner.stop()} />
        </p>
      )}
    </div>
  );
}
