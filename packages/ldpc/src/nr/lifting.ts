import { InputError } from '@stc/core';
import type { ParityCheckMatrix } from '../matrix.js';
import { BASE_GRAPH_1 } from './base-graph-1.js';
import { BASE_GRAPH_2 } from './base-graph-2.js';

export type BaseGraph = 1 | 2;

/**
 * A base graph, with each of its entries blown up to a block of `size` by `size` bits. Its bits are
 * numbered without the filler bits, which are known zeros: the message, and then the parity.
 */
export interface Lifting {
  readonly baseGraph: BaseGraph;
  readonly messageBits: number;
  /** For each row of blocks, the column and the shift of each block that is not zero. */
  readonly rows: readonly (readonly (readonly [number, number])[])[];
  readonly messageBlocks: number;
  readonly size: number;
}

/** The most message bits of one block, by its base graph. */
export const BLOCK_BITS = { 1: 8448, 2: 3840 } as const;
/** The first rows of blocks share their parity bits. Each later check has one of its own. */
export const CORE_ROWS = 4;
/** The lifting sizes of set i are `SET_BASES[i]` times a power of two. */
const SET_BASES = [2, 3, 5, 7, 9, 11, 13, 15];

/** The choice of TS 38.212, 7.2.2. */
export function chooseBaseGraph(payloadBits: number, rate: number): BaseGraph {
  return payloadBits <= 292 || (payloadBits <= 3824 && rate <= 0.67) || rate <= 0.25 ? 2 : 1;
}

/** The choice of 5.2.2, for k message bits. */
export function chooseLifting(k: number, baseGraph: BaseGraph): Lifting {
  if (baseGraph !== 1 && baseGraph !== 2) {
    throw new InputError(`\`baseGraph\` is 1 or 2, not ${JSON.stringify(baseGraph)}.`);
  }
  if (k > BLOCK_BITS[baseGraph]) {
    throw new InputError(
      `One block of the 5G NR code holds at most ${BLOCK_BITS[baseGraph]} message bits on base ` +
        `graph ${baseGraph}, not ${k}. Use ${k <= BLOCK_BITS[1] ? '`baseGraph` 1, or ' : ''}a ` +
        'transport block, which has several.',
    );
  }
  const messageBlocks = baseGraph === 2 ? 10 : 22;
  const blocks = baseGraph === 1 || k > 640 ? messageBlocks : k > 560 ? 9 : k > 192 ? 8 : 6;
  const sizes = SET_BASES.map((size) => {
    while (blocks * size < k) size *= 2;
    return size;
  });
  const size = Math.min(...sizes);
  const set = sizes.indexOf(size);
  const table = (baseGraph === 2 ? BASE_GRAPH_2 : BASE_GRAPH_1).split(';').slice(0, -1);
  const rows = table.map((row) =>
    row.split(',').map((entry) => {
      const [column, ...shifts] = entry.match(/\d+/g)!.map(Number);
      return [column, shifts[set]] as const;
    }),
  );
  return { baseGraph, messageBits: k, rows, messageBlocks, size };
}

/** How many bits come before place `at` of the standard's word, which has the filler bits in it. */
export function bitsBefore({ messageBits, messageBlocks, size }: Lifting, at: number): number {
  return Math.min(at, messageBits) + Math.max(0, at - messageBlocks * size);
}

/**
 * The matrix (5.3.2) for a receiver that hears these `bits`, and the column of each. It omits each
 * later check whose own parity bit is not among them.
 */
export function lift(
  lifting: Lifting,
  bits: Int32Array,
): { matrix: ParityCheckMatrix; sent: Int32Array } {
  const { messageBits, rows, messageBlocks, size } = lifting;
  const isSent = new Uint8Array(messageBits + rows.length * size);
  for (const bit of bits) isSent[bit] = 1;
  const kept = [...isSent.keys()].filter((i) => isSent[i] || i < messageBits + CORE_ROWS * size);
  const columnOf = new Int32Array(isSent.length);
  kept.forEach((bit, column) => (columnOf[bit] = column));
  const checks = kept.slice(messageBits).map((parityBit) => {
    const row = parityBit - messageBits;
    return rows[Math.floor(row / size)]
      .map(([block, shift]) => block * size + ((row + shift) % size))
      .filter((at) => at < messageBits || at >= messageBlocks * size)
      .map((at) => columnOf[bitsBefore(lifting, at)]);
  });
  const punctured = kept.filter((bit) => !isSent[bit]);
  return {
    matrix: { columns: kept.length, checks, punctured },
    sent: bits.map((bit) => columnOf[bit]),
  };
}
