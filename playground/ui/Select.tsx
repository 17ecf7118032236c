import type { JSX } from 'preact';
import './ui.css';

interface Props<Key extends string> {
  label: string;
  /** What to call each value. */
  options: Record<Key, string>;
  value: Key;
  onChange(value: Key): void;
}

export function Select<Key extends string>({ label, options, value, onChange }: Props<Key>): JSX.Element {
  return (
    <select
      class="field"
      aria-label={label}
      title={label}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value as Key)}
    >
      {Object.entries<string>(options).map(([key, name]) => (
        <option value={key}>{name}</option>
      ))}
    </select>
  );
}
