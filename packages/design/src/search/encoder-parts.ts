import type { Partition } from '@stc/core';
import { EncoderFamily, type Taps } from './encoder-family.js';

/** An encoder as a scheme states it. */
export interface EncoderParts {
  readonly partition: Partition;
  readonly polynomials: string[][];
}

/**
 * A binary input without memory only adds a fixed vector, as an uncoded bit does. So each such
 * input moves into the sublattice, which halves the branches and the cosets of the same code.
 * This is how a search with few states also chooses its own partition.
 */
export function encoderParts(
  family: EncoderFamily,
  taps: Taps,
  partition: Partition,
): EncoderParts {
  const { ring, states, inputs, labels, memories } = family;
  const last = memories.length - 1;
  if (ring !== 2 || memories[last] > 0) return { partition, polynomials: family.polynomials(taps) };

  const tap = taps[last];
  const pivot = tap & -tap;
  const bitOf = (i: number): number => labels >> (i + 1);
  const added = partition.labelVectors
    .filter((_, i) => tap & bitOf(i))
    .reduce((sum, vector) => sum.map((bit, j) => bit ^ vector[j]));
  const others = taps
    .filter((_, place) => place !== last)
    .map((label) => (label & pivot ? label ^ tap : label))
    .map((label) => ((label >> 1) & -pivot) | (label & (pivot - 1)));
  return encoderParts(new EncoderFamily(ring, states, inputs / 2, labels / 2), others, {
    dimension: partition.dimension,
    labelVectors: partition.labelVectors.filter((_, i) => bitOf(i) !== pivot),
    sublatticeVectors: [added, ...partition.sublatticeVectors],
  });
}
