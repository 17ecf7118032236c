// Long runs and large pictures, of which only a screenful is drawn.
import { readFileSync } from 'node:fs';
import { afterEach, beforeAll, expect, test } from 'vitest';
import { accessibilityFaults, openProfile, setCode, textOf } from './harness.ts';
import { playgroundOn, type PlaygroundPage } from './playground-page.ts';

const NODES = 30;
const DEPTH = 12;
const PROGRAM = `#include <stdio.h>
#include <stdlib.h>
struct node { int value; struct node* next; };
int descend(int depth, struct node* list) {
    int twice = 2 * depth;
    if (depth == ${DEPTH})
        return list->value;
    return twice + descend(depth + 1, list);
}
int main(void) {
    struct node* list = NULL;
    for (int i = 0; i < ${NODES}; i++) {
        struct node* added = malloc(sizeof *added);
        *added = (struct node){1000 + i, list};
        list = added;
    }
    for (int i = 0; i < 300; i++) printf("line %d\\n", i);
    descend(1, list);
    exit(0);
}`;

let app: PlaygroundPage;
let problems: string[];

beforeAll(async () => {
  const profile = await openProfile();
  problems = profile.problems;
  app = playgroundOn(await profile.context.newPage());
  await app.page.goto('playground/');
  await app.choose('Language', 'C17');
  await app.run(PROGRAM);
});
afterEach(() => expect(problems.splice(0)).toEqual([]));

async function runToLine(line: number) {
  await app.page.getByRole('spinbutton', { name: 'Run to line' }).fill(String(line));
  await app.page.keyboard.press('Enter');
  await textOf(app.place).toContain(`Line ${line} is next`);
}

/** Scrolls through the picture, and gives the tallest stretch of the screen that was ever blank, in pixels. */
async function widestGap(picture: HTMLElement) {
  const panel = picture.closest<HTMLElement>('.inspector-panel')!;
  const scroller = panel.scrollHeight > panel.clientHeight ? panel : document.documentElement;
  let widest = 0;
  for (const share of [1, 0.5, 0.45, 0.4, 0, 0.1, 0.8]) {
    scroller.scrollTop = share * scroller.scrollHeight;
    await new Promise((resolve) => requestAnimationFrame(resolve));
    const [whole, clip] = [picture.getBoundingClientRect(), panel.getBoundingClientRect()];
    const end = Math.min(whole.bottom, clip.bottom, innerHeight);
    let covered = Math.max(whole.top, clip.top, 0);
    for (const row of picture.querySelectorAll('.object, .frame-heading, .memory-title')) {
      const { top, bottom } = row.getBoundingClientRect();
      widest = Math.max(widest, Math.min(top, end) - covered);
      covered = Math.max(covered, bottom);
    }
    widest = Math.max(widest, end - covered);
  }
  return widest;
}

test('a call scrolls to its frame, and scrolling never shows a gap', async () => {
  await runToLine(7);
  const current = app.memory.locator('[data-current]');
  await textOf(current).toMatch(/depth\s+int\s+12[^]*twice\s+int\s+24/);
  const [frame, panel] = [(await current.boundingBox())!, (await app.page.getByRole('tabpanel').boundingBox())!];
  expect(frame.y).toBeGreaterThan(panel.y);
  expect(frame.y + frame.height).toBeLessThan(panel.y + panel.height);
  expect(await app.memory.locator('.object').count()).toBeLessThan(40);

  const picture = app.memory.locator('.memory');
  expect(await picture.evaluate(widestGap)).toBeLessThan(15);
  await app.button('Show all bytes').click();
  expect(await picture.evaluate(widestGap)).toBeLessThan(15);
  await app.page.setViewportSize({ width: 390, height: 800 });
  expect(await picture.evaluate(widestGap)).toBeLessThan(15);
  await app.page.setViewportSize({ width: 1400, height: 900 });
  await app.button('Show all bytes').click();
  expect(await accessibilityFaults(app.page)).toEqual([]);
});

test('Tab reaches every row in order', async () => {
  await runToLine(19);
  await app.button('Show all bytes').focus();
  const values = [];
  for (let row = 0; row < 1 + 3 * NODES; row++) {
    await app.page.keyboard.press('Tab');
    const text = await app.page.evaluate(() => document.activeElement!.textContent);
    if (text.startsWith('value')) values.push(Number(/\d+/.exec(text)));
  }
  expect(values).toEqual(Array.from({ length: NODES }, (_, i) => 1000 + i));
});

test('the keys go on stepping after the focused object has ended', async () => {
  await runToLine(14);
  await app.page.getByRole('tabpanel').evaluate((panel) => (panel.scrollTop = 0));
  await app.object('added').press('Home');
  await textOf(app.place).toContain('Step 1 of');
  await app.page.keyboard.press('ArrowRight');
  await textOf(app.place).toContain('Step 2 of');
});

test('a long output scrolls to its newest line, and is copied whole', async () => {
  await runToLine(18);
  const below = () => app.output.evaluate((box) => box.scrollHeight - box.scrollTop - box.clientHeight);
  await expect.poll(below).toBeLessThan(2);
  await app.output.selectText();
  const copied = await app.page.evaluate(() => getSelection()!.toString());
  expect(copied.trimEnd().split('\n')).toEqual(Array.from({ length: 300 }, (_, i) => `line ${i}`));
});

test('after a long run, and after scrubbing it, the next program runs', async () => {
  const records = readFileSync('tests/benchmarks/scrubbed/records.c', 'utf8');
  const slider = app.page.getByRole('slider');
  const compilers = () => app.page.workers().filter((worker) => /\/worker-/.test(worker.url()));
  for (const moves of [1, 45]) {
    const [before] = compilers();
    await app.run(records);
    await expect.poll(() => compilers().includes(before)).toBe(false);
    for (let move = 1; move <= moves; move++) {
      await slider.fill(String(move * 2000));
      await textOf(app.place).toContain(`Step ${(move * 2000 + 1).toLocaleString('en')} of`);
    }
    await expect.poll(() => compilers().length).toBe(moves === 1 ? 1 : 0);

    await setCode(app.editor, `#include <stdio.h>\nint main(void) { printf("%d", ${moves} + 1); }`);
    await expect.poll(() => compilers().length).toBe(1);
    await app.run();
    await textOf(app.output).toBe(String(moves + 1));
  }
});
