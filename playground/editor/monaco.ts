import { shikiToMonaco } from '@shikijs/monaco';
import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/gotoError/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/wordOperations/register';
import 'monaco-editor/languages/definitions/cpp/register';
import { loadHighlighter, TOKENIZING } from '../code/highlight.ts';
import { CODE_THEMES } from '../code/themes.ts';

export { monaco };

let prepared: Promise<void> | undefined;

/** Gives Monaco the lessons' grammars and colours, and has it follow the page's theme. */
export function prepareMonaco(): Promise<void> {
  return (prepared ??= loadHighlighter().then((highlighter) => {
    self.MonacoEnvironment = { getWorker: () => new EditorWorker() };
    shikiToMonaco(highlighter, monaco, TOKENIZING);

    const root = document.documentElement;
    const followTheme = (): void =>
      monaco.editor.setTheme(CODE_THEMES[root.dataset.theme === 'dark' ? 'dark' : 'light'].name);
    followTheme();
    new MutationObserver(followTheme).observe(root, { attributeFilter: ['data-theme'] });
    // Monaco measures characters once, perhaps before the web font has arrived.
    document.fonts.addEventListener('loadingdone', () => monaco.editor.remeasureFonts());
  }));
}
