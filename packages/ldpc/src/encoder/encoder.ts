// The method of Richardson and Urbanke ("Efficient encoding of low-density parity-check codes",
// 2001). Most checks give one parity bit each, by substitution. The few that are left over, the
// "gap", are solved as a dense system, which also finds the rank.
import { InputError } from '@stc/core';
import { parity } from '@stc/core/internal';
import { otherColumns, type ParityCheckMatrix } from '../matrix.js';
import { peel, type Peeling } from './peel.js';
import { substitution } from './words.js';

export interface Encoder {
  /** The columns that hold the message, in its order. */
  readonly messageColumns: Int32Array;
  /** The bits of all the columns. */
  readonly word: Uint8Array;
  /** Fills in the other columns of `word`, which must be 0, from its message columns. */
  complete(): void;
}

/** An equation over all columns, 32 to a word, that gives `column` from the message columns. */
interface DenseCheck {
  readonly column: number;
  readonly bits: Int32Array;
}

/** The work of the dense system is gap² × columns. Past this, the message may leave the front. */
const EASY_WORK = 2 ** 34;
const MOST_WORK = 2 ** 38;

/** The message takes the first columns if the last ones can be solved for, with moderate work. */
export function prepareEncoder(matrix: ParityCheckMatrix): Encoder {
  const { columns, checks } = matrix;
  const all = otherColumns(columns, []);
  const gapOf = ({ rows }: Peeling): number => checks.length - rows.length;
  const workOf = (peeling: Peeling): number => gapOf(peeling) * gapOf(peeling) * columns;
  let peeling = peel(matrix, all.slice(-checks.length), true);
  if (workOf(peeling) > EASY_WORK) peeling = peel(matrix, all, true);
  if (workOf(peeling) > MOST_WORK) {
    throw new InputError(
      `This matrix has too little structure to encode: ${gapOf(peeling)} of its checks need dense ` +
        `elimination, and the limit at ${columns} columns is ${Math.floor(Math.sqrt(MOST_WORK / columns))}.`,
    );
  }
  const dense = solveGap(matrix, peeling);
  const word = new Uint8Array(columns);
  const substitute = substitution(matrix, peeling, word);
  const parityColumns = [...peeling.columns, ...dense.map(({ column }) => column)];
  const messageColumns = otherColumns(columns, parityColumns);
  // Less its own column, a dense check lists message bits alone, so no other bit need be right.
  for (const { column, bits } of dense) flip(bits, [column]);
  const reach = dense.length > 0 ? (messageColumns.at(-1) ?? -1) + 1 : 0;
  const packed = new Int32Array(Math.ceil(reach / 32));
  return {
    messageColumns,
    word,
    complete() {
      for (let column = reach - 1, bits = 0; column >= 0; column--) {
        packed[column >> 5] = bits = (bits << 1) | word[column];
      }
      for (const { column, bits } of dense) word[column] = dot(packed, bits);
      substitute();
    },
  };
}

function dot(packed: Int32Array, bits: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < packed.length; i++) sum ^= packed[i] & bits[i];
  return parity(sum);
}

/** Gauss-Jordan elimination of the checks left over. Each takes the last column that it can. */
function solveGap({ columns, checks }: ParityCheckMatrix, peeling: Peeling): DenseCheck[] {
  const solved: DenseCheck[] = [];
  for (const row of otherColumns(checks.length, peeling.rows)) {
    const bits = new Int32Array(Math.ceil(columns / 32));
    flip(bits, checks[row]);
    for (let i = peeling.rows.length - 1; i >= 0; i--) {
      if (has(bits, peeling.columns[i])) flip(bits, checks[peeling.rows[i]]);
    }
    for (const other of solved) if (has(bits, other.column)) add(bits, other.bits);
    const last = bits.findLastIndex(Boolean);
    if (last < 0) continue;
    const column = 32 * last + 31 - Math.clz32(bits[last]);
    for (const other of solved) if (has(other.bits, column)) add(other.bits, bits);
    solved.push({ column, bits });
  }
  return solved;
}

const has = (bits: Int32Array, column: number): number => (bits[column >> 5] >> (column & 31)) & 1;

function flip(bits: Int32Array, columns: readonly number[]): void {
  for (const column of columns) bits[column >> 5] ^= 1 << (column & 31);
}

function add(bits: Int32Array, other: Int32Array): void {
  for (let i = 0; i < bits.length; i++) bits[i] ^= other[i];
}
