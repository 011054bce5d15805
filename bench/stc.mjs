// Runs the `stc` command as a user would, each time in a new process.
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const STC = fileURLToPath(new URL('../packages/cli/dist/index.js', import.meta.url));

const REPORT_MEMORY = `data:text/javascript,process.on('exit', () =>
  console.error('peak-kB', process.resourceUsage().maxRSS))`;

/**
 * Simulates a fixed number of frames: `setUp` is the scheme and its flags. The rate is codewords
 * per second of wall time, for the whole simulation from payload bits to error counts.
 */
export async function simulateFrames(setUp, frames, seed, more = ['--threads', '1']) {
  const args = `simulate ${setUp} --max-frames ${frames} --errors ${frames} --seed ${seed} --json`;
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [
    '--import',
    REPORT_MEMORY,
    STC,
    ...args.split(' '),
    ...more,
  ]);
  const { codewords, frameErrors, seconds } = JSON.parse(stdout).curves[0].points[0];
  const megabytes = Math.max(...[...stderr.matchAll(/peak-kB (\d+)/g)].map(([, kB]) => kB / 1000));
  return { rate: codewords / seconds, errors: frameErrors, trials: frames, megabytes };
}
