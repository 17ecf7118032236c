import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { RunRequest } from '../../runtime/index.ts';
import { Icon } from '../ui/Icon.tsx';
import { shareLink } from './link.ts';

/** Absent for a program that is too large for a link. */
export function PlaygroundLink({ program }: { program: RunRequest }): JSX.Element | null {
  const href = useMemo(() => {
    try {
      return shareLink(program);
    } catch {
      return undefined;
    }
  }, [program]);
  return href ? (
    <a class="button compact quiet" href={href} aria-label="Open in the playground">
      <Icon name="leave" />
      <span>Playground</span>
    </a>
  ) : null;
}
