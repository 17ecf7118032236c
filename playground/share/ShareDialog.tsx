import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { RunRequest } from '../../runtime/index.ts';
import { Button } from '../ui/Button.tsx';
import { copyField } from '../ui/copy.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { messageOf } from '../ui/text.tsx';
import { shareLink } from './link.ts';

export function ShareDialog({ program, onClose }: { program: RunRequest; onClose(): void }): JSX.Element {
  let content: JSX.Element;
  try {
    content = <CopyableLink link={new URL(shareLink(program), location.href).href} />;
  } catch (error) {
    content = <Notice problem text={messageOf(error)} />;
  }
  return (
    <Dialog title="Share this program" onClose={onClose}>
      {content}
    </Dialog>
  );
}

function CopyableLink({ link }: { link: string }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState('');

  const copy = async (): Promise<void> => setOutcome(await copyField(field.current!));

  return (
    <>
      <p>The link itself holds the program, its input and its settings. Nothing is uploaded.</p>
      <input
        ref={field}
        class="field"
        aria-label="Link"
        readOnly
        value={link}
        onFocus={() => field.current!.select()}
      />
      <p>
        <Button label="Copy the link" icon="link" look="primary" onClick={copy} /> <span role="status">{outcome}</span>
      </p>
    </>
  );
}
