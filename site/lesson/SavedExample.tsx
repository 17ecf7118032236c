import type { JSX } from 'preact';
import { Example, type ExampleProps } from '../../playground/example/Example.tsx';
import { drafts } from '../progress/drafts.ts';

/** An example whose edits are kept with the reader's progress. */
export function SavedExample(props: ExampleProps): JSX.Element {
  return <Example {...props} drafts={drafts} />;
}
