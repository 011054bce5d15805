import { InputError, type Engine, type Trellis, type TrellisFrame } from '@stc/core';
import { checkFrame } from '../frame.js';
import type { Viterbi } from './contract.js';
import { plainViterbi } from './plain.js';

/** Prepares a Viterbi decoder. The frame is read once, here; a run allocates nothing. */
export function createViterbi(
  trellis: Trellis,
  frame: TrellisFrame,
  { engine = 'wasm' }: { readonly engine?: Engine } = {},
): Viterbi {
  if (engine !== 'wasm' && engine !== 'plain') {
    throw new InputError(`The engine is "wasm" or "plain", not "${engine}".`);
  }
  return plainViterbi(trellis, checkFrame(trellis, frame));
}
