import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const ON_MACOS = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));

export const BROWSER = process.env.CHROMIUM ?? [...onPath, ON_MACOS].find((path) => existsSync(path));
export const NO_BROWSER = 'No Chromium or Chrome was found. Install one, or set CHROMIUM to its path.';

export async function launchBrowser() {
  if (!BROWSER) throw new Error(NO_BROWSER);
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: BROWSER, args: QUIET });
}
