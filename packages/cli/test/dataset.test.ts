import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readArray } from '@stc/formats';
import { simulate } from '@stc/sim';
import { expect, it } from 'vitest';
import { runCli, scratchFolder } from './support/run-cli.js';

const RUN = 'dataset alamouti-bpsk --rx 3 --frame-length 10 --snr -6 --seed 4';

it('writes the frames that simulate draws, alike in both formats', async () => {
  const cwd = scratchFolder();
  const { stdout } = await runCli(`${RUN} --frames 30 --out d.npz --json`, { cwd });
  await runCli(`${RUN} --frames 30 --out d.mat`, { cwd });
  const { frameErrors, shapes } = JSON.parse(stdout);
  const run = { scheme: 'alamouti-bpsk', rx: 3, frameLength: 10, snrDb: -6, seed: 4 };
  const { points } = await simulate({ ...run, maxFrames: 30 });
  expect(frameErrors).toBeGreaterThan(5);
  expect(frameErrors).toBe(points[0].frameErrors);
  expect(shapes).toMatchObject({ sent: [30, 10, 2], received: [30, 10, 3], gains: [30, 1, 3, 2] });
  for (const variable of ['payload', 'received', 'gains']) {
    const [npz, mat] = await Promise.all(
      ['d.npz', 'd.mat'].map((file) => readArray(readFileSync(join(cwd, file)), { variable })),
    );
    expect(npz.shape).toEqual(shapes[variable]);
    expect(mat).toEqual({ ...npz, format: 'mat' });
  }
});

it.each([
  ['--frames 1e9 --out d.npz', /Too many --frames.*up to 2 GB/],
  ['--frames 1 --out d.csv', /\.npz or \.mat/],
  ['--frames 1 --out mine.mat', /mine\.mat exists.*--force/],
])('refuses %s, and leaves the folder as it was', async (flags, cause) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'mine.mat'), 'measured');
  const { status, stderr } = await runCli(`${RUN} ${flags}`, { cwd });
  expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
  expect(readdirSync(cwd)).toEqual(['mine.mat']);
  expect(readFileSync(join(cwd, 'mine.mat'), 'utf8')).toBe('measured');
});
