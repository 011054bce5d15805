import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runCli, scratchFolder } from './support/run-cli.js';

it('prints one JSON value, with the outage and the capacity of theory', async () => {
  const { status, stdout } = await runCli(
    'outage --bpcu 2 --tx 1 --rx 1 --snr 7 --snr-as ebn0 --samples 50000 --json',
  );
  expect(status).toBe(0);
  const { points, ...head } = JSON.parse(stdout);
  expect(head).toMatchObject({ format: 'stc-outage', version: 2, channel: 'slow', snrAs: 'ebn0' });
  // One Rayleigh gain: P = 1 − exp(−(2^R − 1) / SNR), and C = exp(1/SNR)·E1(1/SNR) / ln 2.
  const exact = 1 - Math.exp(-3 / (2 * 10 ** 0.7));
  expect(Math.abs(points[0].probability - exact)).toBeLessThan(0.012);
  expect(Math.abs(points[0].capacity - 2.909)).toBeLessThan(0.03);
});

it('takes its antennas from measured matrices, and shows a bound in place of 0', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'h.csv'), 'Hall\nh11;h21\n0,6+0,8i;1\n');
  const { stdout } = await runCli('outage --bpcu 4 --snr 0,10 --channel h.csv --samples 1000', {
    cwd,
  });
  // Two gains of power 1 carry log2(1 + 2·SNR).
  expect(stdout).toMatch(/tx 1, rx 2/);
  expect(stdout).toMatch(/ 0 +1\.00e\+0 .* 1\.58\n/);
  expect(stdout).toMatch(/10 +< 3\.83e-3 +4\.39\n/);
});

it.each([
  ['--channel rican', /did you mean "rician"/],
  ['--channel slow:pilots=2', /knows the channel/],
  ['--channel slow:estimate-error=0.1', /knows the channel/],
  ['--bitwise', /--bitwise needs a --scheme/],
])('refuses %s with status 2', async (flags, message) => {
  const { status, stdout, stderr } = await runCli(`outage --bpcu 6 --json ${flags}`);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
});

it('takes the rate, the antennas and the codewords from a scheme, and names it in the file', async () => {
  const { status, stdout } = await runCli(
    'outage --scheme bicm-ldpc-6bpcu --snr 60 --samples 100 --json',
  );
  expect(status).toBe(0);
  const { points, ...head } = JSON.parse(stdout);
  expect(head).toMatchObject({ scheme: 'bicm-ldpc-6bpcu', bitwise: false, bpcu: 6, tx: 2 });
  // The Golden code on 16-QAM carries 8 bpcu at most.
  expect(points[0].capacity).toBeCloseTo(8, 3);
});
