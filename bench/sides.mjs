// Our sides of the comparisons. A side is a function of the seed, and of how many times longer than
// usual it should run. It gives a `rate`, and where it can, `errors` in `trials` and `megabytes`.
import { execFileSync } from 'node:child_process';
import { pathTo, runNode } from './child.mjs';

const STC = pathTo('../packages/cli/dist/index.js');

/**
 * Simulates a fixed number of frames: `setUp` is the scheme, unless a `file` is, and its flags. The rate is codewords
 * per second of wall time, for the whole simulation from payload bits to error counts.
 */
export const simulation =
  (setUp, usualFrames, { threads = 1, isSaved = false, file } = {}) =>
  async (seed, length = 1) => {
    const frames = usualFrames * length;
    const { stdout, megabytes } = await runNode([
      ...[STC, 'simulate', ...(file ? [file] : []), ...setUp.split(' ')],
      ...['--json', '--seed', seed, '--threads', threads],
      ...['--max-frames', frames, '--errors', frames],
      ...(isSaved ? ['--out', 'run.json'] : []),
    ]);
    const { codewords, frameErrors, seconds } = JSON.parse(stdout).curves[0].points[0];
    return { rate: codewords / seconds, errors: frameErrors, trials: frames, megabytes };
  };

/** A program of this folder that takes `words`, a number of frames and a seed, and prints its rate. */
export const program =
  (words, frames) =>
  async (seed, length = 1) => {
    const [file, ...args] = words.split(' ');
    const { stdout, megabytes } = await runNode([pathTo(file), ...args, frames * length, seed]);
    return { ...JSON.parse(stdout), megabytes };
  };

/** `stc decode` on the OFDM bursts of a file. The rate is samples of each antenna per CPU second. */
export const radio = (megabytes) => async (seed) =>
  JSON.parse((await runNode([pathTo('radio.mjs'), megabytes, seed])).stdout);

/** The job of the Viterbi peers: blocks of 2,048 bits at an Eb/N0 of 3 dB. */
export const viterbi =
  (decoder, usualBlocks) =>
  async (seed, length = 1) => {
    const blocks = usualBlocks * length;
    const args = [pathTo('viterbi.mjs'), 3, 2048, blocks, seed, decoder];
    const { stdout, megabytes } = await runNode(args);
    const { bitsPerSecond, bitErrors } = JSON.parse(stdout);
    return { rate: bitsPerSecond, errors: bitErrors, trials: 2048 * blocks, megabytes };
  };

/** Runs a second, from the quickest of a few runs. They go without the hook that reads memory. */
function runsPerSecond(args, runs) {
  const times = Array.from({ length: runs }, () => {
    const started = performance.now();
    execFileSync(process.execPath, args, { stdio: 'ignore' });
    return performance.now() - started;
  });
  return 1000 / Math.min(...times);
}

export const bareNode = () => ({ rate: runsPerSecond(['-e', '0'], 5) });

/** A quick command, from its start to its end. */
export function command(words) {
  const args = [STC, ...words.split(' ')];
  let megabytes;
  return async () => {
    megabytes ??= (await runNode(args)).megabytes;
    return { rate: runsPerSecond(args, 2), megabytes };
  };
}

/** A search for codes, from its start to its end. Both sides of a row must give the same `answer`. */
export const search = (words, threads) => async (seed) => {
  const args = [STC, 'search', ...words.split(' '), '--json', '--seed', seed, '--threads', threads];
  const { stdout, seconds, megabytes } = await runNode(args);
  return { rate: 1 / seconds, answer: JSON.stringify(JSON.parse(stdout).codes), megabytes };
};
