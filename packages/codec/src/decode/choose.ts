import { InputError, nearestName } from '@stc/core';
import { baselineDecoder } from '../baseline/index.js';
import type { DecoderSetup, FrameDecoder } from './frame-decoder.js';
import { lazyDecoder } from './lazy.js';
import { perCosetDecoder } from './per-coset.js';
import { tableDecoder } from './table-decoder.js';

/** `ml` and `per-coset` are exact, and decide alike. The others are approximations to compare with. */
export const DECODERS = ['ml', 'per-coset', 'zf', 'mmse', 'sic', 'k-best'] as const;

/** `k-best:64` sets how many paths K-best keeps. */
export type DecoderName = (typeof DECODERS)[number] | `k-best:${number}`;

export function requireDecoder(name: string): void {
  if ((DECODERS as readonly string[]).includes(name) || /^k-best:\d+$/.test(name)) return;
  throw new InputError(
    `There is no decoder "${name}". Did you mean ${nearestName(String(name), DECODERS)}? ` +
      `The decoders are ${DECODERS.join(', ')}.`,
  );
}

export function chooseDecoder(name: DecoderName, setup: DecoderSetup): FrameDecoder {
  const { signals } = setup;
  if (name !== 'ml' && name !== 'per-coset') return baselineDecoder(name, setup);
  if (signals.kind === 'table') return tableDecoder({ ...setup, signals });
  return (name === 'ml' ? lazyDecoder : perCosetDecoder)({ ...setup, signals });
}
