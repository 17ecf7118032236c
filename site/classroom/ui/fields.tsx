import type { JSX } from 'preact';

interface TextProps {
  label: string;
  value: string;
  onInput(value: string): void;
  /** Makes it a text area. */
  rows?: number;
  placeholder?: string;
  maxLength?: number;
  autocomplete?: string;
}

export function TextField({ label, onInput, ...attributes }: TextProps): JSX.Element {
  const Tag = attributes.rows ? 'textarea' : 'input';
  return (
    <label class="labelled">
      <span>{label}</span>
      <Tag
        class="field"
        {...attributes}
        onInput={(event: Event) => onInput((event.target as HTMLInputElement).value)}
      />
    </label>
  );
}

interface CheckboxProps {
  label: string | JSX.Element;
  checked: boolean;
  onChange(checked: boolean): void;
}

export function Checkbox({ label, checked, onChange }: CheckboxProps): JSX.Element {
  return (
    <label class="ticked">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}
