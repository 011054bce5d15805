import { expect, it } from 'vitest';
import { referenceRows, runRow } from '../validation/4d-qam-ri.mjs';

// One row of an independent simulator for each code, with one and two receive antennas in turn.
// Fewer errors than the row's own keep this quick. A z beyond 4 has a chance of 6e-5.
const schemes = [...new Set(referenceRows().map(({ scheme }) => scheme))];
const rows = referenceRows().filter(
  ({ scheme, rx, snrDb }) => rx === 1 + (schemes.indexOf(scheme) % 2) && snrDb === [18, 12][rx - 1],
);

it.each(rows)('meets the reference row $key', async (row) => {
  const { z } = await runRow(row, 400);
  expect(Math.abs(z)).toBeLessThan(4);
});
