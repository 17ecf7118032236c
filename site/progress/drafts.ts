import { progress } from './index.ts';

/** The store's drafts, in the form that the playground takes. */
export const drafts = {
  get(id: string): string | undefined {
    const text = progress.drafts.get(id);
    return typeof text === 'string' ? text : undefined;
  },
  set: (id: string, text: string | undefined): void => progress.drafts.set(id, text),
};
