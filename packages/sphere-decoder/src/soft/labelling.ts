import { InputError, type Constellation } from '@stc/core';
import { requireFinite } from '@stc/core/internal';

/**
 * The values of one symbol, in the order of their labels: 2, 4, 8, … real numbers for one column,
 * or a constellation for two, its real part first. A label's top bit is the symbol's first.
 */
export type LabelledAlphabet = readonly number[] | Pick<Constellation, 'points'>;

/** What the choice of a value in one column tells about the word of its symbol: the bits it carries. */
export interface ColumnLabels {
  /** The distinct values, rising. */
  readonly values: number[];
  /** The bits of the symbols up to and with this one. */
  readonly bitsSoFar: number;
  /** Ones in the place of every bit of a word. */
  readonly symbolMask: number;
  /** The symbol's other column, or −1. */
  readonly partner: number;
  /** The bits of a word that the value of this column settles alone. */
  readonly settled: number;
  /** For each value, the word of one of its points. */
  readonly samples: number[];
  /** `[partner's index][index]`: the word of the point, or −1 where there is none. */
  readonly joint: number[];
  /** Where its values and its words start in the lists of `treeLayout`. */
  readonly firstValue: number;
  readonly firstWord: number;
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

/** With `hasParities`, the lowest bits of a label are the parities of its columns, and no data. */
export function labelColumns(
  alphabets: readonly LabelledAlphabet[],
  hasParities: boolean,
): ColumnLabels[] {
  if (!Array.isArray(alphabets)) throw new InputError('The alphabets must be a list.');
  const columns: ColumnLabels[] = [];
  let [bitsSoFar, firstValue, firstWord] = [0, 1, 0];
  alphabets.forEach((alphabet: LabelledAlphabet, symbol) => {
    const axes = coordinates(alphabet, `Alphabet ${symbol}`);
    const parityBits = hasParities ? axes.length : 0;
    const words = axes[0].length >> parityBits;
    if (words === 0) throw new InputError(`Alphabet ${symbol} is too small to split into cosets.`);
    bitsSoFar += Math.log2(words);
    const levels = axes.map((axis) => [...new Set(axis)].sort((a, b) => a - b));
    const indices = axes.map((axis, a) => axis.map((value) => levels[a].indexOf(value)));
    const first = columns.length;
    levels.forEach((values, a) => {
      const isPair = axes.length === 2;
      const samples = values.map(() => -1);
      let settled = words - 1;
      const joint = Array<number>(isPair ? levels[0].length * levels[1].length : 0).fill(-1);
      indices[a].forEach((index, label) => {
        const word = label >> parityBits;
        if (samples[index] < 0) samples[index] = word;
        settled &= ~(samples[index] ^ word);
        if (isPair) joint[indices[1 - a][label] * values.length + index] = word;
      });
      const partner = isPair ? first + 1 - a : -1;
      const symbolMask = words - 1;
      columns.push({
        values,
        bitsSoFar,
        symbolMask,
        partner,
        settled,
        samples,
        joint,
        firstValue,
        firstWord,
      });
      firstValue += values.length + 2;
      firstWord += samples.length + joint.length;
    });
  });
  return columns;
}
