// Holds the tuned and plain decoders to the same decisions.
//   node validation/twins.mjs [CODEWORDS]
// The codewords, ten million by default, are shared equally among the schemes below.
import { buildScheme } from '@stc/catalog';
import { createCodec } from '@stc/codec';
import { frameRandom } from '@stc/core';
import { noiseVariance, rayleigh } from '@stc/channel';
import { isProgram } from './compare.mjs';

/** Each scheme with an SNR, in dB, near a frame error rate of 1e-2 in slow fading. */
const SCHEMES = {
  'golden-4bpcu': 20,
  'golden-7bpcu': 27,
  'golden-8bpcu': 28,
  'golden-10bpcu': 32,
  'golden-e8-6bpcu': 24,
  'silver-6bpcu': 25,
  'silver-12bpcu': 36,
  'gst-5bpcu-4s': 21,
  'gst-7bpcu-16s': 24,
  'gst-6bpcu-16s': 22,
  'gst-10bpcu-64s': 30,
  'gst-deep-6bpcu-16s': 22,
  'sst-6bpcu-16s': 23,
  'sst-6bpcu-16s-printed': 23,
  'alamouti-16qam': 18,
  '4d-nonlinear-64': 18,
};

/** `apart` draws the second transmit antenna's gains that close to the first one's. */
const CONDITIONS = [
  { fading: 'slow', offset: 4, share: 0.55 },
  { fading: 'slow', offset: -8, share: 0.15 },
  { fading: 'fast', offset: -1, share: 0.2 },
  { fading: 'slow', offset: 6, apart: 1e-2, share: 0.07 },
  { fading: 'slow', offset: 6, apart: 1e-5, share: 0.03 },
];

export const cases = Object.entries(SCHEMES).flatMap(([name, snrDb]) =>
  CONDITIONS.map(({ offset, ...rest }) => ({ name, snrDb: snrDb + offset, ...rest })),
);

function nearlySingular(random, apart) {
  const gains = new Float64Array(8);
  random.stream('fading').fillNormal(gains, Math.SQRT1_2);
  return gains.map((gain, i) => (i & 2 ? gains[i - 2] + apart * gain : gain));
}

const differ = (a, b) => a.some((byte, i) => byte !== b[i]);

/** Decodes the same receptions with two sets of codec options, and counts the frames that differ. */
export function compareDecoders({ name, snrDb, fading, apart }, frames, options, frameLength) {
  const scheme = buildScheme(name);
  const [first, second] = options.map((each) => createCodec(scheme, { frameLength, ...each }));
  const channel = rayleigh({ rx: 2, fading }).open(first.shape);
  const n0 = noiseVariance(snrDb, scheme);
  const payload = new Uint8Array(Math.ceil(first.payloadBits / 8));
  const counts = { codewords: frames * first.steps, frameErrors: 0, differences: 0, limitHits: 0 };
  for (let frame = 0; frame < frames; frame++) {
    const random = frameRandom(Math.round(1000 + snrDb), frame);
    random.stream('bits').fillBytes(payload);
    payload[payload.length - 1] &= 0xff << (-first.payloadBits & 7);
    const sent = first.encodePacked(payload);
    const reception = apart
      ? channel.transmitThrough(nearlySingular(random, apart), sent, n0, random)
      : channel.transmit(sent, n0, random);
    const [a, b] = [first, second].map((codec) => codec.decodePacked(reception));
    counts.frameErrors += differ(a.payload, payload);
    counts.differences += differ(a.payload, b.payload);
    counts.limitHits += a.searchLimitHit || b.searchLimitHit;
  }
  return counts;
}

if (isProgram(import.meta.url)) {
  const wanted = Number(process.argv[2] ?? 1e7) / Object.keys(SCHEMES).length;
  const totals = { codewords: 0, frameErrors: 0, differences: 0, limitHits: 0 };
  for (const each of cases) {
    const frames = Math.ceil((each.share * wanted) / createCodec(buildScheme(each.name)).steps);
    const counts = compareDecoders(each, frames, [{ engine: 'wasm' }, { engine: 'plain' }]);
    for (const key in totals) totals[key] += counts[key];
    console.log(JSON.stringify({ ...each, ...counts }));
  }
  console.log(totals);
  if (totals.differences > 0) process.exitCode = 1;
}
