import { InputError } from '@stc/core';
import { requireInteger } from '@stc/core/internal';
import { bitsBefore, type Lifting } from './lifting.js';

/** Which bits of a block are sent, and in what order. */
export interface RateMatching {
  readonly codeBits: number;
  readonly version: number;
  readonly bitsPerSymbol: number;
  readonly bufferBits?: number;
}

/** Where each redundancy version starts in a full buffer, in blocks (Table 5.4.2.1-2). */
const STARTS = { 1: [0, 17, 33, 56], 2: [0, 13, 25, 43] } as const;
/** The first blocks of the message are never sent. */
const PUNCTURED_BLOCKS = 2;
const SYMBOL_SIZES = [1, 2, 4, 6, 8, 10];

export function requireBitsPerSymbol(bitsPerSymbol: number): void {
  if (SYMBOL_SIZES.includes(bitsPerSymbol)) return;
  throw new InputError(
    `In 5G, \`bitsPerSymbol\` is one of ${SYMBOL_SIZES.join(', ')}, not ${JSON.stringify(bitsPerSymbol)}.`,
  );
}

/** Refuses code bits that leave a symbol, or a channel use, partly filled. */
export function requireWhole(codeBits: number, unit: number, what: string): void {
  const rest = codeBits % unit;
  if (rest === 0) return;
  throw new InputError(
    `\`codeBits\` must be a multiple of ${what}, ${unit}, such as ${codeBits - rest + unit}, not ${codeBits}.`,
  );
}

/** The bits that are sent: a run through the circular buffer, interleaved (TS 38.212, 5.4.2). */
export function selectBits(lifting: Lifting, matching: RateMatching): Int32Array {
  const { baseGraph, messageBlocks, rows, size } = lifting;
  const { codeBits, version, bitsPerSymbol, bufferBits = Infinity } = matching;
  requireInteger('The redundancy `version`', version, 0, 3);
  const whole = (messageBlocks + rows.length - PUNCTURED_BLOCKS) * size;
  const buffer = Math.min(whole, bufferBits);
  const offset = Math.floor((STARTS[baseGraph][version] * buffer) / whole) * size;
  const [first, start, end] = [0, offset, buffer].map((at) =>
    bitsBefore(lifting, PUNCTURED_BLOCKS * size + at),
  );
  const symbols = codeBits / bitsPerSymbol;
  return new Int32Array(codeBits).map((_, i) => {
    const place = (i % bitsPerSymbol) * symbols + Math.floor(i / bitsPerSymbol);
    return first + ((start - first + place) % (end - first));
  });
}
