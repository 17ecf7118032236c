import type { ComponentChildren, JSX } from 'preact';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { runner } from './client.ts';
import { RunnerStatus } from './RunnerStatus.tsx';
import type { Running } from './use-run.ts';

interface Props {
  running: Pick<Running, 'state' | 'failure'>;
  onRun(): void;
}

/** One button, so that the focus stays on it while it turns from Run to Stop and back. */
export function RunButton({ running, onRun }: Props): JSX.Element {
  return running.state === 'busy' ? (
    <Button label="Stop" icon="stop" look="plain" onClick={() => runner.stop()} />
  ) : (
    <Button label="Run" icon="run" look="primary" shortcut="Control+Enter" onClick={onRun} />
  );
}

/** Shows its children once there is nothing to say about the work itself. */
export function WhenDone({ running, onRun, children }: Props & { children: ComponentChildren }): JSX.Element {
  if (running.state === 'idle') return <>{children}</>;
  if (running.state === 'busy') return <RunnerStatus />;
  return (
    <Notice problem={running.state === 'failed'} text={running.failure ?? 'Stopped before it finished.'}>
      <Button label="Try again" look="plain" onClick={onRun} />
    </Notice>
  );
}
