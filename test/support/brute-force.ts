import type { InnerCode, Partition, Trellis } from '@stc/core';
import { throughChannel } from './frames.js';

/** Every codeword of a partitioned inner code, one after another, and the label of each. */
export interface Codebook {
  readonly inner: InnerCode;
  readonly samples: Float64Array;
  readonly labels: readonly number[];
}

/**
 * Lists the codewords from the definition alone. Level k of a coordinate with m levels has the
 * value k − (m − 1)/2, and the parities of the levels name the coset.
 */
export function codebook(
  inner: InnerCode,
  qamSizes: readonly number[],
  partition: Partition,
): Codebook {
  const { labelVectors, sublatticeVectors } = partition;
  const vectors = [...labelVectors, ...sublatticeVectors].map((v) => parseInt(v.join(''), 2));
  const labelOf = new Map<number, number>();
  for (let choice = 0; choice < 2 ** vectors.length; choice++) {
    const sum = vectors.reduce(
      (x, v, i) => ((choice >> (vectors.length - 1 - i)) & 1 ? x ^ v : x),
      0,
    );
    labelOf.set(sum, choice >> sublatticeVectors.length);
  }
  const isCross = (symbol: number): boolean => qamSizes[symbol] === 32;
  const sides = qamSizes.flatMap(
    (size) => ({ 4: [2, 2], 8: [4, 2], 16: [4, 4], 32: [6, 6] })[size]!,
  );
  const width = 2 * inner.tx * inner.uses;
  const [samples, labels]: number[][] = [[], []];
  const count = sides.reduce((product, side) => product * side);
  for (let index = 0; index < count; index++) {
    let rest = index;
    const levels = sides.map((side) => [rest % side, (rest = Math.floor(rest / side))][0]);
    const u = levels.map((k, i) => k - (sides[i] - 1) / 2);
    const label = labelOf.get(levels.reduce((bits, k) => 2 * bits + (k % 2), 0));
    const inCorner = qamSizes.some((_, s) => isCross(s) && Math.abs(u[2 * s] * u[2 * s + 1]) > 6);
    if (label === undefined || inCorner) continue;
    labels.push(label);
    for (let entry = 0; entry < width; entry++) {
      samples.push(u.reduce((sum, x, i) => sum + x * inner.dispersion[i * width + entry], 0));
    }
  }
  return { inner, samples: Float64Array.from(samples), labels };
}

/** The nearest frame: every point of each label, then every path from state 0 to state 0. */
export function bruteForce(
  { inner, samples, labels }: Codebook,
  trellis: Trellis,
  received: Float64Array,
  gains: Float64Array,
  rx: number,
): { samples: number[]; distance: number } {
  const [sentWidth, width, block] = [
    2 * inner.tx * inner.uses,
    2 * rx * inner.uses,
    2 * rx * inner.tx,
  ];
  const steps = received.length / width;
  let faded: Float64Array;
  const nearest = Array.from({ length: steps }, (_, step) => {
    if (step * block < gains.length) {
      faded = throughChannel(
        samples,
        gains.subarray(step * block, (step + 1) * block),
        inner.tx,
        rx,
      );
    }
    const best = Array.from({ length: trellis.labels }, () => ({ point: -1, distance: Infinity }));
    labels.forEach((label, point) => {
      let distance = 0;
      for (let i = 0; i < width; i++)
        distance += (received[step * width + i] - faded[point * width + i]) ** 2;
      if (distance < best[label].distance) best[label] = { point, distance };
    });
    return best;
  });

  let winner = { points: [] as number[], distance: Infinity };
  const extend = (state: number, points: number[], distance: number): void => {
    if (points.length === steps) {
      if (state === 0 && distance < winner.distance) winner = { points, distance };
      return;
    }
    for (let branch = state * trellis.inputs; branch < (state + 1) * trellis.inputs; branch++) {
      const choice = nearest[points.length][trellis.label[branch]];
      extend(trellis.next[branch], [...points, choice.point], distance + choice.distance);
    }
  };
  extend(0, [], 0);
  return {
    samples: winner.points.flatMap((p) => [
      ...samples.subarray(p * sentWidth, (p + 1) * sentWidth),
    ]),
    distance: winner.distance,
  };
}
