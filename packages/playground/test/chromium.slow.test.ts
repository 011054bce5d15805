import { describe, expect, test } from 'vitest';
import { chromiumPath } from '../../../test/support/browser.js';
import { testNothingIsLost } from './support/nothing-lost.js';
import { useBrowser } from './support/site.js';

describe.skipIf(!chromiumPath)('the playground in Chromium', { timeout: 600_000 }, () => {
  const open = useBrowser('chrome', chromiumPath);

  testNothingIsLost(open);

  test('one click on a fresh page compares the codes of a link with its limit', async () => {
    const tab = await open('');
    for (const [id, key] of [
      ['tx', '4'],
      ['rx', '4'],
      ['bpcu', '8'],
    ])
      await tab.choose(id, key);
    await tab.type('frameLength', '32');
    await tab.type('gainAt', '0.2');
    await tab.run();
    await tab.until(() => document.querySelectorAll('.distance').length === 3);
    const names = ['graph', 'bicm', 'polar'].map((family) => `${family}-4x4-8bpcu`);
    expect((await tab.curves()).map(({ scheme }) => scheme)).toEqual(names);
    expect(await tab.text('#figure')).toContain('normal approximation');
    for (const distance of await tab.texts('.distance'))
      expect(parseFloat(distance)).toBeGreaterThan(0);
    expect(await tab.text('#blocks')).toMatch(/256 bits.*4 × 32 samples/);
    await tab.shows('#pictures h2', /Check graph/);
  });

  test('curves stay through more errors and a reload, and can be hidden or removed', async () => {
    const tab = await open({ snr: '6,10,14', gainAt: '0.1', rivals: 'uncoded' });
    await tab.run();
    await tab.type('errors', '40');
    await tab.type('snr', '10,14');
    await tab.run();
    const kept = await tab.curves();
    expect(kept[0].points.map(({ frameErrors }) => frameErrors)).toEqual([20, 40, 40]);
    await tab.shows('.verdict', /gains \d.*dB over /);
    await tab.reload();
    expect(await tab.curves()).toEqual(kept);

    await tab.click('[aria-label="Remove tarokh-4psk-4s"]');
    await tab.page.keyboard.press('Enter');
    expect(await tab.curves()).toEqual(kept);
    await tab.click('[aria-label="Hide tarokh-4psk-4s"]');
    await tab.click('[aria-label="Remove alamouti-4qam"]');
    await tab.reload();
    await tab.click('#kept-summary');
    await tab.click('#kept-list button');
    expect(await tab.curves()).toEqual([kept[0]]);
    expect(await tab.texts('#kept-list li')).toEqual([]);
  });

  test('a link that was cut short says so, until the set-up changes', async () => {
    const tab = await open('version=1&scheme=golden-5bpcu&channel=fast&rx=3&snr=10');
    expect(await tab.text('#link-fault')).toMatch(/lacks “Frame errors per point”.*cut short/);
    await tab.type('seed', '345');
    await tab.until(() => location.hash.includes('seed=345'));
    expect(await tab.text('#link-fault')).toBe('');
  });

  test('the buttons copy the command and the link of what has just been typed', async () => {
    const tab = await open();
    await tab.page.evaluate(() => {
      globalThis.copied = [];
      navigator.clipboard.writeText = async (text) => void globalThis.copied.push(text);
    });
    await tab.type('seed', '345');
    for (const id of ['#copy', '#copy-link']) await tab.click(id);
    await tab.until(() => globalThis.copied.length === 2);
    expect(await tab.page.evaluate(() => globalThis.copied)).toEqual([
      expect.stringMatching(/^stc simulate tarokh-4psk-4s .*--seed 345 .*\nstc plot /),
      expect.stringMatching(/^http:.*#version=2&.*seed=345/),
    ]);
  });

  test('on a phone, Run and the figure are on the first screen, and a name stays text', async () => {
    const name = '=1+1<script>x()</script><img src=x>';
    const scheme = JSON.stringify({ name, inner: 'alamouti', constellation: 'BPSK' });
    const tab = await open({ scheme, snr: '0' }, { width: 320, height: 568 });
    const boxes = (selector) =>
      tab.page.$$eval(selector, (all) =>
        all
          .filter((one) => one.checkVisibility())
          .map((one) => one.getBoundingClientRect().toJSON()),
      );
    const [run, figure] = await boxes('#run, #figure svg');
    expect(Math.max(run.bottom, figure.bottom)).toBeLessThanOrEqual(568);

    await tab.run();
    await tab.shows('.report', /=1\+1<script>/);
    expect(await tab.text('#counts tbody th')).toBe(name);
    expect(await tab.texts('main script, main img')).toEqual([]);
    expect(await tab.download('csv')).toContain(`'${name}`);
    expect(await tab.download('svg')).not.toContain('<script');
    expect(await tab.page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    const targets = await boxes('button, select, summary, input');
    expect(targets.length).toBeGreaterThan(20);
    expect(
      Math.min(...targets.flatMap(({ width, height }) => [width, height])),
    ).toBeGreaterThanOrEqual(44);
  });
});
