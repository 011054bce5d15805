import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { chromiumPath, launchChromium } from '../../../test/support/browser.js';
import { CLI, scratchFolder } from '../../cli/test/support/run-cli.js';

const SERVE = fileURLToPath(new URL('../serve.mjs', import.meta.url));
const SMALL = { scheme: 'tarokh-4psk-4s', snr: '6,10', errors: '20' };

const countsOf = ({ curves }) =>
  curves.map(({ scheme, points }) => [
    scheme,
    points.map((p) => [p.snrDb, p.frames, p.frameErrors, p.codewordErrors, p.bitErrors]),
  ]);

describe.skipIf(!chromiumPath)('the playground in Chromium', () => {
  let server, browser, page, address;
  const faults = [];

  beforeAll(async () => {
    server = spawn(process.execPath, [SERVE, '--port', '0'], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const [greeting] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    expect(String(greeting)).toContain('http://127.0.0.1');
    [address] = /http\S+/.exec(greeting);
    browser = await launchChromium();
    page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'request',
      (request) => request.url().startsWith(address) || faults.push(request.url()),
    );
    // The same number of workers on every machine.
    await page.addInitScript(() =>
      Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 }),
    );
  });
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(async () => {
    server?.kill();
    await browser?.close();
  });

  const open = (fields) => page.goto(`${address}#${new URLSearchParams(fields)}`);
  const status = (word) => page.locator('#status', { hasText: word }).waitFor();
  const legend = () => page.locator('#figure text').allTextContents();

  async function save(kind) {
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: kind }).press('Enter'),
    ]);
    return readFileSync(await file.path(), 'utf8');
  }

  /** Pastes the copied command into a shell. */
  async function runCopiedCommand() {
    await page.getByRole('button', { name: 'Copy' }).press('Enter');
    await page.getByText('Copied.').waitFor();
    const command = await page.evaluate(() => navigator.clipboard.readText());
    const script = `stc() { "$NODE" "$CLI" "$@" --threads 1 --json; }\n${command}`;
    const env = { ...process.env, NODE: process.execPath, CLI };
    const { stdout } = await promisify(execFile)('sh', ['-c', script], {
      cwd: scratchFolder(),
      env,
    });
    return JSON.parse(stdout);
  }

  test('a scheme built from the menus gives the counts of the command line', async () => {
    await open({ ...SMALL, snr: '12,16' });
    await page.getByLabel('Inner code').selectOption('Silver');
    await page.getByLabel('Partition', { exact: true }).selectOption('levels 2 to 4');
    await page.getByLabel('Trellis', { exact: true }).selectOption('16 states');
    await page.getByLabel('Model', { exact: true }).selectOption('Slow, correlated');
    await page.getByLabel('Seed').fill('7');
    await page.getByRole('button', { name: 'Run' }).click();
    await status('Done');

    const results = JSON.parse(await save('JSON'));
    expect(results.curves).toMatchObject([
      { bpcu: 5, setup: { seed: 7 }, points: [{ frameErrors: 20 }, { frameErrors: 20 }] },
      { bpcu: 5, scheme: 'uncoded silver' },
    ]);
    expect(countsOf(results)).toEqual(countsOf(await runCopiedCommand()));
    expect(await legend()).toEqual(expect.arrayContaining(['custom', 'uncoded silver', 'outage']));
    await page.locator('#analysis', { hasText: /custom: 5 bpcu.*16 states/ }).waitFor();
    expect(await page.locator('#trellis-drawing .state').count()).toBe(16);

    const command = await page.textContent('#command');
    await page.reload();
    expect(await page.textContent('#command')).toBe(command);
    expect(await page.textContent('#status')).toBe('');
  });

  test('by keyboard, a run grows, stops, keeps its counts and goes on from them', async () => {
    await open({ ...SMALL, errors: '1e9', maxFrames: '1e9' });
    const frames = async () => JSON.parse(await save('JSON')).curves[0].points[0];
    const passes = (count) =>
      page.waitForFunction(
        (n) => document.querySelector('#counts td + td')?.textContent > n,
        count,
      );
    await page.getByLabel('Most frames').focus();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Space');
    await passes(500);
    await page.keyboard.press('Escape');
    await status('Stopped');
    const first = await frames();
    expect(first.stop).toBe('interrupted');

    await page.getByLabel('Seed').press('Enter');
    expect(Number(await page.textContent('#counts td + td'))).toBeGreaterThanOrEqual(first.frames);
    await passes(first.frames);
    await page.getByRole('button', { name: 'Stop' }).press('Enter');
    await status('Stopped');
    const second = await frames();
    expect(second.frameRanges).toEqual([[0, second.frames]]);
  });

  test('a bad description shows its fault in place, and does not run', async () => {
    await open(SMALL);
    const description = page.getByLabel('Description');
    await description.fill('inner: goldn\nconstellation: 4-QAM');
    await description.press('Control+Enter');
    expect(await page.textContent('#scheme-fault')).toMatch(/goldn.*golden/);
    expect(await description.getAttribute('aria-invalid')).toBe('true');
    expect(await page.textContent('#run')).toBe('Run');
    expect(await page.isVisible('#analysis')).toBe(false);
  });

  test('a channel that does not suit the scheme ends the run with its cause', async () => {
    await open({ ...SMALL, channel: 'slow:pilots=1' });
    await page.getByRole('button', { name: 'Run' }).click();
    await status('Failed');
    expect(await page.textContent('#run-fault')).toContain('pilot');
  });

  test('a name from a link stays text, and the page fits a phone', async () => {
    const name = '=1+1<script>x()</script><img src=x>';
    await page.setViewportSize({ width: 320, height: 640 });
    await open({
      ...SMALL,
      scheme: JSON.stringify({ name, inner: 'alamouti', constellation: 'BPSK' }),
      snr: '0',
    });
    await page.getByRole('button', { name: 'Run' }).click();
    await status('Done');
    await page.locator('#analysis', { hasText: name }).waitFor();
    await page.getByText('Counts').click();
    expect(await page.textContent('#counts tbody th')).toBe(name);
    expect(await page.locator('main script, main img').count()).toBe(0);
    expect(await save('CSV')).toContain(`'${name}`);
    expect(await save('SVG')).toContain('=1+1&#60;script');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
});
