// The label of a codeword says in which coset it lies at each level of a chain of lattices.
//
// Write the index of each QAM coordinate in binary. The lowest bits of all coordinates form one
// vector, and its components in the basis of the chain are the first bits of the label: they name
// the coset of 2Zⁿ. The next bits, in the same basis, name the coset of 4Zⁿ within that, and so on.
// So two codewords whose labels begin alike differ by a point of a sparse sublattice. Frozen bits
// are the first of all. They are always 0, and are left out.
import { Elimination, gray, toVector, toWord } from '@stc/core/internal';
import { weightOf } from './chain.js';
import { bitsOf, numberOf, runs, type BitMap } from './linear-map.js';

/** The levels of an inner code on square QAM, with `depth` bits in each real coordinate. */
export interface Levels {
  readonly dimension: number;
  readonly depth: number;
  /** For each frozen bit, the coordinates whose indices have an even sum, as a word. */
  readonly checks: readonly number[];
  /** From the bits of a member to those of its label, before any mixing, and back. */
  readonly ofMember: BitMap;
  readonly toMember: BitMap;
  /** The member whose coordinates have these indices. */
  memberOf(indices: readonly (readonly number[])[]): number[];
}

const ungray = (code: number): number => code && code ^ ungray(code >> 1);

/**
 * A member of the whole set is the Gray codes of the indices. That of a sublattice is its first
 * level, and then the Gray codes of the halved indices.
 */
export function levelsOf(basis: readonly number[], depth: number, frozen: number): Levels {
  const dimension = basis.length;
  const [direct, coded] = frozen > 0 ? [dimension - frozen, depth - 1] : [0, depth];
  const span = new Elimination();
  for (const word of basis) span.add(word);
  const components = (word: number): number[] => toVector(span.reduce(word).tag, dimension);
  /** Bit p of every index, in the basis of the chain. */
  const levelOf = (indices: readonly number[], p: number): number[] =>
    components(toWord(indices.map((index) => index >> p)));
  const codes = (indices: readonly number[]): number[] =>
    indices.flatMap((index) => bitsOf(gray(index), coded));
  return {
    dimension,
    depth,
    checks: basis
      .slice(0, frozen)
      .map((_, k) => toWord(basis.map((_, j) => components(1 << j)[k]))),
    ofMember(bits) {
      const indices = runs(bits.slice(direct), dimension, coded).map((c) => ungray(numberOf(c)));
      const upper = Array.from({ length: coded }, (_, p) => levelOf(indices, p));
      return [...bits.slice(0, direct), ...upper.flat()];
    },
    toMember(bits) {
      const planes = runs(bits.slice(direct), coded, dimension).map((run) =>
        run.reduce((plane, bit, k) => plane ^ (bit ? basis[k] : 0), 0),
      );
      const indices = basis.map((_, j) => toWord(planes.map((plane) => plane >>> j)));
      return [...bits.slice(0, direct), ...codes(indices)];
    },
    memberOf(bits) {
      const indices = bits.map(numberOf);
      if (frozen === 0) return codes(indices);
      return [...levelOf(indices, 0).slice(frozen), ...codes(indices.map((index) => index >> 1))];
    },
  };
}

/**
 * Orders the bits of a label by the length of the steps that change them, the shortest first. A
 * doubled short step is shorter than a step at the foot of the chain, so the planes overlap.
 */
export function byDistance(levels: Levels, basis: readonly number[]): Levels {
  const { dimension, depth, checks } = levels;
  const weights = basis.map((_, k) => Math.min(...basis.slice(k).map(weightOf)));
  const lengths = Array.from(
    { length: dimension * depth },
    (_, k) => weights[k % dimension] << (2 * Math.floor(k / dimension)),
  ).slice(checks.length);
  const order = [...lengths.keys()].sort((a, b) => lengths[a] - lengths[b]);
  return {
    ...levels,
    ofMember(bits) {
      const label = levels.ofMember(bits);
      return order.map((k) => label[k]);
    },
    toMember: (bits) => levels.toMember(bits.map((_, k) => bits[order.indexOf(k)])),
  };
}
