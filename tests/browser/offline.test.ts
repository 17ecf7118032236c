import { cp, mkdtemp, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { writeServiceWorker } from '../../site/build/offline-integration.ts';

import { hydrated, newPage, textOf } from './harness.ts';
import { playgroundOn } from './playground-page.ts';
import { BASE, serve, type Intercept } from './server.ts';

const LESSON = 'lessons/casting-back/';

async function host(folder: string, intercept: Intercept) {
  const server = await serve(folder, intercept);
  onTestFinished(server.close);
  return server;
}

async function compilerIn(site: string) {
  const entryOf = async (file: string) => [
    file.replace(/-\w+\.bin$/, ''),
    { file, size: (await stat(join(site, 'compiler', file))).size },
  ];
  return Object.fromEntries(await Promise.all((await readdir(join(site, 'compiler'))).map(entryOf)));
}

test('the compiler’s download shows progress, can be retried, and happens once', async () => {
  let fault: 'cut' | 'sign-in page' | undefined = 'cut';
  const cuts: (() => void)[] = [];
  const fetched: string[] = [];
  const { url } = await host(inject('dist'), (request, response) => {
    if (!request.url!.includes('/compiler/')) return false;
    fetched.push(request.url!);
    if (fault === 'sign-in page') response.end('<h1>Sign in to the network</h1>');
    if (fault === 'cut') {
      response.write(Buffer.alloc(1000));
      cuts.push(() => response.destroy());
    }
    return fault !== undefined;
  });
  const { page, button, choose, run, result, output } = playgroundOn(await newPage());
  await page.goto(`${url}playground/`);
  await choose('Language', 'C17');
  expect(fetched).toEqual([]);

  await button('Run').click();
  await textOf(result).toMatch(/Downloading the compiler[^]*MB of \d\d\.\d MB/);
  await expect.poll(() => cuts.length).toBeGreaterThan(1);
  fault = 'sign-in page';
  for (const cut of cuts) cut();
  await textOf(result.getByRole('alert')).toContain('could not be downloaded');
  await button('Try again').click();
  await textOf(result.getByRole('alert')).toContain('arrived damaged');
  fault = undefined;
  await button('Try again').click();
  await textOf(output).toBe('1.50\n');

  fetched.length = 0;
  await page.reload();
  await run();
  await textOf(output).toBe('1.50\n');
  expect(fetched).toEqual([]);
});

test('one action saves the site; a new release replaces it whole; and it works with the network cut', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'voidstar-release-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  await cp(inject('dist'), folder, { recursive: true });
  let missing: string | undefined;
  const server = await host(folder, (request, response) => {
    if (!missing || !request.url!.includes(missing)) return false;
    response.writeHead(503).end();
    return true;
  });
  const { page, button, run, output, findings } = playgroundOn(await newPage());
  const status = page.getByRole('main').getByRole('status');
  const releaseOf = (path: string) =>
    page.evaluate(
      async (url) => ((await (await fetch(url)).text()).includes('second release') ? 2 : 1),
      server.url + path,
    );
  const releases = () => Promise.all([LESSON, 'review/'].map(releaseOf));

  await page.goto(`${server.url}offline/`);
  await button('Save the whole site').click();
  await textOf(status).toContain('Saved.');

  for (const path of [LESSON, 'review/']) {
    const file = join(folder, path, 'index.html');
    await writeFile(file, `${await readFile(file, 'utf8')}<!-- second release -->`);
  }
  await writeServiceWorker(folder, BASE, await compilerIn(folder));
  missing = 'review/';
  const outcome = await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing!;
    await new Promise((resolve) => worker.addEventListener('statechange', resolve));
    return worker.state;
  });
  expect(outcome).toBe('redundant');
  expect(await releases()).toEqual([1, 1]);

  missing = undefined;
  await page.reload();
  await textOf(status).toContain('A new release is saved');
  expect(await releases()).toEqual([1, 1]);
  await button('Switch to it now').click();
  await textOf(status).toContain('Saved.');

  server.close();
  await page.context().setOffline(true);
  expect(await releases()).toEqual([2, 2]);
  await page.goto(server.url + LESSON);
  await (await hydrated(button('Step through').first())).click();
  await page.getByRole('slider').waitFor();
  await page.goto(`${server.url}playground/`);
  await run();
  await textOf(output).toBe('1069547520\n');
  await textOf(findings).toContain('Strict aliasing');
});
