import { InputError } from '@stc/core';
import { requireInteger, toWord } from '@stc/core/internal';
import { binarySpan, readBinaryVectors, type BinaryVector } from './binary-vectors.js';

/** A binary linear block code. */
export interface BinaryCode {
  readonly length: number;
  readonly dimension: number;
  readonly generator: readonly (readonly number[])[];
  /** The sum of the generator rows that the message's bits select. */
  encode(message: BinaryVector): number[];
  contains(word: BinaryVector): boolean;
  /** Entry w counts the codewords of weight w. The dimension may be 26 at most. */
  weightDistribution(): number[];
  /** The least weight of a nonzero codeword. */
  minimumDistance(): number;
}

/** The code that independent rows generate, such as `['1100', '0110', '0011']`. */
export function binaryCode(rows: readonly BinaryVector[]): BinaryCode {
  if (!Array.isArray(rows) || rows.length === 0) {
    throw new InputError('A binary code needs a list of generator rows, such as ["110", "011"].');
  }
  const generator = readBinaryVectors(rows, (i) => `Generator row ${i + 1}`);
  const { length } = generator[0];
  const { span, firstDependent } = binarySpan(generator);
  if (firstDependent >= 0) {
    throw new InputError(
      `Generator row ${firstDependent + 1} is zero or a sum of earlier rows, mod 2.`,
    );
  }
  return {
    length,
    dimension: generator.length,
    generator,
    encode(message) {
      const bits = readBits(message, 'The message', generator.length);
      return generator[0].map((_, j) =>
        bits.reduce((sum, bit, i) => sum ^ (bit & generator[i][j]), 0),
      );
    },
    contains: (word) => span.reduce(toWord(readBits(word, 'The word', length))).rest === 0,
    weightDistribution: () => weightDistribution(generator),
    minimumDistance: () =>
      weightDistribution(generator).findIndex((count, w) => w > 0 && count > 0),
  };
}

function readBits(vector: BinaryVector, what: string, length: number): number[] {
  const [bits] = readBinaryVectors([vector], () => what);
  if (bits.length === length) return bits;
  throw new InputError(`${what} must have ${length} bits, not ${bits.length}.`);
}

/** In Gray order, each codeword differs from the last by one generator row. */
function weightDistribution(generator: readonly (readonly number[])[]): number[] {
  requireInteger('The dimension of a code whose weights are counted', generator.length, 1, 26);
  const masks = Int32Array.from(generator, toWord);
  const counts = [1, ...generator[0].map(() => 0)];
  for (let i = 1, word = 0; i < 2 ** masks.length; i++) {
    word ^= masks[31 - Math.clz32(i & -i)];
    let weight = 0;
    for (let rest = word; rest !== 0; rest &= rest - 1) weight++;
    counts[weight]++;
  }
  return counts;
}
