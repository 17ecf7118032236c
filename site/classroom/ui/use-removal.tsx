import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../../../playground/ui/Button.tsx';
import { Notice } from '../../../playground/ui/Notice.tsx';
import type { Table } from '../../progress/index.ts';

interface Removal {
  button<Value>(table: Table<Value>, id: string, title: string): JSX.Element;
  /** Offers to undo the last removal. */
  notice?: JSX.Element;
}

export function useRemoval(): Removal {
  const [notice, setNotice] = useState<JSX.Element>();
  return {
    notice,
    button(table, id, title) {
      function remove(): void {
        const value = table.get(id)!;
        table.delete(id);
        function undo(): void {
          table.set(id, value);
          setNotice(undefined);
        }
        setNotice(
          <Notice text={`“${title}” is deleted.`}>
            <Button label="Undo" look="plain" onClick={undo} />
          </Notice>,
        );
      }
      return <Button label={`Delete ${title}`} icon="cross" iconOnly onClick={remove} />;
    },
  };
}
