import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from '../../../playground/ui/Button.tsx';
import { Icon } from '../../../playground/ui/Icon.tsx';
import './sitting.css';
import { useKeys } from './use-keys.ts';

interface Props {
  done: number;
  left: number;
  /** Said after the count. */
  mode?: string;
  undo?(): void;
  suspend?(): void;
  children: ComponentChildren;
}

/** The frame around a run of cards. */
export function Sitting({ done, left, mode, undo, suspend, children }: Props): JSX.Element {
  useKeys({ U: undo, 'Control+Z': undo, S: suspend });
  return (
    <div class="sitting">
      <div class="sitting-bar">
        <a class="button compact quiet" href="#today" aria-label="Leave" title="Leave: every answer is already kept">
          <Icon name="cross" />
        </a>
        <p role="status">
          <strong>{left}</strong> left{mode && ` · ${mode}`}
        </p>
        <Button label="Undo" icon="reset" shortcut="U" unavailable={!undo} onClick={() => undo?.()} />
        {suspend && <Button label="Suspend" shortcut="S" onClick={suspend} />}
        <progress aria-label="Cards done" value={left === 0 ? 1 : done / (done + left)} />
      </div>
      {children}
    </div>
  );
}

export function Finished({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current!.focus(), []);
  return (
    <section class="panel sitting-end">
      <span class="sitting-tick" aria-hidden="true">
        <Icon name="check" />
      </span>
      <h2 ref={heading} tabIndex={-1}>
        {title}
      </h2>
      {children}
    </section>
  );
}
