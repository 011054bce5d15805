import type { RandomStream } from '@stc/core';

export function randomBits(random: RandomStream, count: number): Uint8Array {
  return new Uint8Array(count).map(() => Number(random.uniform() < 0.5));
}

export function gaussian(random: RandomStream, count: number, deviation: number): Float64Array {
  return new Float64Array(count).map(() => deviation * random.normal());
}

/** Y = HX without noise. `gains` holds one matrix for each equal part of the frame. */
export function throughChannel(
  sent: Float64Array,
  gains: Float64Array,
  tx: number,
  rx: number,
): Float64Array {
  const length = sent.length / (2 * tx);
  const blocks = gains.length / (2 * tx * rx);
  const received = new Float64Array(2 * rx * length);
  for (let use = 0; use < length; use++) {
    const block = Math.floor((use * blocks) / length);
    for (let r = 0; r < rx; r++) {
      for (let t = 0; t < tx; t++) {
        const [h, x, y] = [2 * ((block * rx + r) * tx + t), 2 * (use * tx + t), 2 * (use * rx + r)];
        received[y] += gains[h] * sent[x] - gains[h + 1] * sent[x + 1];
        received[y + 1] += gains[h] * sent[x + 1] + gains[h + 1] * sent[x];
      }
    }
  }
  return received;
}
