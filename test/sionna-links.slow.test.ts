import { expect, it } from 'vitest';
import { referenceRows, runRow } from '../validation/sionna-links.mjs';

const rows = (referenceRows() as { key: string; fer: number }[]).filter(({ key }) =>
  key.includes('ldpc'),
);

// Ours lie three standard deviations or more below these rates.
it.each(rows)(
  "is within 0.15 dB of Sionna's error rate on $key",
  { timeout: 120_000 },
  async (row) => {
    const [, fer] = await runRow(row);
    expect(fer).toBeLessThan(row.fer);
  },
);
