import { expect, test } from 'vitest';
import { accessibilityFaults, lanUrl, openPage, PHONE, textOf } from './harness.ts';
import { playgroundOn } from './playground-page.ts';

test('on a phone, at a plain http:// address, a program is edited, run and stepped by touch', async () => {
  const { page, editor, button, choose, output, findings, place, object, memory } = playgroundOn(
    await openPage(`${lanUrl}playground/`, PHONE),
  );
  await choose('Language', 'C17');
  await editor.tap();
  await editor.fill('#include <stdio.h>\nint main(void) {');
  await page.keyboard.type('\nfloat f = 1; printf("%x", *(int*)&f)');
  await button(';').tap();
  await button('}').tap();
  expect(await editor.inputValue()).toContain('{\n    float f = 1; printf("%x", *(int*)&f);}');

  await button('Run').tap();
  await textOf(output).toBe('3f800000');
  await textOf(findings).toContain('on line 3');
  await object('f').tap();
  await memory.getByRole('img', { name: 'float: 00 00 80 3f' }).waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
  expect(await accessibilityFaults(page)).toEqual([]);
  await button('First step').tap();
  await textOf(place).toContain('Step 1 of');

  const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect(fetched.filter((name) => /monaco.*\.js/i.test(name))).toEqual([]);
  await page.goto(`${lanUrl}offline/`);
  await textOf(page.getByRole('alert')).toContain('https://');
});
