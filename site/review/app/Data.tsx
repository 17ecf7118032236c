import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Button } from '../../../playground/ui/Button.tsx';
import { Dialog } from '../../../playground/ui/Dialog.tsx';
import { Notice } from '../../../playground/ui/Notice.tsx';
import { count } from '../../../playground/ui/text.tsx';
import { downloadProgress, downloadText } from '../../progress/export.ts';
import { readProgressFile, RefusedFile } from '../../progress/import.ts';
import { progress } from '../../progress/index.ts';
import { ankiFile } from '../deck/anki.ts';
import type { Collection } from '../schedule/collection.ts';
import { SetAside } from './SetAside.tsx';

interface Outcome {
  text: string;
  problem?: boolean;
}

async function importFile(file: File): Promise<Outcome> {
  try {
    const { changed, setAside } = progress.records.merge(await readProgressFile(file));
    if (changed + setAside === 0) return { text: `Everything in ${file.name} is here already.` };
    const merged = `Imported ${file.name}: ${count(changed, 'record')} added or updated.`;
    if (progress.records.saveProblem) {
      return { problem: true, text: `${merged} The browser could not save them all, so keep the file.` };
    }
    return {
      text: setAside > 0 ? `${merged} ${count(setAside, 'older version')} of your work set aside, below.` : merged,
    };
  } catch (error) {
    if (!(error instanceof RefusedFile)) throw error;
    return { problem: true, text: `${file.name} was not imported: ${error.message}. Nothing has changed.` };
  }
}

function Transfer(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<Outcome>();

  async function pick(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (file) setOutcome(await importFile(file));
    // Otherwise, choosing the same file again would do nothing.
    input.value = '';
  }

  const holdings = [
    count(progress.lessons.entries().filter(({ value }) => value.finished).length, 'finished lesson'),
    count(progress.table('answers').entries().length, 'answer'),
    count(progress.drafts.entries().length, 'draft'),
    count(progress.table('reviews').entries().length, 'review'),
  ].filter((holding) => !holding.startsWith('0 '));
  return (
    <section>
      <h2>Your progress</h2>
      <p>
        It lives in this browser and nowhere else
        {holdings.length > 0 && `: ${new Intl.ListFormat('en-GB').format(holdings)}`}.
      </p>
      <p>
        Export it to take it to another device, and now and then as a backup: a browser may clear the data of a site
        that you have not visited for a while. An import adds to what is here.
      </p>
      <p class="review-buttons">
        <button type="button" class="button primary" onClick={() => downloadProgress(progress.records)}>
          Export progress
        </button>
        <button type="button" class="button" onClick={() => picker.current!.click()}>
          Import progress
        </button>
        <input ref={picker} type="file" hidden onChange={(event) => pick(event.currentTarget)} />
      </p>
      {outcome && <Notice {...outcome} />}
    </section>
  );
}

function Erase(): JSX.Element {
  const [asking, setAsking] = useState(false);
  function erase(): void {
    progress.records.eraseAll();
    setAsking(false);
  }
  return (
    <section>
      <h2>Start again</h2>
      <p>On a shared computer, export your progress and then erase it before you leave.</p>
      <p>
        <button type="button" class="button" onClick={() => setAsking(true)}>
          Erase everything…
        </button>
      </p>
      {asking && (
        <Dialog title="Erase everything?" onClose={() => setAsking(false)}>
          <p>
            Your lesson progress, answers, drafts, classroom work and review history will be removed from this browser.
            Only an exported file can bring them back.
          </p>
          <p class="review-buttons">
            <Button label="Export first" look="primary" onClick={() => downloadProgress(progress.records)} />
            <Button label="Erase" look="plain" onClick={erase} />
          </p>
        </Dialog>
      )}
    </section>
  );
}

export function Data({ collection: { deck, items } }: { collection: Collection }): JSX.Element {
  const exportDeck = (): void => downloadText('voidstar-anki.txt', ankiFile(deck, location.href), 'text/plain');
  return (
    <>
      <Transfer />
      <SetAside />
      <section>
        <h2>Anki</h2>
        <p>
          Take all {count(items.length, 'card')} to Anki 2.1.54 or later, with <b>File › Import</b>. To get corrections
          and new cards later, import again with <b>Existing notes</b> set to <b>Update</b>: no card is doubled, and
          Anki keeps its schedule.
        </p>
        <p>
          <button type="button" class="button" onClick={exportDeck}>
            Export for Anki
          </button>
        </p>
      </section>
      <Erase />
    </>
  );
}
