import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RunRequest } from '../../runtime/index.ts';
import { buildName, BUILDS } from '../share/program.ts';
import { Select } from '../ui/Select.tsx';

const BUILD_OPTIONS = Object.fromEntries(
  BUILDS.map((build) => [buildName(build), `${buildName(build)}, ${build.optimize ? 'unchecked' : 'with checks'}`]),
);

/** The settings that most programs do without. They start open if the program uses them. */
export function InputAndBuild({
  program,
  onChange,
}: {
  program: RunRequest;
  onChange(program: RunRequest): void;
}): JSX.Element {
  const [open, setOpen] = useState(!!program.stdin || !!program.optimize);
  return (
    <details class="input-and-build" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Input and build</summary>
      <div>
        <textarea
          class="field"
          aria-label="Standard input"
          placeholder="Standard input"
          rows={2}
          spellcheck={false}
          autocapitalize="off"
          value={program.stdin ?? ''}
          onInput={(event) => onChange({ ...program, stdin: event.currentTarget.value })}
        />
        <Select
          label="Build"
          options={BUILD_OPTIONS}
          value={buildName(program)}
          onChange={(name) => onChange({ ...program, ...BUILDS.find((build) => buildName(build) === name) })}
        />
      </div>
    </details>
  );
}
