import { InputError, LIMITS } from '@stc/core';

/** A vector of bits, as text such as `'00110011'` or as a list of 0s and 1s. */
export type BinaryVector = string | readonly number[];

/** Checks vectors of one length and turns them into lists. Errors call vector i `what(i)`. */
export function readBinaryVectors(
  vectors: readonly BinaryVector[],
  what: (index: number) => string,
): number[][] {
  return vectors.map((vector, index) => {
    const entries: readonly unknown[] =
      typeof vector === 'string' ? [...vector] : Array.isArray(vector) ? vector : [];
    if (
      entries.length === 0 ||
      !entries.every((x) => x === 0 || x === 1 || x === '0' || x === '1')
    ) {
      throw new InputError(
        `${what(index)} must be 0s and 1s, such as "0011" or [0, 0, 1, 1], not ${JSON.stringify(vector)}.`,
      );
    }
    if (entries.length !== vectors[0].length) {
      throw new InputError(
        `${what(index)} has ${entries.length} entries, but the first vector has ${vectors[0].length}.`,
      );
    }
    if (entries.length > LIMITS.partitionDimensions) {
      throw new InputError(
        `${what(index)} has ${entries.length} entries; the limit is ${LIMITS.partitionDimensions}.`,
      );
    }
    return entries.map(Number);
  });
}

/** Gaussian elimination mod 2 of at most 32 vectors. */
export interface BinarySpan {
  /** The first vector that is a sum of earlier ones, or −1. */
  readonly firstDependent: number;
  /** The vectors in echelon form, each with the position of its leading 1. */
  readonly echelon: readonly { readonly pivot: number; readonly bits: readonly number[] }[];
  /** Which of the vectors add up to `vector`, mod 2; undefined if none do. */
  solve(vector: readonly number[]): number[] | undefined;
}

export function binarySpan(vectors: readonly (readonly number[])[]): BinarySpan {
  const echelon: { pivot: number; bits: number[]; parts: number[] }[] = [];
  const reduce = (vector: readonly number[]): { bits: number[]; parts: number[] } => {
    let bits = vector.map((x) => Math.abs(x % 2));
    let parts = vectors.map(() => 0);
    for (const row of echelon) {
      if (bits[row.pivot] === 0) continue;
      bits = addMod2(bits, row.bits);
      parts = addMod2(parts, row.parts);
    }
    return { bits, parts };
  };
  const firstDependent = vectors.findIndex((vector, index) => {
    const { bits, parts } = reduce(vector);
    const pivot = bits.indexOf(1);
    if (pivot >= 0) echelon.push({ pivot, bits, parts: parts.with(index, 1) });
    return pivot < 0;
  });
  return {
    firstDependent,
    echelon,
    solve(vector) {
      const { bits, parts } = reduce(vector);
      return bits.includes(1) ? undefined : parts;
    },
  };
}

export function addMod2(a: readonly number[], b: readonly number[]): number[] {
  return a.map((bit, i) => bit ^ b[i]);
}
