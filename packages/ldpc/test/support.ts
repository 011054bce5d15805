import type { OuterCode, RandomStream } from '@stc/core';
import type { ParityCheckMatrix } from '@stc/ldpc';
import { expect } from 'vitest';

export const range = (length: number): number[] => Array.from({ length }, (_, i) => i);
export const below = (random: RandomStream, n: number): number => Math.floor(n * random.uniform());

export const randomBits = (random: RandomStream, count: number): number[] =>
  range(count).map(() => below(random, 2));

export const satisfies = ({ checks }: ParityCheckMatrix, word: ArrayLike<number>): boolean =>
  checks.every((check) => check.reduce((sum, column) => sum ^ word[column], 0) === 0);

/** Brute force: every word that meets all checks. */
export const allWords = (matrix: ParityCheckMatrix): number[][] =>
  range(2 ** matrix.columns)
    .map((n) => range(matrix.columns).map((column) => (n >> column) & 1))
    .filter((word) => satisfies(matrix, word));

/** A random message, and the LLRs of its codeword on BPSK over AWGN. */
export function receive(random: RandomStream, code: OuterCode, ebn0Db: number) {
  const variance = code.codeBits / code.messageBits / (2 * 10 ** (ebn0Db / 10));
  const message = randomBits(random, code.messageBits);
  const llrs = Float64Array.from(
    code.encode(message),
    (bit) => (2 * (1 - 2 * bit + Math.sqrt(variance) * random.normal())) / variance,
  );
  return { message, llrs };
}

/** Matches an InputError whose message holds `words`. */
export const refusal = (words: RegExp): Error =>
  expect.objectContaining({ name: 'InputError', message: expect.stringMatching(words) });
