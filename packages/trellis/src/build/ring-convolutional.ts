import { InputError, LIMITS, type Trellis } from '@stc/core';
import { requireInteger } from '@stc/core/internal';
import { coefficientsOf, type Polynomial } from './polynomial.js';
import { tabulate } from './tabulate.js';

type Generators = readonly Polynomial[];

/**
 * A feedforward encoder over the integers mod `modulus`: one polynomial for each output or, with
 * several inputs, one such list for each input.
 *
 * Input symbols and labels are numerals in base `modulus`, the first input or output on top. A
 * register holds β(t−1) + mβ(t−2) + …, and the first input's is the low part of the state.
 * @example
 * const trellis = ringConvolutional(4, ['D', '1+D^2']);
 */
export function ringConvolutional(
  modulus: number,
  polynomials: Generators | readonly Generators[],
): Trellis {
  requireInteger('The modulus', modulus, 2, LIMITS.labels);
  const taps = perInput(polynomials).map((row) => row.map((p) => coefficientsOf(p, modulus)));
  const outputs = taps[0].length;
  const memories = taps.map((row) => row.reduce((most, p) => Math.max(most, p.length - 1), 0));
  const size = {
    states: modulus ** memories.reduce((sum, memory) => sum + memory),
    inputs: modulus ** taps.length,
    labels: modulus ** outputs,
  };
  const spans = memories.map((memory) => modulus ** memory);
  const inputPlaces = taps.map((_, i) => modulus ** (taps.length - 1 - i));
  const sums = new Int32Array(outputs);

  return tabulate(size, (state, input) => {
    let next = 0;
    sums.fill(0);
    for (let i = 0, place = 1; i < taps.length; place *= spans[i++]) {
      const register = Math.floor(state / place) % spans[i];
      let window = (Math.floor(input / inputPlaces[i]) % modulus) + modulus * register;
      next += (window % spans[i]) * place;
      for (let delay = 0; window > 0; delay++, window = Math.floor(window / modulus)) {
        for (let j = 0; j < outputs; j++) {
          sums[j] = (sums[j] + (taps[i][j][delay] ?? 0) * (window % modulus)) % modulus;
        }
      }
    }
    return { next, label: sums.reduce((label, sum) => label * modulus + sum, 0) };
  });
}

/** A list of numbers is one polynomial; any other list holds the polynomials of one input. */
function perInput(polynomials: Generators | readonly Generators[]): readonly Generators[] {
  if (!Array.isArray(polynomials) || polynomials.length === 0) {
    throw new InputError(
      'Give a list of polynomials, one for each output, such as ["D", "1+D^2"].',
    );
  }
  const isRow = (entry: unknown): boolean =>
    Array.isArray(entry) && entry.some((item) => typeof item !== 'number');
  if (!polynomials.some(isRow)) return [polynomials as Generators];
  const rows = polynomials as readonly Generators[];
  if (!rows.every((row) => Array.isArray(row) && row.length === rows[0].length)) {
    throw new InputError('Every input needs a list with the same number of polynomials.');
  }
  return rows;
}
