import { reportToHtml, reportToText, reproduce } from '@stc/reproduce';
import { expect, it } from 'vitest';
import { compare } from '../src/claims.js';

it('measures the gains of Example 1, and keeps them when it is interrupted', async () => {
  const stop = new AbortController();
  const report = await reproduce({
    parts: ['fast-fading', 'example-1'],
    quick: true,
    errors: 10,
    signal: stop.signal,
    onProgress: ({ curve }) => curve.channel !== 'slow' && stop.abort(),
  });
  expect(report.interrupted).toBe(true);
  expect(report.sections.map(({ part }) => part)).toEqual(['example-1']);
  // An independent simulator's gains, good to 0.15 dB, against 95% intervals.
  [2.3, 2.5].forEach((gain, i) => {
    const { db, margin } = report.sections[0].claims[i].estimate;
    expect(Math.abs(db - gain)).toBeLessThan(margin + 0.15);
    expect(margin).toBeLessThan(1.5);
  });
  expect(report.results.curves).toHaveLength(3);
  expect(reportToText(report)).toMatch(/gst-5bpcu-16s +2\.5 dB +\d\.\d+ ± [^]*interrupted/);

  report.sections[0].claims.push(compare('<b>', '1', '2'));
  const page = await reportToHtml(JSON.parse(JSON.stringify(report)));
  expect(page.match(/<svg/g)).toHaveLength(1);
  expect(page).toContain('<td>&#60;b&#62;</td><td>1</td><td>2</td><td class="fails">');
});
