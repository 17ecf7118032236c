import * as fc from 'fast-check';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { exportProgress } from '../../site/progress/export.ts';
import type { Progress } from '../../site/progress/store.ts';
import { importInto, openTab } from './storage.ts';

beforeAll(() => void vi.useFakeTimers({ toFake: ['Date'] }));
afterAll(() => void vi.useRealTimers());

const RUNS = { seed: 6, numRuns: 150 };

// Few ids and few moments, so that conflicts and ties are the rule. The clock also runs backwards.
const id = fc.constantFrom('a', 'b@c', '__proto__');
const text = fc.string({ unit: 'binary', maxLength: 3 });
const change = fc.oneof(
  fc.tuple(fc.constant('lessons'), id, fc.record({ finished: fc.boolean() })),
  fc.tuple(fc.constantFrom('drafts', 'classroom', 'settings'), id, fc.option(text)),
  fc.tuple(fc.constant('suspended'), id, fc.option(fc.boolean())),
  fc.tuple(fc.constant('reviews'), fc.constantFrom('a@1', 'a@2', 'b@1'), fc.constantFrom(1, 2, 3, 4, null)),
  fc.tuple(
    fc.constant('answers'),
    id,
    fc.record(
      { response: fc.option(text), outcome: fc.constantFrom('missed', 'solved'), hints: fc.nat(3) },
      { requiredKeys: [] },
    ),
  ),
);
const exported = fc
  .array(fc.tuple(fc.integer({ min: 1, max: 4 }), change), { size: 'medium', maxLength: 20 })
  .map((steps) => {
    const device = openTab();
    for (const [time, [table, id, value]] of steps) {
      vi.setSystemTime(time * 1000);
      if (table === 'answers') device.answers.update(id, 'hash', value);
      else device.table(table).set(id, value);
    }
    return exportProgress(device.records);
  });

async function merged(...files: string[]) {
  const device = openTab();
  for (const file of files) await importInto(device, file);
  return device;
}

/** What is in use. Which versions lie aside can depend on the order, though none is ever lost. */
function inUse(device: Progress) {
  return { ...JSON.parse(exportProgress(device.records)).tables, setAside: undefined };
}

test('a file imported into a fresh profile exports as the same file', () =>
  fc.assert(
    fc.asyncProperty(exported, async (file) => {
      expect(exportProgress((await merged(file)).records)).toBe(file);
    }),
    RUNS,
  ));

test('neither the order nor the grouping of imports matters', () =>
  fc.assert(
    fc.asyncProperty(exported, exported, exported, async (a, b, c) => {
      const inOrder = inUse(await merged(a, b, c));
      expect(inUse(await merged(c, a, b))).toEqual(inOrder);
      expect(inUse(await merged(a, exportProgress((await merged(c, b)).records)))).toEqual(inOrder);
    }),
    RUNS,
  ));

test('a second import changes nothing', () =>
  fc.assert(
    fc.asyncProperty(exported, exported, async (a, b) => {
      expect(await importInto(await merged(a, b), b)).toEqual({ changed: 0, setAside: 0 });
    }),
    RUNS,
  ));

test('no draft, classroom record, hint or solved exercise is lost', () =>
  fc.assert(
    fc.asyncProperty(fc.array(exported, { minLength: 2, maxLength: 4 }), async (files) => {
      const all = await merged(...files);
      const setAside = all.table('setAside');
      for (const source of await Promise.all(files.map((file) => merged(file)))) {
        for (const table of ['drafts', 'classroom'] as const) {
          for (const { id, value } of source[table].entries()) {
            const versions = setAside.entries(`${table}/${id}@`).map((version) => version.value);
            expect([all[table].get(id), ...versions]).toContain(value);
          }
        }
        for (const { id, value } of source.table('answers').entries()) {
          const kept = all.table('answers').get(id)!;
          expect(kept.hints).toBeGreaterThanOrEqual(value.hints);
          expect(kept.missedAt).toBeGreaterThanOrEqual(value.missedAt);
          expect(kept.solved || !value.solved).toBe(true);
        }
      }
    }),
    RUNS,
  ));
