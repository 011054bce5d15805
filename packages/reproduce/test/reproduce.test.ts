import { InputError } from '@stc/core';
import { reportToHtml, reportToText, reproduce } from '@stc/reproduce';
import { describe, expect, it } from 'vitest';
import { about, compare, gainOf, gapOf, judge } from '../src/claims.js';
import { crossing } from '../src/estimates.js';
import { nextSnr, sweep } from '../src/sweep.js';

describe('reading a curve', () => {
  /** A decade every 4 dB, through 1e-3 at 21 dB, with intervals of a factor 10^0.1 each way. */
  const line = (snrDb) => {
    const fer = 10 ** (-3 - (snrDb - 21) / 4);
    return { snrDb, fer, ferLow: fer / 10 ** 0.1, ferHigh: fer * 10 ** 0.1 };
  };

  it('turns the interval of a rate into one of the SNR', () => {
    const { db, margin } = crossing({ points: [16, 18, 20, 21.5].map(line) }, 1e-3);
    expect([db, margin]).toEqual([expect.closeTo(21, 9), expect.closeTo(0.4, 9)]);
  });

  it.each([10, 20.9, 26])('brackets the target closely from %f dB', (from) => {
    const points = [line(from)];
    for (let next; (next = nextSnr({ points }, { fer: 1e-3 }, 2)) !== undefined;) {
      points.push(line(next));
      points.sort((a, b) => a.snrDb - b.snrDb);
    }
    expect(crossing({ points }, 1e-3).db).toBeCloseTo(21, 9);
    expect(points.length).toBeLessThan(8);
  });

  it('covers a closed form as often as its interval says', async () => {
    // Alamouti with BPSK and one receive antenna has BER 5.53e-3 at 10 dB. With 95% coverage,
    // more than 4 misses in 20 has probability 0.003.
    let misses = 0;
    for (let seed = 1; seed <= 20; seed++) {
      const curve = await sweep({
        ...{ scheme: 'alamouti-bpsk', channel: 'slow:rx=1', frameLength: 2, errors: 100, seed },
        ...{ from: 5, step: 2, targets: { ber: 5.53e-3 } },
      });
      const { db, margin } = crossing(curve, 5.53e-3, 'ber');
      expect(margin).toBeLessThan(1.5);
      misses += Number(Math.abs(db - 10) > margin);
    }
    expect(misses).toBeLessThanOrEqual(4);
  });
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
    expect(reportToText(report)).toMatch(/gst-5bpcu-16s +2\.5 dB +\d\.\d\d ± [^]*interrupted/);

    report.sections[0].claims.push(compare('<b>', '1', '2'));
    const page = await reportToHtml(JSON.parse(JSON.stringify(report)));
    expect(page.match(/<svg/g)).toHaveLength(1);
    expect(page).toContain('<td>&#60;b&#62;</td><td>1</td><td>2</td><td class="fails">');
  });

  it.each([
    [{ parts: ['exampel-3'] }, /Did you mean "example-3"/],
    [{ errors: 3 }, /errors must be a whole number from 10/],
  ])('refuses %j', async (options, message) => {
    await expect(reproduce(options)).rejects.toThrow(message);
    await expect(reproduce(options)).rejects.toThrow(InputError);
  });
});
