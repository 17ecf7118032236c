import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Button } from '../../../playground/ui/Button.tsx';
import { copyField } from '../../../playground/ui/copy.ts';

interface Props {
  label: string;
  action: string;
  text: string;
  primary?: boolean;
}

export function Copyable({ label, action, text, primary }: Props): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState('');
  const copy = async (): Promise<void> => setOutcome(await copyField(field.current!));
  return (
    <>
      <textarea
        ref={field}
        class="field copyable"
        aria-label={label}
        rows={3}
        readOnly
        value={text}
        onFocus={() => field.current!.select()}
      />
      <p class="row">
        <Button label={action} icon="link" look={primary ? 'primary' : 'plain'} onClick={copy} />
        <span role="status">{outcome}</span>
      </p>
    </>
  );
}
