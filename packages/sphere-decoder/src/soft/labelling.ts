import { InputError, requireFinite, type Constellation } from '@stc/core';

/**
 * The values of one symbol, in the order of their labels: 2, 4, 8, … real numbers for one column,
 * or a constellation for two, its real part first. A label's top bit is the symbol's first.
 */
export type LabelledAlphabet = readonly number[] | Pick<Constellation, 'points'>;

/** What the choice of a value in one column tells about the bits of its symbol. */
export interface ColumnLabels {
  /** The distinct values, rising. */
  readonly values: number[];
  /** The symbol's first bit among all bits, and how many it has. */
  readonly firstBit: number;
  readonly bits: number;
  /** The symbol's other column, or −1. */
  readonly partner: number;
  /** For each value, the label bits on which all points with that value agree. */
  readonly settled: Int32Array;
  /** For each value, the label of one such point. */
  readonly sample: Int32Array;
  /** `[partner's index][index]`: the label of the point, or −1 where there is none. */
  readonly joint: Int32Array;
}

const MOST_POINTS = 1024;

/** The coordinates of each point of a symbol, as one list for each of its columns. */
function coordinates(alphabet: LabelledAlphabet, name: string): number[][] {
  const isComplex = alphabet instanceof Object && 'points' in alphabet;
  const flat = isComplex ? alphabet.points : alphabet;
  requireFinite(name, flat);
  const width = isComplex ? 2 : 1;
  const size = flat.length / width;
  if (!Number.isInteger(Math.log2(size)) || size > MOST_POINTS) {
    throw new InputError(
      `${name} has ${size} values, but to carry bits it needs a power of two up to ${MOST_POINTS}.`,
    );
  }
  const axes = Array.from({ length: width }, (_, axis) =>
    Array.from({ length: size }, (_, label) => flat[width * label + axis]),
  );
  if (new Set(axes[0].map((value, label) => `${value} ${axes[1]?.[label]}`)).size < size) {
    throw new InputError(`${name} holds the same value twice.`);
  }
  return axes;
}

export function labelColumns(alphabets: readonly LabelledAlphabet[]): ColumnLabels[] {
  if (!Array.isArray(alphabets)) throw new InputError('The alphabets must be a list.');
  const columns: ColumnLabels[] = [];
  let firstBit = 0;
  alphabets.forEach((alphabet: LabelledAlphabet, symbol) => {
    const axes = coordinates(alphabet, `Alphabet ${symbol}`);
    const size = axes[0].length;
    const bits = Math.log2(size);
    const levels = axes.map((axis) => [...new Set(axis)].sort((a, b) => a - b));
    const indices = axes.map((axis, a) => axis.map((value) => levels[a].indexOf(value)));
    const first = columns.length;
    levels.forEach((values, a) => {
      const isPair = axes.length === 2;
      const settled = new Int32Array(values.length).fill(size - 1);
      const sample = new Int32Array(values.length).fill(-1);
      const joint = new Int32Array(isPair ? levels[0].length * levels[1].length : 0).fill(-1);
      indices[a].forEach((index, label) => {
        if (sample[index] < 0) sample[index] = label;
        settled[index] &= ~(sample[index] ^ label);
        if (isPair) joint[indices[1 - a][label] * values.length + index] = label;
      });
      const partner = isPair ? first + 1 - a : -1;
      columns.push({ values, firstBit, bits, partner, settled, sample, joint });
    });
    firstBit += bits;
  });
  return columns;
}
