import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { runCli, scratchFolder } from './support/run-cli.js';

function outputOf(program: string, args: string[], cwd?: string): string | undefined {
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, encoding: 'utf8' });
  if (cwd && status !== 0) throw error ?? new Error(stderr);
  return status === 0 ? stdout : undefined;
}

const python = ['python3', '/usr/bin/python3'].find(
  (name) => outputOf(name, ['-c', 'import scipy']) !== undefined,
);
const hasOctave = outputOf('octave-cli', ['--version']) !== undefined;

const NUMPY = `
import json, numpy as np, scipy.io, zipfile
assert zipfile.ZipFile('d.npz').testzip() is None
d, m = np.load('d.npz'), scipy.io.loadmat('d.mat')
for name in set(d) - {'about'}:
    assert d[name].dtype == m[name].dtype and np.array_equal(d[name], m[name].reshape(d[name].shape)), name
assert json.loads(str(d['about'])) == json.loads(m['about'][0])
H = np.repeat(d['gains'], d['sent'].shape[1] // d['gains'].shape[1], axis=1)
noise = d['received'] - np.einsum('furt,fut->fur', H, d['sent'])
signs = 1 - 2.0 * d['codeword'] if 'llrs' in d else None
print(json.dumps({
    'noise': np.mean(abs(noise) ** 2) / d['n0'].mean(), 'samples': noise.size,
    'error': np.mean(abs(d['estimates'] - d['gains']) ** 2),
    'bitErrors': int((d['payload'] != d['decided']).sum()),
    'rightSigns': None if signs is None else np.mean(signs * d['llrs'] > 0),
}))`;

const OCTAVE = `
load d.mat
[frames, uses, tx] = size(sent);
H = repelem(gains, 1, uses / size(gains, 2), 1, 1);
noise = received - sum(H .* reshape(sent, frames, uses, 1, tx), 4);
printf('%.12g', mean(abs(noise(:)) .^ 2) / mean(n0));`;

it.skipIf(!python || !hasOctave).each([
  // The first is large enough to be written in several batches.
  ['golden-4bpcu --channel fast --rx 3 --snr 8', 600, 'exact'],
  [
    'alamouti-4qam --rx 1 --frame-length 50 --channel block:20,estimate-error=0.1 --snr 5',
    41,
    'rough',
  ],
  ['alamouti-bpsk --channel doppler:0.01,pilot-spacing=10,phase-offset=10 --snr 3', 20, 'rough'],
  ['bicm-ldpc-6bpcu --channel ofdm:tdl-d,spread=300,comb=8 --snr 24', 5, 'rough'],
])('NumPy and Octave find received = gains · sent + noise: %s', async (run, frames, knowledge) => {
  const cwd = scratchFolder();
  for (const out of ['d.npz', 'd.mat']) {
    expect((await runCli(`dataset ${run} --frames ${frames} --out ${out}`, { cwd })).status).toBe(
      0,
    );
  }
  const found = JSON.parse(outputOf(python!, ['-c', NUMPY], cwd)!);
  // Four standard errors of a mean of exponential variables.
  expect(Math.abs(found.noise - 1)).toBeLessThan(4 / Math.sqrt(found.samples));
  expect(Number(outputOf('octave-cli', ['--eval', OCTAVE], cwd))).toBeCloseTo(found.noise, 9);
  expect(found.error > 0).toBe(knowledge === 'rough');
  if (run.startsWith('bicm')) expect(found.rightSigns).toBeGreaterThan(0.8);

  const flags = `--max-frames ${frames} --errors 1000 --threads 1 --json`;
  const { curves } = JSON.parse((await runCli(`simulate ${run} ${flags}`)).stdout);
  expect(found.bitErrors).toBe(curves[0].points[0].bitErrors);
});
