import { expect, it } from 'vitest';
import { twoSampleZ } from '../validation/compare.mjs';
import { referenceRows, runRow } from '../validation/detectors.mjs';

// With 20 errors of ours, |z| < 4 holds by chance but for 1 in 10,000, and fails for a detector that
// is half a decibel off. validation/detectors.mjs runs the rows in full.
it.each(referenceRows())("loses as many frames as Sionna's $key", async (row) => {
  expect(Math.abs(twoSampleZ(await runRow(row, 0, 20), row))).toBeLessThan(4);
});
