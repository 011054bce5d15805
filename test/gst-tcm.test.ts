import { expect, it } from 'vitest';
import { referenceRows, runRow } from '../validation/gst-tcm.mjs';

// The noisier row of an independent simulator for each scheme and channel. Fewer errors than the
// row's own keep this quick. A z beyond 4 has a chance of 6e-5.
const rows = referenceRows.filter(({ frameErrors }) => frameErrors === 2000);

it.each(rows)('meets the reference row of $scheme in $channel fading', async (row) => {
  const { z, searchLimitHits } = await runRow(row, 200);
  expect(Math.abs(z)).toBeLessThan(4);
  expect(searchLimitHits).toBe(0);
});
