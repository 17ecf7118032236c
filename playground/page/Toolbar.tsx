import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { defaultTarget, type Language, type TargetName } from '../../runtime/index.ts';
import { GalleryDialog } from '../gallery/GalleryDialog.tsx';
import { STARTERS } from '../gallery/gallery.ts';
import { LANGUAGE_NAMES, sameProgram, TARGET_NAMES } from '../share/program.ts';
import { ShareDialog } from '../share/ShareDialog.tsx';
import { sitePath } from '../site-path.ts';
import { Button } from '../ui/Button.tsx';
import { Icon } from '../ui/Icon.tsx';
import { Select } from '../ui/Select.tsx';
import { messageOf } from '../ui/text.tsx';
import { FILE_NAMES, readProgramFile, withLanguage } from './files.ts';
import type { OpenDoc } from './use-doc.ts';

interface Props {
  open: OpenDoc;
  download(name: string, text: string, type: string): void;
  /** The Run button. */
  children: ComponentChildren;
}

export function Toolbar({ open: { doc, program, edit, replace, say }, download, children }: Props): JSX.Element {
  const [dialog, setDialog] = useState<'gallery' | 'share'>();
  const picker = useRef<HTMLInputElement>(null);
  const { language } = program;
  const original = doc.title ? doc.original : STARTERS[language];

  function switchLanguage(next: Language): void {
    const untouched = program.source === STARTERS[language].source;
    edit({ ...withLanguage(program, next), source: untouched ? STARTERS[next].source : program.source });
  }
  async function openFile(): Promise<void> {
    const file = picker.current!.files?.[0];
    if (!file) return;
    try {
      replace(await readProgramFile(file, program), `Opened ${file.name}.`);
    } catch (error) {
      say({ text: messageOf(error), problem: true });
    }
    // So that choosing the same file again is a change.
    picker.current!.value = '';
  }

  return (
    <div class="toolbar">
      {children}
      <Button label="Examples" icon="gallery" onClick={() => setDialog('gallery')} />
      <div class="toolbar-settings">
        <Select label="Language" options={LANGUAGE_NAMES} value={language} onChange={switchLanguage} />
        <Select
          label="Target"
          options={TARGET_NAMES}
          value={program.target ?? defaultTarget(language)}
          onChange={(target: TargetName) => edit({ ...program, target })}
        />
      </div>
      <div class="toolbar-files">
        <Button
          label="Reset"
          icon="reset"
          iconOnly
          unavailable={sameProgram(program, original)}
          onClick={() => replace(original, 'The program is back as it began.')}
        />
        <Button label="Open a file" icon="open" iconOnly onClick={() => picker.current!.click()} />
        <Button
          label="Save as a file"
          icon="save"
          iconOnly
          onClick={() => download(FILE_NAMES[language], program.source, 'application/octet-stream')}
        />
        <a class="button compact quiet" href={sitePath('offline/')} aria-label="Use offline" title="Use offline">
          <Icon name="offline" />
        </a>
      </div>
      <Button label="Share" icon="link" onClick={() => setDialog('share')} />
      <input ref={picker} type="file" hidden onChange={openFile} />
      {dialog === 'gallery' && <GalleryDialog onClose={() => setDialog(undefined)} />}
      {dialog === 'share' && <ShareDialog program={program} onClose={() => setDialog(undefined)} />}
    </div>
  );
}
