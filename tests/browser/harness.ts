import axe from 'axe-core';
import { chromium, type Browser, type BrowserContextOptions, type Locator, type Page } from 'playwright-core';
import { afterAll, expect, inject, onTestFinished } from 'vitest';

const PATIENCE_MS = 90_000;
const LAN_HOST = 'classroom.test';

export const siteUrl = inject('siteUrl');
/** The same site at an address that the browser does not trust, like a teacher's laptop on the room's network. */
export const lanUrl = siteUrl.replace('127.0.0.1', LAN_HOST);
export const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true };

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

/**
 * A fresh profile, which lasts until it is closed or the file's tests end. `problems` gathers uncaught errors, and
 * requests to other hosts.
 */
export async function openProfile(options: BrowserContextOptions = {}) {
  browser ??= chromium.launch({
    executablePath: inject('chromium'),
    args: ['--disable-gpu', '--no-proxy-server', `--host-resolver-rules=MAP ${LAN_HOST} 127.0.0.1`],
  });
  const context = await (
    await browser
  ).newContext({ baseURL: siteUrl, viewport: { width: 1400, height: 900 }, ...options });
  context.setDefaultTimeout(PATIENCE_MS);
  const problems: string[] = [];
  context.on('weberror', (error) => problems.push(error.error().stack ?? error.error().message));
  context.on('request', (request) => {
    const { protocol, hostname } = new URL(request.url());
    if (protocol.startsWith('http') && hostname !== '127.0.0.1' && hostname !== LAN_HOST)
      problems.push(`Fetched ${request.url()}`);
  });
  return { context, problems };
}

/** A blank page in a fresh profile, for this test alone. The test fails if the profile has any problem. */
export async function newPage(options?: BrowserContextOptions) {
  const { context, problems } = await openProfile(options);
  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });
  return context.newPage();
}

/** Like `newPage`, at a path under the site's base (`review/`) or a whole URL, once its islands on load are alive. */
export async function openPage(path: string, options?: BrowserContextOptions) {
  const page = await newPage(options);
  await page.goto(path);
  await page.locator('astro-island[client="load"][ssr]').first().waitFor({ state: 'detached' });
  return page;
}

/** Scrolls to an element, and waits until the island that holds it responds. */
export async function hydrated(element: Locator) {
  await element.scrollIntoViewIfNeeded();
  await element.locator('xpath=ancestor::astro-island[@ssr]').first().waitFor({ state: 'detached' });
  return element;
}

/** Waits until an element's text matches: `await textOf(output).toContain('42')`. */
export function textOf(element: Locator) {
  return expect.poll(async () => (await element.allInnerTexts()).join('\n').replaceAll('\u00a0', ' '), {
    timeout: PATIENCE_MS,
  });
}

/** Replaces an editor's text, whether it is Monaco or the touch editor. */
export async function setCode(editor: Locator, source: string) {
  await editor.focus();
  await editor.press('ControlOrMeta+a');
  if (await editor.evaluate((element) => element.closest('.touch-editor') !== null)) return editor.fill(source);
  // As a paste: Monaco would indent typed lines a second time.
  await editor.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, source);
}

/** The serious and critical faults that axe finds on the page, in the light and the dark theme. */
export async function accessibilityFaults(page: Page) {
  await page.evaluate(axe.source);
  const faults: string[] = [];
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await page.locator(`html[data-theme="${colorScheme}"]`).waitFor({ state: 'attached' });
    const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })');
    for (const { id, impact, nodes } of violations) {
      if (impact === 'serious' || impact === 'critical')
        faults.push(...nodes.map((node) => `${colorScheme}, ${id}: ${node.html}\n${node.failureSummary}`));
    }
  }
  return faults;
}
