import { InputError } from '@stc/core';
import { assemble, countLost, longestPassing, type LdpcCode } from '../code.js';
import type { Settings } from '../decoder/settings.js';
import type { Encoder } from '../encoder/encoder.js';
import { peel } from '../encoder/peel.js';
import { substitution } from '../encoder/words.js';
import { otherColumns, type ParityCheckMatrix } from '../matrix.js';
import { CORE_ROWS, lift, type Lifting } from './lifting.js';
import { selectBits, type RateMatching } from './rate-matching.js';

/** The code that sends these `bits` of a lifted graph. */
export function nrBlock(lifting: Lifting, bits: Int32Array, settings: Settings): LdpcCode {
  const { matrix, sent } = lift(lifting, bits);
  return assemble('nr-ldpc', settings, matrix, encoderOf(lifting, matrix), sent);
}

/** In the sum of the core rows, all parity bits but one cancel. Substitution gives the others. */
function encoderOf(
  { messageBits, size }: Lifting,
  { columns, checks }: ParityCheckMatrix,
): Encoder {
  const sums = checks.slice(0, size).map((_, i) => {
    const odd = new Set<number>();
    for (let row = i; row < CORE_ROWS * size; row += size) {
      for (const column of checks[row]) if (!odd.delete(column)) odd.add(column);
    }
    return [...odd];
  });
  const solvable = {
    columns,
    checks: [
      ...checks.slice(0, (CORE_ROWS - 1) * size),
      ...sums,
      ...checks.slice(CORE_ROWS * size),
    ],
  };
  const all = otherColumns(columns, []);
  const word = new Uint8Array(columns);
  const complete = substitution(solvable, peel(solvable, all.subarray(messageBits), false), word);
  return { messageColumns: all.slice(0, messageBits), word, complete };
}

/**
 * The standard defines the bits at any rate, but at the very highest they cannot be decoded, and
 * some redundancy versions serve only beside another. `blocks` such blocks share the code bits.
 */
export function requireDecodable(
  { matrix, messageColumns }: LdpcCode,
  lifting: Lifting,
  matching: RateMatching,
  blocks = 1,
): void {
  const lost = countLost(matrix, messageColumns);
  if (lost === 0) return;
  const { messageBits, size } = lifting;
  const fault = `the 5G NR decoder cannot recover ${lost} of the ${messageBits} message bits of a block, even without noise`;
  if (matching.version !== 0) {
    throw new InputError(`From redundancy \`version\` ${matching.version} alone, ${fault}.`);
  }
  const ample = messageBits + 8 * size;
  const spared = longestPassing(ample - matching.codeBits, (count) => {
    const bits = selectBits(lifting, { codeBits: ample - count, version: 0, bitsPerSymbol: 1 });
    return countLost(lift(lifting, bits).matrix, messageColumns);
  });
  throw new InputError(
    `From ${matching.codeBits} code bits, ${fault}. \`codeBits\` must be at least ${blocks * (ample - spared)}.`,
  );
}
