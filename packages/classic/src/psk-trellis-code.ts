import { InputError, LIMITS, type Scheme } from '@stc/core';
import { requireInteger, warnOfUnknownOptions } from '@stc/core/internal';
import { defineScheme, tableSignals } from '@stc/codec';
import { pskPoints, range, trellisOf } from './tables.js';

type Weights = readonly (readonly (readonly number[])[])[];

export interface PskTrellisCode {
  readonly name?: string;
  /** Points in the PSK constellation. */
  readonly psk: number;
  /**
   * Weights as `[input bit][delay][antenna]`, or as text with a digit for each antenna, a word for
   * each delay and a slash between input bits: `'02 20 / 01 10'`.
   */
  readonly generators: string | Weights;
  readonly frameLength?: number;
}

/**
 * A space-time trellis code from its generator table (Tarokh, Seshadri and Calderbank, "Space-time
 * codes for high data rate wireless communication", 1998). Each antenna sends the PSK point whose
 * number is the weighted sum of the present and past input bits, mod the constellation's size.
 * @example
 * const scheme = pskTrellisCode({ psk: 4, generators: '02 20 / 01 10' });
 */
export function pskTrellisCode(code: PskTrellisCode): Scheme {
  warnOfUnknownOptions('pskTrellisCode', code, ['name', 'psk', 'generators', 'frameLength']);
  const { name, psk, generators, frameLength } = code;
  const points = pskPoints(psk);
  const weights = readWeights(generators, psk);
  const tx = weights[0][0].length;
  const memory = weights.reduce((sum, delays) => sum + delays.length - 1, 0);
  const size = { states: 2 ** memory, inputs: 2 ** weights.length, labels: psk ** tx };
  requireInteger('The number of states', size.states, 1, LIMITS.states);
  requireInteger('The number of branches', size.states * size.inputs, 1, LIMITS.branches);
  requireInteger('The number of PSK point tuples', size.labels, 1, LIMITS.labels);

  // The first input bit is the top of the input symbol, and its register is the top of the state.
  const trellis = trellisOf(size, (state, input) => {
    const sums = new Array<number>(tx).fill(0);
    let [next, shift] = [0, memory];
    weights.forEach((delays, i) => {
      const length = delays.length - 1;
      shift -= length;
      const bit = (input >> (weights.length - 1 - i)) & 1;
      const window = (bit << length) | ((state >> shift) & ((1 << length) - 1));
      delays.forEach((word, delay) => {
        if ((window >> (length - delay)) & 1) word.forEach((weight, a) => (sums[a] += weight));
      });
      next |= (window >> 1) << shift;
    });
    return { next, label: sums.reduce((label, sum) => label * psk + (sum % psk), 0) };
  });
  const codeword = (label: number): number[][][] =>
    range(tx).map((a) => [points[Math.floor(label / psk ** (tx - 1 - a)) % psk]]);
  const signals = tableSignals(range(size.labels).map((label) => [codeword(label)]));
  return defineScheme({ name, trellis, signals, frameLength });
}

function readWeights(generators: string | Weights, psk: number): Weights {
  const isList = (value: unknown): boolean => Array.isArray(value) && value.length > 0;
  const weights = typeof generators === 'string' ? parseWeights(generators) : generators;
  if (!isList(weights) || !weights.every((delays) => isList(delays) && delays.every(isList))) {
    throw new InputError('Give weights for each input bit, delay and antenna: "02 20 / 01 10".');
  }
  const tx = weights[0][0].length;
  requireInteger('The number of transmit antennas', tx, 1, LIMITS.antennas);
  for (const word of weights.flat()) {
    if (word.length !== tx) {
      throw new InputError(`Every delay needs ${tx} weights, one for each antenna, not [${word}].`);
    }
    for (const weight of word) requireInteger(`A weight for ${psk}-PSK`, weight, 0, psk - 1);
  }
  return weights;
}

function parseWeights(text: string): Weights {
  const stray = /[^\d\s/]/.exec(text);
  if (stray) {
    throw new InputError(`Generators hold digits, spaces and slashes, not "${stray[0]}".`);
  }
  return text.split('/').map((bit) => (bit.match(/\d+/g) ?? []).map((w) => Array.from(w, Number)));
}
