// Your own outer code on the Golden code's LLRs, beside GST-TCM: both 6 bpcu, 16-QAM and 64 states.
// Try it: npx jiti examples/outer-code.ts [FRAME_ERRORS] [SNRS], which writes outer-code.svg.
import { writeFileSync } from 'node:fs';
import { buildScheme } from '@stc/catalog';
import { noiseVariance, rayleigh } from '@stc/channel';
import { createCodec, createSoftDecoder } from '@stc/codec';
import { frameRandom, randomStream } from '@stc/core';
import { curvesToSvg, type Series, type SeriesPoint } from '@stc/plot';
import { binomialInterval, parseSnrList, simulate } from '@stc/sim';
import { convolutionalCode, poly2trellis } from '@stc/trellis';

const errors = Number(process.argv[2] ?? 50);
const snrs = parseSnrList(process.argv[3] ?? '16:2:24');
const maxFrames = 100_000;

const inner = buildScheme('golden-8bpcu');
const modulator = createCodec(inner);
// Clipping shortens the search. An LLR of 12 already means odds of 160,000 to 1.
const demodulator = createSoftDecoder(inner, { clip: 12 });
const channel = rayleigh({ rx: 2 });
const link = channel.open(modulator.shape);

// The rate-1/2 code (171, 133), punctured to 3/4: four of every six code bits are sent.
const outer = convolutionalCode(poly2trellis(7, ['171', '133']));
const KEPT = [1, 1, 0, 1, 1, 0];
const TAIL = 6;
const steps = (modulator.payloadBits * 3) / 4;

// The code bit that each modulated bit carries. The random order is the interleaver.
const shuffle = randomStream(1);
const places = Array.from({ length: 2 * steps }, (_, place) => ({ place, key: shuffle.uniform() }))
  .filter(({ place }) => KEPT[place % KEPT.length])
  .sort((a, b) => a.key - b.key)
  .map(({ place }) => place);

function frameFails(frame: number, n0: number): boolean {
  const random = frameRandom(1, frame);
  const source = random.stream('bits');
  const message = new Uint8Array(steps - TAIL).map(() => Number(source.uniform() < 0.5));
  const coded = outer.encode(message);
  const sent = modulator.encode(places.map((place) => coded[place]));

  const { samples, gains, coherence } = link.transmit(sent, n0, random);

  const { llrs } = demodulator.decode(samples, gains, { n0, coherence });
  // A punctured bit keeps the LLR 0.
  const soft = new Float64Array(2 * steps);
  places.forEach((place, i) => (soft[place] = llrs[i]));
  return outer.decode(soft).some((bit, i) => bit !== message[i]);
}

function measure(snrDb: number): SeriesPoint {
  const n0 = noiseVariance(snrDb, inner);
  let [frames, failures] = [0, 0];
  while (failures < errors && frames < maxFrames) failures += Number(frameFails(frames++, n0));
  return { snrDb, rate: failures / frames, ...binomialInterval(failures, frames) };
}

// The same seed gives both schemes the same fading, frame by frame.
const gst = await simulate({ scheme: 'gst-6bpcu-64s', channel, snrDb: snrs, errors, maxFrames });
console.log('SNR (dB)  GST-TCM  outer code');
const points = gst.points.map(({ snrDb, fer }) => {
  const point = measure(snrDb);
  console.log(`${`${snrDb}`.padStart(8)}  ${fer.toExponential(2)}  ${point.rate.toExponential(2)}`);
  return point;
});

const own: Series = { name: 'Golden + (171, 133) at rate 3/4', snrAs: 'rx', bpcu: 6, points };
writeFileSync('outer-code.svg', await curvesToSvg([gst, own]));
console.log('Wrote outer-code.svg');
