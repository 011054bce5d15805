import { expect, test } from 'vitest';
import { runCommand } from './command.js';
import { countsOf, fixture } from './store.js';

const TRELLIS = `# For the paper
inner: golden # first
constellation: 16-QAM
partition:
  chain: golden
  levels: [0, 3]
trellis:
  modulus: 4
  polynomials: [D, 1+D^2, 2+D]
frameLength: 20`;

const snrsOf = (curves) => curves.map(({ points }) => points.map(({ snrDb }) => snrDb));

/** Ways in which the page once lost work or misled. Every browser must pass them all. */
export function testNothingIsLost(open): void {
  test('two tabs add their points to one curve', async () => {
    const [first, second] = [await open({ snr: '4,6' }), await open({ snr: '8,10' })];
    await second.run();
    await first.page.bringToFront();
    await first.run();
    await second.page.bringToFront();
    await second.type('snr', '12');
    await second.run();
    for (const tab of [second, first]) {
      await tab.page.bringToFront();
      await tab.shows('#counts td:first-child', /^12$/);
      await tab.shows('#counts td:first-child', /^4$/);
      await tab.reload();
      expect(snrsOf(await tab.curves())).toEqual([[4, 6, 8, 10, 12]]);
    }
  });

  test('a pasted text comes back after any menu and a reload, in another tab too', async () => {
    const tab = await open();
    await tab.paste(TRELLIS);
    await tab.choose('trellis', 'D D^2 1+D^3');
    expect(await tab.description()).toBe(TRELLIS.replace('1+D^2, 2+D', 'D^2, 1+D^3'));
    await tab.choose('named', 'golden-4bpcu');
    await tab.reload();
    await tab.click('#undo');
    await tab.control('z');
    await tab.settled();
    expect(await tab.description()).toBe(TRELLIS);

    const other = await open();
    await other.click('#drafts summary');
    await other.click('#draft-list button');
    expect(await other.description()).toBe(TRELLIS);
  });

  test('the last keys before a reload are kept', async () => {
    const tab = await open();
    // However slow the machine is, no pause in the typing may come to the rescue.
    await tab.page.evaluate(() => (globalThis.setTimeout = () => 0));
    await tab.type('seed', '42');
    await tab.type('scheme', '# kept');
    await tab.reload();
    expect([await tab.description(), await tab.value('seed')]).toEqual(['# kept', '42']);
  });

  test('Enter begins a new line, unless an arrow key has chosen a completion', async () => {
    const tab = await open();
    const { keyboard } = tab.page;
    await tab.type('scheme', 'inner: golden');
    await tab.shows('.cm-tooltip-autocomplete li', /^golden$/);
    await keyboard.press('Enter');
    await keyboard.type('conste');
    await tab.shows('.cm-tooltip-autocomplete li', /^constellation$/);
    await keyboard.press('ArrowDown');
    await tab.shows('.cm-tooltip-autocomplete [aria-selected]', /constellation/);
    await keyboard.press('Enter');
    await keyboard.type('4-QAM');
    await tab.settled();
    expect(await tab.description()).toBe('inner: golden\nconstellation: 4-QAM');
    expect(await tab.text('#scheme-fault')).toBe('');
  });

  test('channel parameters come back after a model is chosen', async () => {
    const tab = await open();
    await tab.type('channel', 'block:10,pilots=3');
    await tab.choose('model', 'fast');
    expect(await tab.value('channel')).toBe('fast');
    await tab.click('#undo');
    expect(await tab.value('channel')).toBe('block:10,pilots=3');
  });

  test('the command and the link give the counts and the figure of the page', async () => {
    const search = { snr: '', gainAt: '0.1', precision: '0.6', frameLength: '32', limit: 'outage' };
    const tab = await open({ ...search, scheme: 'graph-2x2-2bpcu', rivals: 'best' });
    await tab.run();
    await tab.paste(TRELLIS.replace('[0, 3]', '[0, 3] # mine').replace('16-QAM', '4-QAM'));
    await tab.choose('rivals', 'none');
    await tab.choose('model', 'doppler:0.001');
    await tab.type('snr', '4,9.5');
    await tab.run();
    const baseline = await tab.page.$eval('#baseline', ({ options }) => options[1].value);
    await tab.choose('baseline', baseline);

    const counts = (await tab.curves()).map(countsOf);
    expect(counts).toHaveLength(4);
    const [svg, hash] = [await tab.download('svg'), await tab.hash()];
    const shell = await runCommand(await tab.text('#command'));
    expect(shell.curves.map(countsOf)).toEqual(counts);
    expect(shell.svg).toBe(svg);

    await tab.page.evaluate(() => localStorage.clear());
    await tab.page.close();
    const guest = await open(hash);
    expect(await guest.texts('#curve-list li')).toEqual([]);
    await guest.run();
    expect((await guest.curves()).map(countsOf)).toEqual(counts);
    expect(await guest.download('svg')).toBe(svg);
  });

  test('a search shows its points as they come, and keeps them when it is stopped', async () => {
    const tab = await open({ scheme: 'gst-ldpc-6bpcu', snr: '', precision: '0.001' });
    await tab.start();
    await tab.until(() => document.querySelectorAll('#counts tbody tr').length > 2);
    await tab.shows('.verdict', /Counting: \d/);
    await tab.page.keyboard.press('Escape');
    await tab.shows('#status', /Stopped/);
    const [stopped] = await tab.curves();
    expect(stopped.points[0].frameErrors).toBeGreaterThan(0);
    await tab.reload();
    expect(await tab.curves()).toEqual([stopped]);
    await tab.shows('.verdict', /Unfinished/);
  });

  test('a curve that found the storage full is saved once there is room', async () => {
    const tab = await open();
    await tab.run();
    await tab.page.evaluate(() => {
      for (let [size, i] = [2 ** 22, 0]; size >= 1; i++) {
        try {
          localStorage.setItem(`filler${i}`, 'x'.repeat(size));
        } catch {
          size = Math.floor(size / 2);
        }
      }
    });
    await tab.type('seed', '2');
    await tab.run();
    await tab.shows('#store-fault', /storage is full/);
    await tab.page.evaluate(() => localStorage.removeItem('filler0'));
    await tab.shows('#store-fault', /^$/);
    const other = await open();
    expect((await other.curves()).map(({ setup }) => setup.seed)).toEqual([1, 2]);
  });

  test('the curves of 0.2.0 open beside a damaged one, and at once give a whole SVG', async () => {
    const [stored, [{ address }]] = [fixture('storage-0.2.0'), fixture('addresses-0.2.0')];
    const tab = await open(address);
    const items = { ...stored, 'stc-playground:cut': '{"format":"stc-pl' };
    await tab.page.evaluate((items) => void Object.assign(localStorage, items), items);
    await tab.page.reload();
    expect(await tab.download('svg')).toMatch(/gst-6bpcu-16s.*alamouti-4qam.*outage/s);
    expect(await tab.texts('#curve-list li')).toHaveLength(5);
    expect(await tab.text('#store-fault')).toMatch(/cannot be read/);
    expect(await tab.text('#link-fault')).toBe('');
  });

  test('a double click on Run runs', async () => {
    const tab = await open();
    await tab.page.click('#run', { count: 2, delay: 60 });
    await tab.shows('#status', /Done|Stopped/);
    expect(await tab.text('#status')).toBe('Done.');
    expect(snrsOf(await tab.curves())).toEqual([[6, 10]]);
  });

  test('Alamouti can be chosen on any scheme, and the levels go', async () => {
    const tab = await open({ scheme: 'gst-6bpcu-16s' });
    await tab.choose('inner', 'alamouti');
    await tab.run();
    expect(await tab.curves()).toMatchObject([{ scheme: 'alamouti, 6 bpcu' }]);
    expect(await tab.texts('#partition option:enabled')).toEqual([]);
  });

  test('labels say what differs, and a name goes when a menu changes its code', async () => {
    const tab = await open({ snr: '10', errors: '3' });
    for (const text of [TRELLIS, TRELLIS.replace('chain: golden', 'chain: golden-printed')]) {
      await tab.paste(`name: mine\n${text}`);
      await tab.run();
    }
    await tab.choose('inner', 'silver');
    await tab.run();
    expect(await tab.texts('#curve-list strong')).toEqual([
      expect.stringMatching(/^mine, chain.golden$/),
      expect.stringMatching(/^mine, chain.golden-printed$/),
      'silver, 6 bpcu, 16 states',
    ]);
  });

  test('a mistake is underlined on its own line, and the text stays', async () => {
    const tab = await open();
    for (const [right, wrong] of [
      ['levels: [0, 3]', 'levels: [0, 3'],
      ['modulus: 4', 'modulus 4'],
      ['polynomials: [D, 1+D^2, 2+D]', 'polynomials: [D, 1+D^2]'],
    ]) {
      await tab.paste(TRELLIS.replace(right, wrong));
      expect(await tab.text('.cm-line:has(.cm-lintRange-error)')).toBe(`  ${wrong}`);
      expect(await tab.description()).toBe(TRELLIS.replace(right, wrong));
    }
  });
}
