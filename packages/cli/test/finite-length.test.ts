import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareCurves, outageCurves } from '@stc/plot';
import { simulate } from '@stc/sim';
import { expect, it } from 'vitest';
import { runCli, scratchFolder } from './support/run-cli.js';

const AWGN = 'outage --finite-length --bpcu 1 --tx 1 --rx 1 --channel awgn --samples 100';

it('writes files that plot draws as the SNR needed against the frame length', async () => {
  const cwd = scratchFolder();
  for (const uses of [32, 128]) {
    await runCli(`${AWGN} --snr 0:0.25:5 --frame-length ${uses} --out ${uses}.json`, { cwd });
  }
  const { stdout } = await runCli(
    'plot 32.json 128.json --against frame-length --gain-at 3.6244e-4 --out f.svg --json',
    { cwd },
  );
  // The formula gives that rate for 128 uses at 2 dB.
  expect(JSON.parse(stdout).crossings[1].snrDb).toBeCloseTo(2, 2);
  expect(readFileSync(join(cwd, 'f.svg'), 'utf8').match(/>normal approximation/g)).toHaveLength(1);
});

it("needs a frame length, and leaves the user's file alone", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'mine.json'), '[1]');
  expect((await runCli(AWGN)).stderr).toMatch(/needs --frame-length/);
  const { status, stderr } = await runCli(`${AWGN} --frame-length 8 --out mine.json`, { cwd });
  expect([status, readFileSync(join(cwd, 'mine.json'), 'utf8')]).toEqual([2, '[1]']);
  expect(stderr).toMatch(/--force/);
});

it('gives simulated curves one line for each frame length, and says whose it is', async () => {
  const run = { scheme: 'alamouti-bpsk', channel: 'awgn:rx=1', snrDb: 3, maxFrames: 1 };
  const [a, b] = await Promise.all(
    [32, 128].map((frameLength) => simulate({ ...run, frameLength })),
  );
  const limits = outageCurves([{ ...b, bpcu: 0.996 }, a, b], { finiteLength: true });
  expect(limits.map(({ limitOf, frameLength, bpcu }) => [limitOf, frameLength, bpcu])).toEqual([
    [[0, 2], 128, 1],
    [[1], 32, 1],
  ]);
  expect(compareCurves(limits, { gainAt: 3.6244e-4 }).crossings[0].snrDb).toBeCloseTo(2, 2);
});
