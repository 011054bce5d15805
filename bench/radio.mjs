// How fast `stc decode` takes OFDM bursts on one thread, and in how much memory.
//   node bench/radio.mjs [MEGABYTES [SEED]]
// Prints JSON: `rate`, the samples of each of two antennas for a second of CPU time, over the whole
// command and all its threads, then `errors` in `trials` frames, and the peak memory in `megabytes`.
// A megabyte of file takes 80 MB in the temporary folder.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { randomStream } from '@stc/core';
import { pathTo } from './child.mjs';

// On Linux a child's maxRSS starts from its parent's, and VmHWM does not.
const METER = `
  import { existsSync, readFileSync, writeSync } from 'node:fs';
  process.on('exit', () => {
    const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
    const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
    const megabytes = (/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? maxRSS) / 1000;
    writeSync(3, JSON.stringify({ megabytes, seconds: (userCPUTime + systemCPUTime) / 1e6 }));
  });`;

const [size = 10, seed = 1] = process.argv.slice(2).map(Number);
const cwd = mkdtempSync(join(tmpdir(), 'stc-radio-'));
process.on('exit', () => rmSync(cwd, { recursive: true }));

function stc(command) {
  const meter = `data:text/javascript,${encodeURIComponent(METER)}`;
  const { output } = spawnSync(
    process.execPath,
    ['--import', meter, pathTo('../packages/cli/dist/index.js'), ...command.split(/\s+/), '--json'],
    { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe', 'pipe'] },
  );
  if (!output[1]) throw new Error(output[2]);
  return { ...JSON.parse(output[1]), ...JSON.parse(output[3]) };
}

const bytes = new Uint8Array(1e6 * size);
randomStream(seed).fillBytes(bytes);
writeFileSync(join(cwd, 'in'), bytes);
stc('encode gst-ldpc-6bpcu in sent --waveform ofdm');
stc(`channel sent heard --snr 30 --seed ${seed} --echoes 0:0,3:-3,8:-9 --delay 1000.5
  --carrier-offset 0.02 --clock-offset 50 --dc-offset -20`);
const { samples, seconds, frames, goodFrames, megabytes } = stc('decode heard out');
const errors = frames - goodFrames;
console.log(JSON.stringify({ rate: samples / seconds, errors, trials: frames, megabytes }));
