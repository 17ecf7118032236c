import type { ComponentChildren, JSX } from 'preact';
import { Button } from '../../../playground/ui/Button.tsx';
import { Notice } from '../../../playground/ui/Notice.tsx';
import type { Awaited } from './use-async.ts';

interface Props<Value> {
  from: Awaited<Value>;
  children(value: Value): ComponentChildren;
}

export function Loaded<Value>({ from: { value, failure }, children }: Props<Value>): JSX.Element {
  if (value !== undefined) return <>{children(value)}</>;
  if (failure === undefined)
    return (
      <p class="muted" aria-busy>
        Loading…
      </p>
    );
  return (
    <Notice problem text={failure}>
      <Button label="Reload" look="plain" onClick={() => location.reload()} />
    </Notice>
  );
}
