// What the OFDM modem loses against the simulator, which knows the channel.
//   node validation/link-ofdm.mjs [BURSTS]
// Both send gst-ldpc-6bpcu over three Rayleigh taps at 0, 3 and 8 samples. The modem also meets the
// largest delay, carrier, clock and DC offsets. It passes if FER 1e-2 costs it at most 1.5 dB more.
// The frames of a burst fail together, so the bursts set the precision: 3,000 give about ±0.3 dB.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ofdm, rayleigh } from '@stc/channel';
import { applyChannel, decodeFile, encodeFile } from '@stc/link/node';
import { simulate } from '@stc/sim';

const SCHEME = 'gst-ldpc-6bpcu';
const TARGET = 1e-2;
const echoes = [0, -3, -9].map((powerDb, i) => ({ delay: [0, 3, 8][i], powerDb }));
const RADIO = { echoes, delay: 1000.5, carrierOffset: 0.02, clockOffsetPpm: 50, dcOffsetDb: -20 };
const [bursts = 3000] = process.argv.slice(2).map(Number);

/** Where the line through two points of a curve meets the target. */
function crossing(name, [a, b]) {
  const snrDb =
    a.snrDb + ((b.snrDb - a.snrDb) * Math.log(TARGET / a.fer)) / Math.log(b.fer / a.fer);
  const points = [a, b].map(({ snrDb, fer }) => `${fer.toExponential(2)} at ${snrDb} dB`);
  console.log(`${name}: FER ${points.join(' and ')}; ${TARGET} at ${snrDb.toFixed(2)} dB`);
  return snrDb;
}

// The simulator's 256 subcarriers lie 15 kHz apart, and its delays are in nanoseconds.
const profile = {
  delays: echoes.map(({ delay }) => (1e9 * delay) / (256 * 15_000)),
  powers: echoes.map(({ powerDb }) => powerDb),
};
const channel = ofdm({ profile, interleave: true });
const { points } = await simulate({
  scheme: SCHEME,
  channel,
  snrDb: [16, 17],
  errors: bursts / 20,
});
const ideal = crossing('Simulator', points);

const folder = mkdtempSync(join(tmpdir(), 'stc-link-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const path = (name) => join(folder, name);
writeFileSync(path('in'), new Uint8Array(bursts * 16 * 180));
await encodeFile(SCHEME, path('in'), path('sent'), { waveform: 'ofdm' });
const measured = [];
for (const snrDb of [16.5, 17.5]) {
  const air = { ...RADIO, channel: rayleigh({ rx: 2 }), snrDb, seed: 2 * snrDb };
  await applyChannel(path('sent'), path('heard'), air);
  const { frames, goodFrames } = await decodeFile(path('heard'), path('out'), { force: true });
  measured.push({ snrDb, fer: 1 - goodFrames / frames });
}
const loss = crossing('Modem', measured) - ideal;
console.log(`${loss <= 1.5 ? 'ok    ' : 'FAILED'} The modem loses ${loss.toFixed(2)} dB.`);
if (!(loss <= 1.5)) process.exitCode = 1;
