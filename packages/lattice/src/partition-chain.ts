import { InputError, type Partition } from '@stc/core';
import { requireInteger } from '@stc/core/internal';
import { binarySpan, readBinaryVectors, type BinaryVector } from './binary-vectors.js';

/** Nested lattices. That of level ℓ is 2Zⁿ plus the span of the vectors of levels ℓ and later. */
export interface PartitionChain {
  readonly dimension: number;
  /** `[level][vector][coordinate]`. */
  readonly vectors: readonly (readonly (readonly number[])[])[];
  /** The lattice of level `from`, split into cosets of that of level `to`. Equal levels: unsplit. */
  levels(from: number, to: number): Partition;
}

/** A chain from the vectors of each level, such as `[['10', '01']]` or `[['10'], ['11']]`. */
export function partitionChain(levels: readonly (readonly BinaryVector[])[]): PartitionChain {
  const isLevel = (level: unknown): boolean => Array.isArray(level) && level.length > 0;
  if (!Array.isArray(levels) || levels.length === 0 || !levels.every(isLevel)) {
    throw new InputError(
      `A partition chain is a list of levels, each a list of vectors, such as [["10"], ["11"]].`,
    );
  }
  const places = levels.flatMap((level: readonly BinaryVector[], l) =>
    level.map((_, i) => ({ level: l, name: `Vector ${i + 1} of level ${l}` })),
  );
  const all = readBinaryVectors(levels.flat(), (index) => places[index].name);
  const dimension = all[0].length;
  const { firstDependent } = binarySpan(all);
  if (firstDependent >= 0) {
    throw new InputError(
      `The partition is not nested: ${places[firstDependent].name.toLowerCase()} ` +
        `(${all[firstDependent].join('')}) is zero or a sum of earlier vectors, mod 2. ` +
        `Each vector must halve the lattice.`,
    );
  }
  const vectors = levels.map((_, l) => all.filter((_, index) => places[index].level === l));
  return {
    dimension,
    vectors,
    levels(from, to) {
      requireInteger('The first level of a partition', from, 0, vectors.length);
      requireInteger('The last level of a partition', to, from, vectors.length);
      return {
        dimension,
        labelVectors: vectors.slice(from, to).flat(),
        sublatticeVectors: vectors.slice(to).flat(),
      };
    },
  };
}
