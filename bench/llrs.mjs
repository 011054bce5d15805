// Times a whole simulation with soft output: a scheme in slow fading, with LLRs clipped at 12. A
// frame fails if the sign of any LLR is wrong.
//   node bench/llrs.mjs [SCHEME] [SNR] [FRAMES] [SEED]
import { buildScheme } from '@stc/catalog';
import { noiseVariance, rayleigh } from '@stc/channel';
import { createCodec, createSoftDecoder } from '@stc/codec';
import { frameRandom } from '@stc/core';

const [name = 'golden-8bpcu', ...numbers] = process.argv.slice(2);
const [snr = 26, frames = 5000, seed = 1] = numbers.map(Number);
const scheme = buildScheme(name);
const codec = createCodec(scheme);
const soft = createSoftDecoder(scheme, { clip: 12 });
const channel = rayleigh().open(codec.shape);
const n0 = noiseVariance(snr, scheme);
const payload = new Uint8Array(Math.ceil(codec.payloadBits / 8));
const priors = new Float64Array(codec.payloadBits);
const llrs = new Float64Array(codec.payloadBits);

function fails(frame) {
  const random = frameRandom(seed, frame);
  random.stream('bits').fillBytes(payload);
  soft.receive(channel.transmit(codec.encodePacked(payload), n0, random));
  soft.update(priors, llrs);
  let wrong = 0;
  for (let i = 0; i < llrs.length; i++)
    wrong |= (payload[i >> 3] >> (~i & 7)) ^ Number(llrs[i] < 0);
  return wrong & 1;
}

const started = performance.now();
let errors = 0;
for (let frame = 0; frame < frames; frame++) errors += fails(frame);
const seconds = (performance.now() - started) / 1000;
console.log(JSON.stringify({ rate: (frames * codec.steps) / seconds, errors, trials: frames }));
