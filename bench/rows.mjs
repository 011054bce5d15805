// What is compared. A row's ratio is the rate of `ours` over the rate of `base`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { measureCluster } from './cluster.mjs';
import { simulateFrames } from './stc.mjs';
import { timeViterbi } from './viterbi.mjs';

const stc = (setUp, frames, more) => (seed) => simulateFrames(setUp, frames, seed, more);

const CODED = 'gst-6bpcu-16s --snr 26';
const coded = stc(CODED, 100_000);
// Each thread gets as many frames as the one above, so that warming up weighs the same.
const longRun = stc(CODED, 200_000, ['--threads', '2']);

function viterbi(seed) {
  const { bitsPerSecond, bitErrors, blockBits, blocks } = timeViterbi({ blocks: 1500, seed });
  return { rate: bitsPerSecond, errors: bitErrors, trials: blockBits * blocks };
}

async function withCheckpoints(seed) {
  const folder = mkdtempSync(join(tmpdir(), 'stc-bench-'));
  const more = ['--threads', '2', '--out', join(folder, 'run.json')];
  return simulateFrames(CODED, 200_000, seed, more).finally(() =>
    rmSync(folder, { recursive: true }),
  );
}

export const speedRows = ({ itppGolden, itppViterbi, libfecViterbi }) =>
  [
    ['golden-8bpcu, 32 dB / IT++', 25, stc('golden-8bpcu --snr 32', 100_000), itppGolden],
    ['gst-6bpcu-16s, 26 dB / IT++', 15, coded, itppGolden],
    [
      'gst-6bpcu-16s, fast, 27 dB / IT++',
      5,
      stc('gst-6bpcu-16s --snr 27 --channel fast', 20_000),
      itppGolden,
    ],
    ['gst-deep-6bpcu-64s, 24 dB / IT++', 4, stc('gst-deep-6bpcu-64s --snr 24', 40_000), itppGolden],
    ['gst-6bpcu-16s, 26 dB / per-coset', 100, coded, stc(`${CODED} --decoder per-coset`, 100)],
    [
      'gst-6bpcu-16s, 5 dB / per-coset',
      3,
      stc('gst-6bpcu-16s --snr 5', 400),
      stc('gst-6bpcu-16s --snr 5 --decoder per-coset', 60),
    ],
    [
      '4d-nonlinear-64, 18 dB / plain twin',
      5,
      stc('4d-nonlinear-64 --snr 18', 3000),
      stc('4d-nonlinear-64 --snr 18 --engine plain', 400),
    ],
    ['Viterbi (171,133) / IT++', 8, viterbi, itppViterbi],
    ['Viterbi (171,133) / libfec', undefined, viterbi, libfecViterbi],
    // Twelve times the time for ten times the codewords is 10/12 of the rate.
    [
      'frames 10× as long / usual frames',
      10 / 12,
      stc(`${CODED} --frame-length 2600`, 10_000),
      coded,
    ],
    ['two threads / one', 1.8, longRun, coded],
    ['with checkpoints / without', 0.98, withCheckpoints, longRun],
  ].map(([name, target, ours, base]) => ({ name, target, ours, base }));

/** Peak memory of a short run and of a long one, on two threads. */
export async function memoryLine() {
  const peaks = [];
  for (const frames of [50_000, 1_000_000]) {
    const { megabytes } = await simulateFrames(CODED, frames, 1, ['--threads', '2']);
    peaks.push(`${megabytes.toFixed(0)} MB for ${frames.toLocaleString('en')} frames`);
  }
  return `Peak memory on two threads: ${peaks.join(', ')}. The target is 300 MB.`;
}

export async function clusterLine(rounds) {
  const cost = await measureCluster({ rounds });
  if (!cost)
    return 'Redis was not measured. On Debian or Ubuntu: sudo apt-get install redis-server';
  return (
    `Two one-thread Redis workers reach ${(100 * cost.ratio).toFixed(0)}% of two threads. The target is 85%.\n` +
    `A batch costs Redis ${cost.redisMsPerBatch.toFixed(2)} ms and the simulating process ` +
    `${cost.runnerMsPerBatch.toFixed(2)} ms, and moves ${(cost.bytesPerBatch / 1000).toFixed(1)} kB.`
  );
}
