import { InputError, LIMITS, type Trellis } from '@stc/core';
import { parity, requireInteger } from '@stc/core/internal';
import { fromOctal, type Octal } from './octal.js';
import { tabulate } from './tabulate.js';

/**
 * A binary convolutional encoder in MATLAB's conventions: `poly2trellis(7, [171, 133])`.
 *
 * Each input has a constraint length, a row of octal generators and, in a recursive encoder, a
 * feedback polynomial. A generator's top bit taps the current input. The first input is the top bit
 * of an input symbol but the low part of the state; the first output is the top bit of a label.
 * @example
 * const lte = poly2trellis(4, [13, 15], 13);
 */
export function poly2trellis(
  constraintLengths: number | readonly number[],
  generators: readonly Octal[] | readonly (readonly Octal[])[],
  feedback?: Octal | readonly Octal[] | null,
): Trellis {
  const lengths = [constraintLengths].flat();
  const rows = generatorRows(generators, lengths.length);
  const loops = [feedback ?? []].flat();
  if (loops.length > 0 && loops.length !== lengths.length) {
    throw new InputError(
      `Give one feedback polynomial for each input: ${lengths.length}, not ${loops.length}.`,
    );
  }
  const registers = lengths.map((length, i) => {
    requireInteger('A constraint length', length, 1, 1 + Math.log2(LIMITS.states));
    return {
      memory: length - 1,
      taps: rows[i].map((generator) => readTaps('generator', generator, length)),
      loop: loops.length > 0 ? readFeedback(loops[i], length) : 0,
    };
  });
  const size = {
    states: 2 ** registers.reduce((sum, { memory }) => sum + memory, 0),
    inputs: 2 ** registers.length,
    labels: 2 ** rows[0].length,
  };

  return tabulate(size, (state, input) => {
    let [next, label, shift] = [0, 0, 0];
    registers.forEach(({ memory, taps, loop }, i) => {
      const held = (state >> shift) & ((1 << memory) - 1);
      const entering = ((input >> (registers.length - 1 - i)) & 1) ^ parity(held & loop);
      const window = (entering << memory) | held;
      label ^= taps.reduce((bits, tap) => (bits << 1) | parity(window & tap), 0);
      next |= (window >> 1) << shift;
      shift += memory;
    });
    return { next, label };
  });
}

function generatorRows(generators: unknown, inputs: number): Octal[][] {
  if (!Array.isArray(generators) || generators.length === 0) {
    throw new InputError('Give the generators as a list of octal numerals, such as [171, 133].');
  }
  const rows: Octal[][] = generators.some(Array.isArray) ? generators : [generators];
  if (rows.length !== inputs) {
    throw new InputError(
      `Give one row of generators for each constraint length: ${inputs}, not ${rows.length}.`,
    );
  }
  if (!rows.every((row) => Array.isArray(row) && row.length > 0 && row.length === rows[0].length)) {
    throw new InputError('Every row of generators needs one numeral for each output.');
  }
  return rows;
}

function readTaps(what: string, numeral: Octal, length: number): number {
  const taps = fromOctal(`A ${what}`, numeral);
  if (taps < 2 ** length) return taps;
  throw new InputError(
    `The ${what} ${numeral} has ${taps.toString(2).length} bits, more than the constraint length ${length}.`,
  );
}

function readFeedback(numeral: Octal, length: number): number {
  const taps = readTaps('feedback polynomial', numeral, length);
  if (taps >> (length - 1)) return taps;
  throw new InputError(
    `The feedback polynomial ${numeral} must tap the current input: set the top one of its ${length} bits.`,
  );
}
