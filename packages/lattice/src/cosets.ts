import { InputError, type Partition } from '@stc/core';
import { requireInteger, reverseBits, toVector, toWord } from '@stc/core/internal';
import { binarySpan } from './binary-vectors.js';

/** The vector of 0s and 1s that stands for a coset: the sum, mod 2, of its label's vectors. */
export function cosetLeader({ dimension, labelVectors }: Partition, label: number): number[] {
  requireInteger('A coset label', label, 0, 2 ** labelVectors.length - 1);
  const word = labelVectors
    .filter((_, i) => (label >>> (labelVectors.length - 1 - i)) & 1)
    .reduce((sum, vector) => sum ^ toWord(vector), 0);
  return toVector(word, dimension);
}

/** The label of the coset that holds an integer point; undefined if the lattice does not hold it. */
export function cosetLabel(partition: Partition, point: readonly number[]): number | undefined {
  const { dimension, labelVectors, sublatticeVectors } = partition;
  if (point?.length !== dimension || !point.every(Number.isInteger)) {
    throw new InputError(`A point of this partition is a list of ${dimension} whole numbers.`);
  }
  const { span } = binarySpan([...labelVectors, ...sublatticeVectors]);
  const { rest, tag } = span.reduce(toWord(point));
  return rest === 0 ? reverseBits(tag, labelVectors.length) >>> 0 : undefined;
}
