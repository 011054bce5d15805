// What the OFDM modem loses against the simulator, which knows the channel.
//   node validation/link-ofdm.mjs [BURSTS]
// Both send gst-ldpc-6bpcu over three Rayleigh taps at 0, 3 and 8 samples. The modem also meets the
// largest delay, carrier, clock and DC offsets. It passes if FER 1e-2 costs it at most 1.5 dB more.
// The frames of a burst fail together, so the bursts set the precision: 3,000 give about ±0.3 dB.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cwd, RADIO, stc } from './link-meter.mjs';

const SCHEME = 'gst-ldpc-6bpcu';
const TARGET = 1e-2;
// The simulator's 256 subcarriers lie 15 kHz apart, and its delays are in nanoseconds.
const DELAYS = [0, 3, 8].map((samples) => (1e9 * samples) / (256 * 15_000));
const CHANNEL = `ofdm:delays=${DELAYS.join('/')},powers=0/-3/-9,interleave`;
const [bursts = 3000] = process.argv.slice(2).map(Number);

/** Where the line through two points of a curve meets the target. */
function crossing(name, [a, b]) {
  if (!(a.fer > b.fer && b.fer > 0)) throw new Error(`${name}: too few errors. Give more bursts.`);
  const snrDb =
    a.snrDb + ((b.snrDb - a.snrDb) * Math.log(TARGET / a.fer)) / Math.log(b.fer / a.fer);
  const points = [a, b].map(({ snrDb, fer }) => `${fer.toExponential(2)} at ${snrDb} dB`);
  console.log(`${name}: FER ${points.join(' and ')}; ${TARGET} at ${snrDb.toFixed(2)} dB`);
  return snrDb;
}

const errors = `${Math.ceil(bursts / 20)}`;
const { report } = stc(
  'simulate',
  SCHEME,
  '--channel',
  CHANNEL,
  '--snr',
  '16,17',
  '--errors',
  errors,
  '--threads',
  '1',
);
const ideal = crossing('Simulator', report.curves[0].points);

// A burst holds 16 frames of 180 bytes, which the scrambler makes random.
writeFileSync(join(cwd, 'in'), new Uint8Array(bursts * 16 * 180));
stc('encode', SCHEME, 'in', 'sent', '--waveform', 'ofdm');
const measured = [16.5, 17.5].map((snrDb) => {
  stc('channel', 'sent', 'heard', '--snr', `${snrDb}`, '--seed', `${2 * snrDb}`, ...RADIO);
  const { frames, goodFrames } = stc('decode', 'heard', 'out', '--force').report;
  return { snrDb, fer: 1 - goodFrames / frames };
});
const loss = crossing('Modem', measured) - ideal;
console.log(`${loss <= 1.5 ? 'ok    ' : 'FAILED'} The modem loses ${loss.toFixed(2)} dB.`);
if (!(loss <= 1.5)) process.exitCode = 1;
