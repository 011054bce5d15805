// Frame error rates of 2×2 schemes in slow Rayleigh fading, without decoding every easy frame.
// Channels are drawn as `stc simulate` draws them. A frame whose channel could carry well above the
// scheme's rate is decoded only with some chance p, and its failure then counts 1/p times. No p is 0,
// so the estimate is unbiased.
import { noiseVariance, rayleigh } from '@stc/channel';
import { createCodec } from '@stc/codec';
import { frameRandom } from '@stc/core';

export const cpuSeconds = () => {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
};

/** Sends frame after frame of one seed. */
export function frameSender(scheme, snrDb, seed) {
  const codec = createCodec(scheme);
  const channel = rayleigh().open(codec.shape);
  const n0 = noiseVariance(snrDb, scheme, 'gst');
  const payload = new Uint8Array(Math.ceil(codec.payloadBits / 8));
  const spareBits = 8 * payload.length - codec.payloadBits;
  function send(frame) {
    const random = frameRandom(seed, frame);
    random.stream('bits').fillBytes(payload);
    payload[payload.length - 1] &= 0xff << spareBits;
    return channel.transmit(codec.encodePacked(payload), n0, random);
  }
  return { codec, n0, payload, send };
}

/** log2 det(I + t H H†). */
function mutualInformation(h, t) {
  const re = h[0] * h[6] - h[1] * h[7] - h[2] * h[4] + h[3] * h[5];
  const im = h[0] * h[7] + h[1] * h[6] - h[2] * h[5] - h[3] * h[4];
  let norm = 0;
  for (let i = 0; i < 8; i++) norm += h[i] * h[i];
  return Math.log2(1 + t * norm + t * t * (re * re + im * im));
}

/** Every frame within `safeBits` of outage is decoded. Beyond, each bit divides the chance by 2.5. */
const chanceAt = (spareBits, safeBits) =>
  Math.min(1, Math.max(0.01, 2.5 ** (safeBits - spareBits)));

/** Runs until `errors` decoded frames have failed, or `maxFrames` have been drawn. */
export function screenedPoint(scheme, { snrDb, seed, errors = Infinity, maxFrames = Infinity }) {
  const { codec, n0, payload, send } = frameSender(scheme, snrDb, seed);
  const safeBits = scheme.trellis.states === 1 ? 5 : 2;
  const h = new Float64Array(8);
  const point = { snrDb, seed, frames: 0, decoded: 0, frameErrors: 0, searchLimitHits: 0 };
  let [sum, squares] = [0, 0];
  for (; point.frames < maxFrames && point.frameErrors < errors; point.frames++) {
    const random = frameRandom(seed, point.frames);
    random.stream('fading').fillNormal(h, Math.SQRT1_2);
    const chance = chanceAt(mutualInformation(h, scheme.energy / n0 / 2) - scheme.bpcu, safeBits);
    if (chance < 1 && random.stream('proposal').uniform() > chance) continue;
    const decided = codec.decodePacked(send(point.frames));
    point.decoded++;
    point.searchLimitHits += Number(decided.searchLimitHit);
    if (payload.every((byte, i) => byte === decided.payload[i])) continue;
    point.frameErrors++;
    sum += 1 / chance;
    squares += 1 / chance ** 2;
  }
  return { ...point, fer: sum / point.frames, relativeError: Math.sqrt(squares) / sum };
}
