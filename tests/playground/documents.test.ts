import { expect, test } from 'vitest';
import { docAt, OWN_DOC, readDraft, writeDraft } from '../../playground/page/documents.ts';
import stored from '../fixtures/playground-v1.json';

function storeWith(entries: Record<string, string>) {
  const texts = new Map<string, string | undefined>(Object.entries(entries));
  return { get: (id: string) => texts.get(id), set: (id: string, text?: string) => void texts.set(id, text) };
}

test('a draft of version 1 still opens', () => {
  expect(readDraft(storeWith({ playground: stored.draft }), OWN_DOC)).toEqual(stored.program);
});

test('edits to a shared program are still found under its link', async () => {
  expect((await docAt(stored.link.split('#')[1])).draftId).toBe(stored.draftIdOfLink);
});

test('a draft that cannot be read is shown as source, so it is not lost', () => {
  expect(readDraft(storeWith({ playground: '{"version":1,"sou' }), OWN_DOC).source).toBe('{"version":1,"sou');
});

test('a program that is back as it began leaves no draft', () => {
  const drafts = storeWith({ playground: stored.draft });
  writeDraft(drafts, OWN_DOC, { ...OWN_DOC.original, stdin: '', optimize: false });
  expect(drafts.get('playground')).toBeUndefined();
});

test('an unknown example is named as such', async () => {
  await expect(docAt('example=nothing')).rejects.toThrow('not in the gallery');
});
