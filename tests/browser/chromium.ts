import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

function find() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path));
}

function succeeds(command: string, ...args: string[]) {
  return spawnSync(command, args, { stdio: 'inherit' }).status === 0;
}

/** The path of a Chromium, which is installed if there is none. Throws rather than let the tests be skipped. */
export function findOrInstallChromium() {
  const chosen = process.env.CHROMIUM;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROMIUM names ${chosen}, which does not exist.`);
  if (chosen) return chosen;

  if (!find()) {
    console.log('The browser tests need Chromium. Installing it.');
    // The system's own package brings the libraries that it needs, but takes root.
    const fromSystem =
      process.getuid?.() === 0 &&
      succeeds('apt-get', 'update') &&
      succeeds('apt-get', 'install', '-y', 'chromium') &&
      find();
    if (!fromSystem)
      succeeds(process.execPath, 'node_modules/playwright-core/cli.js', 'install', '--no-shell', 'chromium');
  }
  const found = find();
  if (!found)
    throw new Error(
      'Chromium could not be found or installed. Install Chromium or Chrome, or set CHROMIUM to its path.',
    );
  return found;
}
