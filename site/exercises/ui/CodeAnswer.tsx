import type { ComponentType, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Listing } from '../../../playground/code/Listing.tsx';
import { plainLines } from '../../../playground/code/tokens.ts';
import { Button } from '../../../playground/ui/Button.tsx';
import { Notice } from '../../../playground/ui/Notice.tsx';
import type { AnswerProps } from './work.ts';

/** Shows the code as plain HTML. The editor, the grader and the compiler are fetched when the reader starts. */
export function CodeAnswer(props: AnswerProps): JSX.Element {
  const [Workbench, setWorkbench] = useState<ComponentType<AnswerProps>>();
  const [failed, setFailed] = useState(false);
  if (Workbench) return <Workbench {...props} />;

  const start = (): void =>
    void import('./Workbench.tsx').then(
      (module) => setWorkbench(() => module.Workbench),
      () => setFailed(true),
    );
  const edited = props.work.response;
  return (
    <div class="exercise-answer">
      <div class="exercise-starter" onClick={() => getSelection()?.isCollapsed && start()}>
        <Listing lines={edited === undefined ? props.view.lines! : plainLines(String(edited))} label="Your code" />
      </div>
      <div class="exercise-actions needs-script">
        <Button
          label={edited === undefined ? 'Edit and run' : 'Continue your edit'}
          icon="edit"
          look="primary"
          onClick={start}
        />
      </div>
      {failed && (
        <Notice problem text="The editor could not be fetched. Check your connection, then reload the page." />
      )}
    </div>
  );
}
