import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export const browserFlags = [
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/**
 * The path of a browser: CHROME_BIN, else an installed one, else the one that npm brought.
 * @returns {Promise<string>}
 */
export async function findBrowser() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => COMMANDS.map((command) => join(folder, command)));
  const installed = process.env.CHROME_BIN || [...onPath, ...APPLICATIONS].find(existsSync);
  if (installed) return installed;
  if (process.platform !== 'linux') throw new Error('Install Chrome, or set CHROME_BIN.');
  // With this set, the package also unpacks the system libraries that a bare machine lacks.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  return chromium.executablePath();
}

/**
 * Starts that browser under Playwright.
 * @param {string[]} extraFlags
 * @returns {Promise<import('playwright-core').Browser>}
 */
export async function launchBrowser(extraFlags = []) {
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: await findBrowser(),
    args: [...browserFlags, ...extraFlags],
  });
}
