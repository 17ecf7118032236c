import type { JSX } from 'preact';
import { Icon, type IconName } from './Icon.tsx';

interface Props {
  label: string;
  onClick(): void;
  icon?: IconName;
  look?: 'primary' | 'plain' | 'quiet';
  /** Shows only the icon; the label becomes its name and tooltip. */
  iconOnly?: boolean;
  shortcut?: string;
  /** Unlike a disabled button, an unavailable one keeps the keyboard's focus. */
  unavailable?: boolean;
  pressed?: boolean;
}

export function Button({
  label,
  onClick,
  icon,
  look = 'quiet',
  iconOnly,
  shortcut,
  unavailable,
  pressed,
}: Props): JSX.Element {
  return (
    <button
      type="button"
      class={`button compact ${look}`}
      aria-label={iconOnly ? label : undefined}
      aria-keyshortcuts={shortcut}
      aria-disabled={unavailable}
      aria-pressed={pressed}
      title={shortcut ? `${label} (${shortcut})` : iconOnly ? label : undefined}
      onClick={unavailable ? undefined : onClick}
    >
      {icon && <Icon name={icon} />}
      {!iconOnly && <span>{label}</span>}
    </button>
  );
}
