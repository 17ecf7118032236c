/** Drives /review/ with the sample deck and a clock that stands still. */
import type { BrowserContextOptions, Page } from 'playwright-core';
import { deck } from '../review/sample-deck.ts';
import { newPage } from './harness.ts';

export const START = Date.parse('2027-03-15T17:00Z');

/** A blank page in a fresh profile. Every tab of the profile gets the deck and the clock. */
export async function reviewProfile(options?: BrowserContextOptions, now = START) {
  const page = await newPage({
    timezoneId: 'Europe/Berlin',
    serviceWorkers: 'block',
    reducedMotion: 'reduce',
    ...options,
  });
  await page.context().route('**/review/deck.json', (route) => route.fulfill({ json: deck }));
  await page.clock.setFixedTime(now);
  return page;
}

export async function openReview(view = '', options?: BrowserContextOptions, now = START) {
  const page = await reviewProfile(options, now);
  await page.goto(`review/#${view}`);
  return page;
}

export const cardOf = (page: Page) => page.getByRole('article', { name: 'Card' });
export const press = (page: Page, name: string) => page.getByRole('button', { name }).click();
export const follow = (page: Page, name: string) => page.getByRole('link', { name, exact: true }).click();

/** The id of the card that is up, or null when the sitting is over. */
export function currentCard(page: Page) {
  const end = page.getByRole('link', { name: 'Back to review' });
  return cardOf(page).or(end).getAttribute('data-card');
}

/** Answers by keyboard until the sitting is over, and returns each card with the waits that its grades offered. */
export async function sit(page: Page, keyFor: (card: string, retry: boolean) => string) {
  const asked: { card: string; waits: string }[] = [];
  for (let card; (card = await currentCard(page));) {
    await page.keyboard.press('Space');
    const waits = await page.getByRole('group', { name: 'How well did you remember?' }).textContent();
    const retry = asked.some((earlier) => earlier.card === card);
    asked.push({ card, waits: waits! });
    await page.keyboard.press(keyFor(card, retry));
  }
  return asked;
}
