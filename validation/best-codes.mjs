// Measures the gains of the searched codes at FER 1e-3 in slow fading, with two receive antennas.
//   node validation/best-codes.mjs [--precision DB] [NAME...]
//   node validation/best-codes.mjs --search [NAME...]
// The first form finds each SNR to within 0.1 dB, which takes some minutes of CPU time.
// The second runs the command that found each code, and checks that it finds that code again.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { buildScheme, describeScheme } from '@stc/catalog';
import { noiseVariance, rayleigh } from '@stc/channel';
import { createCodec } from '@stc/codec';
import { frameRandom } from '@stc/core';
import { crossingAt, formatDb, gainOver } from '@stc/results';
import { simulate } from '@stc/sim';
import { isProgram } from './compare.mjs';

const FER = 1e-3;
const TIMED_FRAMES = 10_000;

/** No search for a code used this seed. */
const SEED = 9000;

/** The uncoded reference of each code, and the papers' code with its SNR for the same FER. */
export const CODES = {
  'gst-best-6bpcu-16s': ['golden-6bpcu', 'gst-6bpcu-16s', 20.9],
  'gst-best-6bpcu-64s': ['golden-6bpcu', 'gst-6bpcu-64s', 20.9],
  'gst-best-6bpcu-256s': ['golden-6bpcu', 'gst-6bpcu-64s', 20.9],
  'gst-best-7bpcu-16s': ['golden-7bpcu', 'gst-7bpcu-16s', 22.4],
  'gst-best-7bpcu-64s': ['golden-7bpcu', 'gst-7bpcu-16s', 22.4],
  'gst-best-10bpcu-64s': ['golden-10bpcu', 'gst-10bpcu-64s', 27.2],
  'sst-best-6bpcu-64s': ['silver-6bpcu', 'sst-6bpcu-16s', 21.4],
};

const crossings = new Map();

async function crossingOf(scheme, precision) {
  if (crossings.has(scheme)) return crossings.get(scheme);
  const curve = await simulate({ scheme, targetFer: FER, precision, snrAs: 'gst', seed: SEED });
  if (curve.points.some(({ searchLimitHits }) => searchLimitHits > 0)) {
    throw new Error(`${scheme} was not decoded exactly.`);
  }
  return crossings.set(scheme, crossingAt(curve, FER)).get(scheme);
}

/** CPU microseconds to decode a frame: the time to send it is taken off. */
function decodingTime(name, snrDb) {
  const scheme = buildScheme(name);
  const codec = createCodec(scheme);
  const channel = rayleigh().open(codec.shape);
  const n0 = noiseVariance(snrDb, scheme, 'gst');
  const payload = new Uint8Array(Math.ceil(codec.payloadBits / 8));
  const send = (frame) => {
    const random = frameRandom(SEED, frame);
    random.stream('bits').fillBytes(payload);
    return channel.transmit(codec.encodePacked(payload), n0, random);
  };
  const time = (work, frames) => {
    const start = process.cpuUsage();
    for (let frame = 0; frame < frames; frame++) work(frame);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / frames;
  };
  const sendAndDecode = (frame) => codec.decodePacked(send(frame));
  time(sendAndDecode, TIMED_FRAMES / 4);
  return time(sendAndDecode, TIMED_FRAMES) - time(send, TIMED_FRAMES);
}

async function reportGain(name, precision) {
  const [reference, papers, papersSnrDb] = CODES[name];
  const coded = await crossingOf(name, precision);
  const uncoded = await crossingOf(reference, precision);
  const [ours, theirs] = [decodingTime(name, coded.snrDb), decodingTime(papers, papersSnrDb)];
  console.log(
    `${name}: ${formatDb(coded)} dB against ${formatDb(uncoded)},`,
    `gain ${formatDb(gainOver(uncoded, coded))} dB (95%);`,
    `${buildScheme(name).trellis.inputs} branches per state;`,
    `${ours.toFixed(0)} µs a frame, ${(ours / theirs).toFixed(1)} times ${papers}`,
  );
}

/** The arguments of the `stc search` command that the manual gives for a code. */
export function commandOf(name) {
  const manual = readFileSync(new URL('../docs/design.md', import.meta.url), 'utf8');
  return new RegExp(`^stc (search .*) --out ${name}\\.yaml$`, 'm').exec(manual)[1].split(' ');
}

/** Whether that command gives the catalogue's code. */
export function isFoundAgain(name) {
  const folder = mkdtempSync(join(tmpdir(), 'stc-'));
  try {
    const cli = fileURLToPath(new URL('../packages/cli/dist/index.js', import.meta.url));
    const out = join(folder, `${name}.json`);
    execFileSync(process.execPath, [cli, ...commandOf(name), '--out', out], { stdio: 'pipe' });
    return isDeepStrictEqual(JSON.parse(readFileSync(out, 'utf8')), describeScheme(name));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (isProgram(import.meta.url)) {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { precision: { type: 'string', default: '0.1' }, search: { type: 'boolean' } },
  });
  for (const name of positionals.length > 0 ? positionals : Object.keys(CODES)) {
    if (!values.search) await reportGain(name, Number(values.precision));
    else if (isFoundAgain(name)) console.log(`${name}: found again`);
    else throw new Error(`The command of ${name} found another code.`);
  }
}
