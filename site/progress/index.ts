import { openProgress } from './store.ts';

export type { AnswerChange, Table } from './store.ts';
export type { Answer } from './tables.ts';

/** This browser's store. While the site is being built there is no window, and it reads as empty. */
export const progress = openProgress(() => window.localStorage);

if (typeof window !== 'undefined') {
  window.addEventListener('storage', (event) => progress.records.changedElsewhere(event.key));
  // A page that comes back from the back-forward cache has missed its storage events.
  window.addEventListener('pageshow', (event) => event.persisted && progress.records.changedElsewhere(null));
}
