import { expect, it } from 'vitest';
import { runRow } from '../validation/gst-tcm.mjs';
import { ofdmRows } from '../validation/ofdm.mjs';

// The noisier rows of two schemes, with fewer errors than their own. A z beyond 4 has a chance of 6e-5.
const rows = ofdmRows.filter(
  ({ scheme, frameErrors }) =>
    /^(golden-6bpcu|gst-6bpcu-16s)$/.test(scheme) && frameErrors === 2000,
);

it.each(rows)('$scheme over $channel meets its flat-fading reference row', async (row) => {
  expect(Math.abs((await runRow(row, 150)).z)).toBeLessThan(4);
});
