// Work on words: the bits of all the columns of a matrix, one to an entry.
import type { ParityCheckMatrix } from '../matrix.js';
import { peel, type Peeling } from './peel.js';

/** Some columns of a word, in an order of their own. */
export interface Selection {
  /** Copies their bits to `target`. */
  pick(target: Uint8Array): Uint8Array;
  /** Clears the word, and then puts `bits` into them. */
  place(bits: ArrayLike<number>): void;
}

/** Columns that follow each other are copied in one piece. */
export function select(word: Uint8Array, columns: Int32Array): Selection {
  const isRun = columns.every((column, i) => column === columns[0] + i);
  const run = isRun ? word.subarray(columns[0], columns[0] + columns.length) : undefined;
  return {
    pick(target) {
      if (run) target.set(run);
      else gather(word, columns, target);
      return target;
    },
    place(bits) {
      word.fill(0);
      if (run) run.set(bits);
      else for (let i = 0; i < columns.length; i++) word[columns[i]] = bits[i];
    },
  };
}

function gather(word: Uint8Array, columns: Int32Array, target: Uint8Array): void {
  for (let i = 0; i < columns.length; i++) target[i] = word[columns[i]];
}

/**
 * The sums of a peeling as runs `[target, source, length]`, each of which adds some neighbouring
 * bits to as many others. A lifted graph has about two for each of its blocks.
 */
function toRuns({ columns, checks }: ParityCheckMatrix, peeling: Peeling): Int32Array {
  // A bit's depth is the longest chain of sums behind it. Bits of one depth need none of each other.
  const depths = new Int32Array(columns);
  const steps = peeling.columns.map((target, i) => {
    const check = checks[peeling.rows[i]];
    depths[target] = 1 + check.reduce((most, column) => Math.max(most, depths[column]), 0);
    return { target, check };
  });
  steps.sort((a, b) => depths[a.target] - depths[b.target] || a.target - b.target);
  const runs: number[] = [];
  const lastAtDistance = new Int32Array(2 * columns).fill(-1);
  for (const { target, check } of steps) {
    for (const source of check) {
      if (source === target) continue;
      const last = lastAtDistance[columns + source - target];
      if (
        last >= 0 &&
        runs[last] + runs[last + 2] === target &&
        depths[runs[last]] === depths[target]
      ) {
        runs[last + 2]++;
      } else {
        lastAtDistance[columns + source - target] = runs.push(target, source, 1) - 3;
      }
    }
  }
  return Int32Array.from(runs);
}

/** A function that fills in the bits of `word` that a peeling gives. They must be 0 until then. */
export function substitution(
  matrix: ParityCheckMatrix,
  peeling: Peeling,
  word: Uint8Array,
): () => void {
  const runs = toRuns(matrix, peeling);
  const view = new DataView(word.buffer, word.byteOffset, word.length);
  return () => addRuns(runs, word, view);
}

function addRuns(runs: Int32Array, word: Uint8Array, view: DataView): void {
  for (let i = 0; i < runs.length; i += 3) {
    let target = runs[i];
    let source = runs[i + 1];
    const end = target + runs[i + 2];
    for (; target + 3 < end; target += 4, source += 4) {
      view.setInt32(target, view.getInt32(target, true) ^ view.getInt32(source, true), true);
    }
    while (target < end) word[target++] ^= word[source++];
  }
}

/** A function that fills in the punctured bits and, if every check then holds, writes the message. */
export function recogniser(
  matrix: ParityCheckMatrix,
  messageColumns: Int32Array,
  sent: Int32Array,
): (bits: Uint8Array, message: Uint8Array) => boolean {
  const { columns, checks, punctured = [] } = matrix;
  // Each check is added up into a further column.
  const word = new Uint8Array(columns + checks.length);
  const rows = [...checks.keys()];
  const sums = { rows, columns: rows.map((row) => columns + row) };
  const addUpChecks = substitution({ columns: word.length, checks }, sums, word);
  const fillIn = substitution(matrix, peel(matrix, punctured, false), word);
  const [{ place }, { pick }] = [sent, messageColumns].map((some) => select(word, some));
  const hasRepeats = sent.length > columns - punctured.length;
  return (bits, message) => {
    place(bits);
    if (hasRepeats && sent.some((column, i) => word[column] !== bits[i])) return false;
    fillIn();
    addUpChecks();
    if (word.includes(1, columns)) return false;
    pick(message);
    return true;
  };
}
