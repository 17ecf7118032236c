import type { ComponentChildren, JSX } from 'preact';
import { Icon } from './Icon.tsx';

interface Props {
  text: string;
  problem?: boolean;
  /** Buttons. */
  children?: ComponentChildren;
}

export function Notice({ text, problem, children }: Props): JSX.Element {
  return (
    <div class="strip" role={problem ? 'alert' : 'status'}>
      <Icon name={problem ? 'finding' : 'info'} />
      <p>{text}</p>
      {children}
    </div>
  );
}
