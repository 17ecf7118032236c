/** Moves progress in and out of a page. */
import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { press } from './review-page.ts';

export async function download(page: Page, button: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return readFile(await file.path(), 'utf8');
}

export async function importProgress(page: Page, content: string) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, 'Import progress')]);
  await chooser.setFiles({ name: 'mine.json', mimeType: 'application/json', buffer: Buffer.from(content) });
}

export function storedReviews(page: Page) {
  return page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.includes('/reviews/')));
}
