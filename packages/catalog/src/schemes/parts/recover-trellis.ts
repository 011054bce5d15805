import { isInputError, type Trellis } from '@stc/core';
import { sameTrellis } from '../same.js';
import { buildTrellis, type TrellisDescription } from './trellis.js';

/**
 * The polynomials behind a trellis, if it has any. A linear encoder is fixed by its answers to
 * single inputs and states, so each guess is read from those and then checked against the tables.
 */
export function recoverPolynomials(trellis: Trellis): TrellisDescription | undefined {
  const moduli = Array.from({ length: Math.min(trellis.inputs, 256) - 1 }, (_, i) => i + 2);
  const guesses = [guessBinary(trellis), ...moduli.reverse().map((m) => guessRing(trellis, m))];
  return guesses.find((guess) => {
    try {
      return guess && sameTrellis(buildTrellis(guess), trellis);
    } catch (error) {
      if (isInputError(error)) return false;
      throw error;
    }
  });
}

/** How many digits count to `size` in this base; 0 unless it is a power of the base. */
function digitCount(size: number, base: number): number {
  const count = Math.round(Math.log(size) / Math.log(base));
  return base ** count === size ? count : 0;
}

function guessRing(trellis: Trellis, modulus: number): TrellisDescription | undefined {
  const [inputs, outputs] = [trellis.inputs, trellis.labels].map((n) => digitCount(n, modulus));
  if (inputs === 0 || outputs === 0) return undefined;
  const rows = Array.from({ length: inputs }, (_, i) => {
    const response = impulseResponse(trellis, modulus ** (inputs - 1 - i));
    return Array.from({ length: outputs }, (_, j) =>
      polynomialText(
        response.map((label) => Math.floor(label / modulus ** (outputs - 1 - j)) % modulus),
      ),
    );
  });
  return { modulus, polynomials: inputs === 1 ? rows[0] : rows };
}

/** The labels that follow one input and then zeros, until the encoder is empty. */
export function impulseResponse({ states, inputs, next, label }: Trellis, input: number): number[] {
  const response = [label[input]];
  for (let state = next[input]; state !== 0 && response.length <= Math.log2(states);) {
    response.push(label[state * inputs]);
    state = next[state * inputs];
  }
  return response;
}

function polynomialText(coefficients: readonly number[]): string {
  const terms = coefficients.map((coefficient, delay) => {
    if (coefficient === 0) return '';
    if (delay === 0) return String(coefficient);
    return `${coefficient === 1 ? '' : coefficient}D${delay === 1 ? '' : `^${delay}`}`;
  });
  return terms.filter(Boolean).join('+') || '0';
}

/** One input in the conventions of `poly2trellis`, where the newest bit is the top of the state. */
function guessBinary({
  states,
  inputs,
  labels,
  next,
  label,
}: Trellis): TrellisDescription | undefined {
  const [memory, outputs] = [digitCount(states, 2), digitCount(labels, 2)];
  if (inputs !== 2 || memory === 0 || outputs === 0) return undefined;
  const cells = Array.from({ length: memory }, (_, i) => 1 << (memory - 1 - i));
  const loop = [1, ...cells.map((state) => next[2 * state] >> (memory - 1))];
  // Giving the fed-back bit as the input keeps a zero entering the register.
  const taps = [label[1], ...cells.map((state, i) => label[2 * state + loop[i + 1]])];
  const octal = (bits: number[]): string => parseInt(bits.join(''), 2).toString(8);
  return {
    constraintLength: memory + 1,
    generators: Array.from({ length: outputs }, (_, j) =>
      octal(taps.map((tap) => (tap >> (outputs - 1 - j)) & 1)),
    ),
    ...(loop.includes(1, 1) && { feedback: octal(loop) }),
  };
}
