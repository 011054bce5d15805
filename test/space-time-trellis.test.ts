import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { referenceRows, runRow } from '../validation/4d-qam-ri.mjs';

// One row of an independent simulator for each code, with one and two receive antennas in turn.
// Fewer errors than the row's own keep this quick. A z beyond 4 has a chance of 6e-5.
const schemes = [...new Set(referenceRows().map(({ scheme }) => scheme))];
const rows = referenceRows().filter(
  ({ scheme, rx, snrDb }) => rx === 1 + (schemes.indexOf(scheme) % 2) && snrDb === [18, 12][rx - 1],
);

it.each(rows)('meets the reference row $key', async (row) => {
  const { z } = await runRow(row, 200);
  expect(Math.abs(z)).toBeLessThan(4);
});

it('stc simulate --phase-offset leaves the errors of 4-D codes as they were, and breaks a 2-D code', () => {
  const stc = fileURLToPath(new URL('../packages/cli/dist/index.js', import.meta.url));
  const [upright, turned] = [0, 270].map((degrees) => {
    const command = `simulate 4d-linear-32 4d-repaired-32 tarokh-16 --snr 14 --phase-offset ${degrees}`;
    const flags = '--max-frames 60 --threads 1 --json';
    const output = execFileSync(process.execPath, [stc, ...`${command} ${flags}`.split(' ')], {
      encoding: 'utf8',
      stdio: 'pipe',
    });
    return JSON.parse(output).curves.map(({ points: [{ frameErrors, bitErrors }] }) => ({
      frameErrors,
      bitErrors,
    }));
  });
  expect(turned.slice(0, 2)).toEqual(upright.slice(0, 2));
  for (const { frameErrors } of upright) expect(frameErrors).toSatisfy((n) => n > 0 && n < 30);
  expect(turned[2].frameErrors).toBe(60);
});
