import { createCodec, type Codec } from '@stc/codec';
import { isInputError, randomStream, unpackBits, type Scheme } from '@stc/core';
import type { Rotation } from './types.js';

const FRAMES = 4;

/** Sends one seeded frame without noise, through a channel that the receiver knows but for a turn. */
function survives(codec: Codec, rx: number, degrees: number, seed: number): boolean {
  const { tx } = codec.shape;
  const random = randomStream(seed);
  const bytes = new Uint8Array(Math.ceil(codec.payloadBits / 8));
  const gains = new Float64Array(2 * rx * tx);
  random.fillBytes(bytes);
  // Near the identity, where searches are short; off it, so that they meet no ties.
  random.fillNormal(gains, 0.05);
  for (let antenna = 0; antenna < tx; antenna++) gains[2 * (antenna * tx + antenna)] += 1;
  const bits = unpackBits(bytes, codec.payloadBits);
  const sent = codec.encode(bits);
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
  const received = new Float64Array(2 * rx * codec.frameLength);
  for (let at = 0; at < received.length; at += 2) {
    const [use, antenna] = [Math.floor(at / (2 * rx)), (at / 2) % rx];
    for (let t = 0; t < tx; t++) {
      const [h, x] = [2 * (antenna * tx + t), 2 * (use * tx + t)];
      const re = gains[h] * sent[x] - gains[h + 1] * sent[x + 1];
      const im = gains[h] * sent[x + 1] + gains[h + 1] * sent[x];
      received[at] += re * cos - im * sin;
      received[at + 1] += re * sin + im * cos;
    }
  }
  return codec.decode(received, gains, { rx }).bits.every((bit, i) => bit === bits[i]);
}

/** Tries the quarter turns. Gives nothing for a scheme that is too large to decode. */
export function rotations(scheme: Scheme): Rotation[] {
  const rx = scheme.signals.tx;
  try {
    const codec = createCodec(scheme, { rx });
    return [90, 180, 270].map((degrees) => {
      const seeds = Array.from({ length: FRAMES }, (_, frame) => frame + 1);
      const invariant = seeds.every((seed) => survives(codec, rx, degrees, seed));
      return { degrees, invariant, certainty: invariant ? 'limited' : 'exact' };
    });
  } catch (error) {
    if (isInputError(error)) return [];
    throw error;
  }
}
