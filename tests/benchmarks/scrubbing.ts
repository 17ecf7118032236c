/** Scrubs runs of over 100,000 source steps in the built playground. Usage: node tests/benchmarks/scrubbing.ts [DIST] */
import { readdirSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium, type Browser } from 'playwright-core';
import { shareLink } from '../../playground/share/link.ts';
import { findOrInstallChromium } from '../browser/chromium.ts';
import { serve } from '../browser/server.ts';

const JUMPS = 200;
/** Its multiples spread evenly, each far from the last. */
const GOLDEN_RATIO = 1.618034;
/** About how long a hand takes to reach the slider. */
const REACH_MS = 500;
const PROGRAMS = new URL('scrubbed/', import.meta.url);

/** The largest private memory of a tab's process, which holds the page, the worker and Clang. Only Linux tells it. */
async function peakDuring(browser: Browser, work: () => Promise<void>) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  let kilobytes = 0;
  const sampler = setInterval(() => {
    for (const { id, type } of process.platform === 'linux' ? processInfo : []) {
      if (type !== 'renderer') continue;
      kilobytes = Math.max(kilobytes, Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))![1]));
    }
  }, 100);
  await work().finally(() => clearInterval(sampler));
  return Math.round((kilobytes * 1024) / 1e6) || NaN;
}

/** Each lasts from the slider's event until the frame that shows it has been drawn. The next follows at once. */
async function timeJumps(input: HTMLInputElement, steps: number[]) {
  const times = [];
  for (const step of steps) {
    const start = performance.now();
    input.valueAsNumber = step;
    input.dispatchEvent(new Event('input', { bubbles: true }));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    times.push(performance.now() - start);
  }
  return times;
}

async function scrub(browser: Browser, url: string, file: string, allBytes: boolean) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  page.setDefaultTimeout(300_000);
  const source = readFileSync(new URL(file, PROGRAMS), 'utf8');
  await page.goto(url + shareLink({ source, language: file.endsWith('.c') ? 'c' : 'cpp' }).slice(1));
  await page.getByRole('textbox', { name: /^Program/ }).waitFor();
  const slider = page.getByRole('slider');
  const running = await peakDuring(browser, async () => {
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await slider.waitFor();
  });
  if (allBytes) await page.getByRole('button', { name: 'Show all bytes' }).click();
  const steps = Number(await slider.getAttribute('max')) + 1;
  const input = (await slider.elementHandle())!;
  await sleep(REACH_MS);

  const targets = Array.from({ length: JUMPS }, (_, jump) => Math.floor((((jump + 1) * GOLDEN_RATIO) % 1) * steps));
  const times: number[] = [];
  const scrubbing = await peakDuring(browser, async () => {
    times.push(...(await input.evaluate(timeJumps, targets)));
  });
  times.sort((one, other) => one - other);
  const at = (share: number) => Math.round(times[Math.floor(share * (JUMPS - 1))]);
  return {
    steps,
    'median ms': at(0.5),
    '95% ms': at(0.95),
    'slowest ms': at(1),
    'MB scrubbing': scrubbing,
    'MB running': running,
  };
}

const server = await serve(process.argv[2] ?? 'dist');
const rows: Record<string, unknown> = {};
let version = '';
for (const file of readdirSync(PROGRAMS)) {
  for (const allBytes of [false, true]) {
    const browser = await chromium.launch({ executablePath: findOrInstallChromium(), args: ['--disable-gpu'] });
    version = browser.version();
    rows[allBytes ? `${file}, all bytes` : file] = await scrub(browser, server.url, file, allBytes);
    await browser.close();
  }
}
console.log(`${cpus().length} × ${cpus()[0].model}; Chromium ${version}`);
console.table(rows);
server.close();
