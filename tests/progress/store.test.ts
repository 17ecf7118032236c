import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { exportProgress } from '../../site/progress/export.ts';
import { openProgress } from '../../site/progress/store.ts';
import { importInto, memoryStorage, openTab } from './storage.ts';

beforeEach(() => void vi.useFakeTimers({ now: new Date('2027-03-01T12:00Z'), toFake: ['Date'] }));
afterEach(() => void vi.useRealTimers());

const setAside = (tab) => tab.table('setAside').entries();

test('two tabs keep each other’s changes', () => {
  const storage = memoryStorage();
  const [left, right] = [openTab(storage), openTab(storage)];
  left.lessons.set('one', { finished: true });
  right.lessons.set('two', { finished: true });
  left.answers.update('cast', 'h', { hints: 2 });
  right.answers.update('cast', 'h', { response: 'b', outcome: 'solved' });

  const reloaded = openTab(storage);
  expect(reloaded.lessons.entries().map(({ id }) => id)).toEqual(['one', 'two']);
  expect(reloaded.answers.get('cast', 'h')).toMatchObject({ hints: 2, response: 'b', solved: true });
});

test('a draft that another tab wrote is set aside when this one writes over it, and can be restored', () => {
  const storage = memoryStorage();
  const [left, right] = [openTab(storage), openTab(storage)];
  left.drafts.set('playground', 'left');
  right.records.changedElsewhere('voidstar/1/drafts/playground');
  right.drafts.set('playground', 'r');
  right.drafts.set('playground', 'right');
  expect(setAside(right).map(({ value }) => value)).toEqual(['left']);

  right.records.restore(setAside(right)[0].id);
  expect(left.drafts.get('playground')).toBe('left');
  expect(setAside(right).map(({ value }) => value)).toEqual(['right']);
});

test('an edited question starts afresh, and a solved one stays solved', () => {
  const { answers } = openTab();
  answers.update('cast', 'old', { response: 1, outcome: 'solved' });
  answers.update('cast', 'old', { response: 2, outcome: 'missed' });
  expect(answers.get('cast', 'old')).toMatchObject({ response: 2, solved: true });
  expect(answers.get('cast', 'new')).toBeUndefined();
});

test('a change made after the clock was put back still wins a merge', async () => {
  const tab = openTab();
  tab.settings.set('limit', 5);
  const backup = exportProgress(tab.records);
  vi.setSystemTime(new Date('2026-01-01'));
  tab.settings.set('limit', 7);
  await importInto(tab, backup);
  expect(tab.settings.get('limit')).toBe(7);
});

test('an old backup does not bring back what was deleted, but restores what was erased', async () => {
  const storage = memoryStorage();
  storage.setItem('starlight-theme', 'dark');
  const tab = openTab(storage);
  tab.table('reviews').set('card@5', 3);
  const backup = exportProgress(tab.records);
  tab.table('reviews').delete('card@5');
  await importInto(tab, backup);
  expect(tab.table('reviews').entries()).toEqual([]);

  tab.records.eraseAll();
  expect(Object.keys(storage)).toEqual(['starlight-theme']);
  await importInto(tab, backup);
  expect(tab.table('reviews').get('card@5')).toBe(3);
});

test('blocked storage works from memory, and says so', () => {
  const tab = openProgress(() => {
    throw new DOMException('Denied', 'SecurityError');
  });
  tab.drafts.set('playground', 'int main() {}');
  expect(tab.drafts.entries()).toMatchObject([{ id: 'playground', value: 'int main() {}' }]);
  expect(tab.records.saveProblem).toBe('blocked');
});

test('what full storage refused is in the export, and is saved once there is room', () => {
  const quota = { characters: 100 };
  const storage = memoryStorage(quota);
  const tab = openTab(storage);
  tab.drafts.set('long', 'x'.repeat(200));
  tab.drafts.set('short', 'y');
  expect(tab.records.saveProblem).toBe('full');
  expect(openTab(storage).drafts.entries()).toMatchObject([{ id: 'short' }]);
  expect(exportProgress(tab.records)).toContain('x'.repeat(200));

  quota.characters = 1000;
  tab.drafts.set('short', 'z');
  expect(tab.records.saveProblem).toBeUndefined();
  expect(openTab(storage).drafts.get('long')).toHaveLength(200);
});

test('a damaged record costs only itself, and a later format’s records are left alone', () => {
  const storage = memoryStorage();
  const tab = openTab(storage);
  tab.lessons.set('whole', { finished: true });
  storage.setItem('voidstar/1/lessons/cut', '{"at":1,"val');
  storage.setItem('voidstar/1/lessons/odd', '{"at":1,"value":{"finished":"yes"}}');
  storage.setItem('voidstar/2/lessons/whole', 'later');
  expect(tab.lessons.entries().map(({ id }) => id)).toEqual(['whole']);
  tab.lessons.delete('whole');
  expect(storage.getItem('voidstar/2/lessons/whole')).toBe('later');
});

test('subscribers hear of real changes until they leave', () => {
  const tab = openTab();
  const heard = vi.fn();
  const leave = tab.subscribe(heard);
  tab.settings.set('a', 1);
  tab.settings.set('a', 1);
  tab.records.changedElsewhere('another-site');
  tab.records.changedElsewhere('voidstar/1/settings/a');
  leave();
  tab.settings.set('a', 2);
  expect(heard.mock.calls).toEqual([[false], [true]]);
});
