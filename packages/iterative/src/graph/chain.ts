import { InputError } from '@stc/core';
import { Elimination, parity, toVector, toWord } from '@stc/core/internal';

/** The vectors of each level of a partition chain, the top level first. */
export interface Chain {
  readonly vectors: readonly (readonly (readonly number[])[])[];
}

/** The chain's vectors as words, after as many unit vectors as they need to span all words. */
export function basisOf(chain: Chain | undefined, dimension: number): number[] {
  if (chain !== undefined && !Array.isArray(chain?.vectors)) {
    throw new InputError('`chain` must be a whole partition chain, such as goldenChain.');
  }
  const span = new Elimination();
  const words = (chain?.vectors.flat() ?? []).map((vector) => {
    if (vector.length !== dimension) {
      throw new InputError(
        `\`chain\` has ${vector.length} dimensions, but the inner code has ${dimension}.`,
      );
    }
    if (span.add(toWord(vector))) return toWord(vector);
    throw new InputError(`\`chain\` is not nested: ${vector.join('')} adds nothing to it, mod 2.`);
  });
  const units = Array.from({ length: dimension }, (_, j) => 1 << j);
  return [...units.filter((unit) => span.add(unit)), ...words];
}

export const weightOf = (word: number): number => word && 1 + weightOf(word & (word - 1));

/**
 * A chain for any even dimension, each of whose levels adds one parity check of a Reed–Muller code.
 * In eight dimensions it leads from Z⁸ through D8 and E8 to 2Z⁸. Each coordinate stands for a point
 * of a binary cube, and each check is a monomial, the lowest degrees first. The two parts of a
 * symbol take opposite corners, which keeps the first checks balanced in any dimension.
 */
export function reedMullerChain(dimension: number): Chain {
  const corners = 2 ** (32 - Math.clz32(dimension - 1));
  const points = Array.from({ length: dimension }, (_, j) => (j >> 1) ^ (j & 1 ? corners - 1 : 0));
  const span = new Elimination();
  const checks = Array.from({ length: corners }, (_, monomial) => monomial)
    .sort((a, b) => weightOf(a) - weightOf(b))
    .map((monomial) => toWord(points.map((point) => Number((point & monomial) === monomial))))
    .filter((check) => span.add(check));
  // The vector of each level violates that level's check, and no other.
  const syndromes = new Elimination();
  for (let j = 0; j < dimension; j++)
    syndromes.add(toWord(checks.map((c) => parity(c & (1 << j)))));
  return { vectors: checks.map((_, k) => [toVector(syndromes.reduce(1 << k).tag, dimension)]) };
}
