import type { Page } from 'playwright-core';
import { setCode } from './harness.ts';

/** The playground's parts, by their roles. */
export function playgroundOn(page: Page) {
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  const editor = page.getByRole('textbox', { name: /^Program/ });
  const memory = page.getByRole('region', { name: 'Memory' });
  const finished = async () => {
    await page.getByRole('region', { name: 'Result' }).getByRole('progressbar').waitFor({ state: 'detached' });
    await button('Run').waitFor();
  };
  return {
    page,
    button,
    editor,
    memory,
    finished,
    code: page.locator('.code-editor'),
    result: page.getByRole('region', { name: 'Result' }),
    output: page.getByRole('group', { name: 'Output', exact: true }),
    findings: page.getByRole('article'),
    place: page.getByRole('group', { name: 'Time' }).getByRole('status'),
    object: (name: string) => memory.getByRole('button', { name: new RegExp(`^${name} `) }),
    choose: (setting: string, label: string) => page.getByRole('combobox', { name: setting }).selectOption({ label }),
    async run(source?: string) {
      if (source !== undefined) await setCode(editor, source);
      await button('Run').click();
      await finished();
    },
    async openExample(title: string) {
      await button('Examples').click();
      await page.getByRole('link', { name: title }).click();
      await page.getByText(`Example: ${title}`).waitFor();
      await editor.waitFor();
    },
    /** The numbers of the lines that have a mark in Monaco's margin. */
    markedLines: (kind: string) =>
      page.locator(`.margin-view-overlays > div:has(.mark-${kind}) .line-numbers`).allInnerTexts(),
  };
}

export type PlaygroundPage = ReturnType<typeof playgroundOn>;
