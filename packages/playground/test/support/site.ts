import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { launch } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { DEFAULTS } from '../../src/setup/fields.js';
import { toAddress } from '../../src/store/address.js';
import { Tab } from './tab.js';

const SERVE = fileURLToPath(new URL('../../serve.mjs', import.meta.url));

const CHROMIUM_FLAGS = [
  ...['--disable-gpu', '--disable-quic', '--disable-component-update'],
  // Chromium refuses to start its sandbox as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** A set-up that is counted in a moment. */
const SMALL = {
  ...DEFAULTS,
  ...{ scheme: 'tarokh-4psk-4s', rivals: 'none', limit: 'none', snr: '6,10', errors: '20' },
};

/** Builds the page, and serves it on a free port. */
async function serve() {
  const server = spawn(process.execPath, [SERVE, '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [greeting] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  expect(String(greeting)).toContain('http://127.0.0.1');
  return { address: /http\S+/.exec(greeting)![0], stop: () => server.kill() };
}

/**
 * Gives each test of a suite a browser profile with empty storage, and fails it on any error in a
 * page. The result opens a tab: on the small set-up with some changes, or on an address as it is.
 */
export function useBrowser(name: 'chrome' | 'firefox', executablePath: string) {
  let site, browser, profile;
  const faults: string[] = [];
  beforeAll(async () => {
    const args = name === 'chrome' ? CHROMIUM_FLAGS : [];
    site = await serve();
    browser = await launch({ browser: name, executablePath, args, timeout: 120_000 });
  });
  beforeEach(async () => void (profile = await browser.createBrowserContext()));
  afterEach(async () => {
    await profile.close();
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    site?.stop();
    await browser?.close();
  });

  return async (start: object | string = {}, viewport = { width: 1280, height: 900 }) => {
    const page = await profile.newPage();
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('dialog', (dialog) => dialog.accept());
    await page.setViewport(viewport);
    const hash = typeof start === 'string' ? start : toAddress({ ...SMALL, ...start });
    await page.goto(`${site.address}${hash && '#'}${hash}`);
    const tab = new Tab(page);
    await tab.settled();
    return tab;
  };
}
