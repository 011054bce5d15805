import { InputError } from '@stc/core';
import { reportToHtml, reportToText, reproduce } from '@stc/reproduce';
import { describe, expect, it } from 'vitest';
import { about, compare, gainOf, gapOf, judge } from '../src/claims.js';
import { crossing, difference } from '../src/estimates.js';

it('turns the intervals of two rates into one of their gain', () => {
  /** A decade every 4 dB, through 1e-3 at `at`, with intervals of a factor 10^0.1 each way. */
  const line = (at) => ({
    points: [16, 18, 20, 22, 24, 26].map((snrDb) => {
      const fer = 10 ** (-3 - (snrDb - at) / 4);
      return { snrDb, fer, ferLow: fer / 10 ** 0.1, ferHigh: fer * 10 ** 0.1 };
    }),
  });
  const { db, margin } = difference(crossing(line(23.5), 1e-3), crossing(line(21), 1e-3));
  // The allowance for a bend adds a trace, even on a straight line.
  expect([db, margin]).toEqual([expect.closeTo(2.5, 9), expect.closeTo(0.4 * Math.SQRT2, 3)]);
});

it.each([
  [gainOf(4.2), 2.8, 'fails'],
  [gainOf(4.2), 3.8, 'unclear'],
  [gainOf(1.5), 2.5, 'holds'],
  [gapOf(3.1), 4.3, 'fails'],
  [gapOf(3.1), 2.0, 'holds'],
  [about(1.5), 2.5, 'fails'],
  [about(1.5), 1.5, 'holds'],
])('judges a claim by its whole interval: %#', (statement, db, outcome) => {
  expect(judge('', statement, { db, margin: 0.2 }).outcome).toBe(outcome);
});

describe('a run', () => {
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

  it("judges the Silver paper's claim of a lower complexity", async () => {
    const [{ claims, plots }] = (await reproduce({ parts: ['silver-effort'], errors: 20 }))
      .sections;
    // Alone, Silver's last four levels need no search. Under the trellis the cosets tie them together.
    expect([claims[0].outcome, claims[2].outcome]).toEqual(['holds', 'fails']);
    expect(plots[0].curves.map(({ points }) => points[0].meanNodes > 8)).toEqual([true, true]);
  });

  it.each([
    [{ parts: ['exampel-3'] }, /Did you mean "example-3"/],
    [{ errors: 3 }, /errors must be a whole number from 10/],
  ])('refuses %j', async (options, message) => {
    await expect(reproduce(options)).rejects.toThrow(message);
    await expect(reproduce(options)).rejects.toThrow(InputError);
  });
});
