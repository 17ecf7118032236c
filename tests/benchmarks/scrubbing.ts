/** Scrubs a run of over 100,000 source steps in the built playground. Usage: node tests/benchmarks/scrubbing.ts [DIST] */
import { readFileSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { chromium } from 'playwright-core';
import { shareLink } from '../../playground/share/link.ts';
import { findOrInstallChromium } from '../browser/chromium.ts';
import { serve } from '../browser/server.ts';

const JUMPS = 200;
/** Its multiples spread evenly, each far from the last. */
const GOLDEN_RATIO = 1.618034;
const SOURCE = `#include <cstdio>
#include <string>
#include <vector>
struct Node { int value; Node* next; };
int mix(int a, int b) {
    return (a * 31 + b) % 1009;
}
int main() {
    std::vector<int> counts(64);
    std::string log;
    Node* head = nullptr;
    int state = 1;
    for (int i = 0; i < 21000; i++) {
        state = mix(state, i);
        counts[state % 64]++;
        if (i % 1000 == 0) {
            head = new Node{state, head};
            log += 'x';
            std::printf("%d\\n", state);
        }
    }
    while (head) {
        Node* next = head->next;
        delete head;
        head = next;
    }
}`;

const server = await serve(process.argv[2] ?? 'dist');
const browser = await chromium.launch({ executablePath: findOrInstallChromium(), args: ['--disable-gpu'] });
const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
page.setDefaultTimeout(300_000);

/** Private memory of the tab's process, which holds the page, the worker and Clang. Only Linux tells it. */
async function tabMegabytes() {
  if (process.platform !== 'linux') return NaN;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const kilobytesOf = (pid: number) => Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]);
  const renderers = processInfo.filter(({ type }) => type === 'renderer');
  return Math.round((Math.max(...renderers.map(({ id }) => kilobytesOf(id))) * 1024) / 1e6);
}

await page.goto(server.url + shareLink({ source: SOURCE, language: 'cpp' }).slice(1));
await page.getByRole('textbox', { name: /^Program/ }).waitFor();
await page.getByRole('button', { name: 'Run', exact: true }).click();
const slider = page.getByRole('slider');
const steps = Number(await slider.getAttribute('max')) + 1;

const devtools = await page.context().newCDPSession(page);
await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
async function processorMilliseconds() {
  const { metrics } = await devtools.send('Performance.getMetrics');
  return 1000 * metrics.find(({ name }) => name === 'ThreadTime')!.value;
}

/** From the slider's event until the frame that shows it has been drawn. */
async function timeJump(input: HTMLInputElement, step: number) {
  const start = performance.now();
  input.valueAsNumber = step;
  input.dispatchEvent(new Event('input', { bubbles: true }));
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return performance.now() - start;
}

const input = (await slider.elementHandle())!;
const [elapsed, worked, megabytes]: number[][] = [[], [], []];
for (let jump = 1; jump <= JUMPS; jump++) {
  const before = await processorMilliseconds();
  elapsed.push(await input.evaluate(timeJump, Math.floor(((jump * GOLDEN_RATIO) % 1) * steps)));
  worked.push((await processorMilliseconds()) - before);
  if (jump % 10 === 1) megabytes.push(await tabMegabytes());
}

function spread(samples: number[]) {
  const sorted = samples.toSorted((one, other) => one - other).map(Math.round);
  const at = (share: number) => sorted[Math.floor(share * (sorted.length - 1))];
  return { median: at(0.5), '95th percentile': at(0.95), most: at(1) };
}

console.log(
  `${steps} steps; ${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}; Chromium ${browser.version()}`,
);
console.table({
  'a jump, by the clock (ms)': spread(elapsed),
  'a jump, in processor time (ms)': spread(worked),
  'the whole tab (MB)': spread(megabytes),
});
await browser.close();
server.close();
