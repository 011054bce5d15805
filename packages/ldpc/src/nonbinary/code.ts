import { InputError } from '@stc/core';
import { requireInteger, warnOfUnknownOptions } from '@stc/core/internal';
import { openDecoder, type NonbinaryDecoder, type NonbinaryDecoding } from './decoder.js';
import { galoisField, type GaloisField } from './field.js';
import { drawChecks, parityWriter, type NonbinaryCheck } from './matrix.js';

const MOST_SYMBOLS = 32_768;
const MOST_EDGES = 131_072;
/** Of a group. The product of more messages would leave the range of single precision. */
const MOST_DEGREE = 12;

export interface NonbinaryLdpcOptions {
  /** The code is over GF(2ᵐ) with this m, from 2 to 8. */
  readonly fieldBits: number;
  /** Symbols in a codeword. */
  readonly length: number;
  /** The number of checks, and so of parity symbols. */
  readonly checks: number;
  /** How many checks each symbol enters. The list repeats along the codeword. Default `[2]`. */
  readonly degrees?: readonly number[];
  /**
   * So many symbols in a row are sent as one signal, and suffer the same noise. The construction
   * counts them as one node, when it avoids short cycles. Default 1.
   */
  readonly group?: number;
  /** Chooses the edges and the coefficients, alike in every release. Default 1. */
  readonly seed?: number;
}

export interface NonbinaryLdpcCode {
  readonly field: GaloisField;
  readonly length: number;
  /** The rows of the parity-check matrix, which has full rank. */
  readonly checks: readonly NonbinaryCheck[];
  /** Where the symbols of the message stand in a codeword, in rising order. */
  readonly messagePlaces: Int32Array;
  /** Gives the codeword of a message, in time proportional to the number of edges. */
  encode(message: ArrayLike<number>): Uint8Array;
  /** Overwrites the parity symbols of a word, which makes it the codeword of its message. */
  writeParity(word: Uint8Array): void;
  /** Allocates a decoder that takes the likelihoods of each symbol. */
  open(options?: NonbinaryDecoding): NonbinaryDecoder;
}

/** Checks the options, and gives the degree of every symbol. */
function degreesOf(options: NonbinaryLdpcOptions, group: number): number[] {
  const { length, checks, degrees: pattern = [2] } = options;
  requireInteger('`length`', length, 1, MOST_SYMBOLS);
  requireInteger('`checks`', checks, 1, length);
  requireInteger('`group`', group, 1, Math.floor(32 / options.fieldBits));
  if (length % group !== 0) {
    throw new InputError(`\`length\` must be a multiple of \`group\`, ${group}, not ${length}.`);
  }
  if (!Array.isArray(pattern) || pattern.length === 0) {
    throw new InputError('`degrees` must be a list of whole numbers, such as [2, 2, 3].');
  }
  for (const degree of pattern) requireInteger('Each of `degrees`', degree, 0, MOST_DEGREE);
  const degrees = Array.from({ length }, (_, symbol): number => pattern[symbol % pattern.length]);
  let edges = 0;
  for (let first = 0; first < length; first += group) {
    const own = degrees.slice(first, first + group).reduce((sum, degree) => sum + degree);
    edges += own;
    if (own <= Math.min(checks, MOST_DEGREE)) continue;
    throw new InputError(
      `\`degrees\` puts one group of symbols into ${own} checks, but ` +
        (own > checks ? `the code has only ${checks}.` : `the limit is ${MOST_DEGREE}.`),
    );
  }
  requireInteger('The sum of all degrees', edges, 0, MOST_EDGES);
  return degrees;
}

/**
 * A low-density parity-check code over GF(2ᵐ), drawn at random from its degrees.
 * @example
 * const code = nonbinaryLdpc({ fieldBits: 6, length: 96, checks: 48 });
 * const codeword = code.encode(new Uint8Array(48).fill(5));
 */
export function nonbinaryLdpc(options: NonbinaryLdpcOptions): NonbinaryLdpcCode {
  const known = ['fieldBits', 'length', 'checks', 'degrees', 'group', 'seed'];
  warnOfUnknownOptions('nonbinaryLdpc', options, known);
  const field = galoisField(options?.fieldBits);
  const { length, group = 1, seed = 1 } = options;
  requireInteger('`seed`', seed, 0);
  const checks = drawChecks(field, degreesOf(options, group), options.checks, group, seed);
  const parity = new Set(checks.map(({ symbols }) => symbols[0]));
  const messagePlaces = Int32Array.from({ length }, (_, k) => k).filter((k) => !parity.has(k));
  const writeParity = parityWriter(field, checks);
  return {
    field,
    length,
    checks,
    messagePlaces,
    writeParity,
    encode(message) {
      if (message?.length !== messagePlaces.length) {
        throw new InputError(
          `A message has ${messagePlaces.length} symbols, not ${message?.length}.`,
        );
      }
      const word = new Uint8Array(length);
      messagePlaces.forEach((place, k) => {
        requireInteger('Each symbol of a message', message[k], 0, field.size - 1);
        word[place] = message[k];
      });
      writeParity(word);
      return word;
    },
    open: (decoding) => openDecoder({ field, checks, nodes: length }, messagePlaces, decoding),
  };
}
