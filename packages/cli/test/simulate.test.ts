import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { simulate } from '@stc/sim';
import { expect, it } from 'vitest';
import { counts } from './support/results.js';
import { runCli, scratchFolder } from './support/run-cli.js';

const MODULE = `import { uncoded } from '@stc/codec';
import { qam } from '@stc/core';
import { golden } from '@stc/golden';
console.log('a stray line');
const points: number = 4;
export default uncoded({ inner: golden, constellation: qam(points) });
`;

it("gives the library's counts on 1, 2 and 3 threads, for a name and for a user's module", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'mine.ts'), MODULE);
  const curve = await simulate({
    scheme: 'golden-4bpcu',
    frameLength: 8,
    snrDb: [-5, 5, 15],
    errors: 50,
  });
  for (const [threads, scheme] of [
    [1, 'golden-4bpcu'],
    [2, 'mine.ts'],
    [3, 'golden-4bpcu'],
  ]) {
    const flags = `--frame-length 8 --snr -5:10:15 --errors 50 --threads ${threads} --json`;
    const results = JSON.parse((await runCli(`simulate ${scheme} ${flags}`, { cwd })).stdout);
    expect(results).toMatchObject({ format: 'stc-results', version: 2 });
    expect(results.command.join(' ')).toBe(`stc simulate ${scheme} ${flags}`);
    expect(counts(results)).toEqual(counts({ curves: [curve] }));
  }
});

it('hands every flag of the channel and the decoder to the threads', async () => {
  const channel = 'ofdm:eva,interleave,correlation=0.3,pilots=4,estimator=ls';
  const { stdout } = await runCli(
    `simulate silver-4bpcu --channel ${channel} --rx 3 --phase-offset 10 --decoder mmse --snr 6 --snr-as ebn0 --seed 9 --frame-length 8 --max-frames 200 --threads 1 --json`,
  );
  const curve = await simulate({
    scheme: 'silver-4bpcu',
    channel: `${channel},rx=3,phase-offset=10`,
    ...{ decoder: 'mmse', snrDb: 6, snrAs: 'ebn0', seed: 9, frameLength: 8, maxFrames: 200 },
  });
  const results = JSON.parse(stdout);
  expect(counts(results)).toEqual(counts({ curves: [curve] }));
  expect(curve.points[0].frameErrors).toBeGreaterThan(10);
  // Four pilots for each codeword of two uses, and the prefixes.
  expect(results.curves[0].rate).toBeLessThan(4 / 3);
});

it('prints bounds and warnings, and no gain that it would have to extrapolate', async () => {
  const { status, stdout, stderr } = await runCli(
    'simulate alamouti-bpsk alamouti-16qam --frame-length 2 --snr 0,40,50 --max-frames 1e4 --gain-at 1e-3 --threads 1',
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/40 +10000 +0 +< 3\.69e-4 .* max-frames/);
  expect(stdout).toMatch(/alamouti-16qam +It has no point with errors below FER 1e-3/);
  expect(stderr).toContain('skipped 50 dB');
  expect(stderr).toContain('differ in rate');
});

it('runs the demonstration: tables, gains and a plot', async () => {
  const cwd = scratchFolder();
  const { status, stdout } = await runCli('demo --errors 2 --threads 1', { cwd });
  expect(status).toBe(0);
  // Two errors to a point support no gain, and the table says why.
  expect(stdout).toMatch(/At FER 1e-3.*\n.*\ngolden-6bpcu.* It has no point with errors below/);
  const svg = readFileSync(join(cwd, 'results/demo.svg'), 'utf8');
  expect(svg).toContain('>outage<');
  for (const name of ['golden-6bpcu', 'gst-6bpcu-16s', 'gst-ldpc-6bpcu']) {
    expect(stdout).toContain(`${name}: 2 tx, 2 rx; slow; 6 bpcu`);
    expect(svg).toContain(name);
  }
});

it.each([
  ['golden-6bpcu --snr 20:x', 'first:step:last'],
  ['golden-6bpcu --snr 20 --errors NaN', '--errors must be a whole number'],
  ['golden-6bpcu --snr 20 --shard 0/4', 'I from 1 to N'],
  ['golden-6bpcu --snr 20 --plot none/a.svg', 'there is no folder'],
  ['perfect-4x4-4qam --snr 20 --rx 1', '--rx 4'],
])('refuses simulate %s in one line', async (args, cause) => {
  const { status, stdout, stderr } = await runCli(`simulate ${args}`, { cwd: scratchFolder() });
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^stc: .*\n$/);
  expect(stderr).toContain(cause);
});
