// How fast `stc decode` takes OFDM bursts on one thread, and in how much memory.
//   node bench/radio.mjs [MEGABYTES [SEED]]
// Prints JSON: `rate`, the samples of each of two antennas for a second of CPU time, over the whole
// command and all its threads, then `errors` in `trials` frames, and the peak memory in `megabytes`.
// A megabyte of file takes 80 MB in the temporary folder.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomStream } from '@stc/core';
import { cwd, RADIO, stc } from '../validation/link-meter.mjs';

const [size = 10, seed = 1] = process.argv.slice(2).map(Number);
const bytes = new Uint8Array(1e6 * size);
randomStream(seed).fillBytes(bytes);
writeFileSync(join(cwd, 'in'), bytes);
stc('encode', 'gst-ldpc-6bpcu', 'in', 'sent', '--waveform', 'ofdm');
stc('channel', 'sent', 'heard', '--snr', '30', '--seed', `${seed}`, ...RADIO);
const { report, seconds, mebibytes } = stc('decode', 'heard', 'out');
console.log(
  JSON.stringify({
    rate: report.samples / seconds,
    errors: report.frames - report.goodFrames,
    trials: report.frames,
    megabytes: (mebibytes * 2 ** 20) / 1e6,
  }),
);
