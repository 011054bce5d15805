import { describe, expect, it } from 'vitest';
import { PROGRAMS, readTrace, runRow } from '../validation/aff3ct.mjs';

// Every third of the cheap points of each curve. A z beyond 4 has a chance of 6e-5.
describe.skipIf(!process.env.STC_PUBLIC_DATA)("AFF3CT's reference curves", () => {
  it.each(Object.keys(PROGRAMS))('%s is met', async (name) => {
    const rows = readTrace(name).filter(
      ({ frames, frameErrors }, index) => index % 3 === 0 && frames < 8 * frameErrors,
    );
    expect(rows.length).toBeGreaterThanOrEqual(4);
    for (const row of rows) {
      const { berZ, ferZ } = await runRow(name, row, 50);
      expect(Math.abs(berZ), `BER at ${row.ebn0} dB`).toBeLessThan(4);
      expect(Math.abs(ferZ), `FER at ${row.ebn0} dB`).toBeLessThan(4);
    }
  });
});
