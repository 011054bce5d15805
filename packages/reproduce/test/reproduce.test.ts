import { InputError } from '@stc/core';
import { reproduce } from '@stc/reproduce';
import { describe, expect, it } from 'vitest';
import { about, gainOf, gapOf, judge } from '../src/claims.js';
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
