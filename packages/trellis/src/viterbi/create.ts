import { InputError, type Engine, type Trellis, type TrellisFrame } from '@stc/core';
import { checkFrame } from '../frame.js';
import { butterflyViterbi, hasButterflies } from './butterfly.js';
import type { Viterbi } from './contract.js';
import { plainViterbi } from './plain.js';
import { tunedViterbi } from './tuned.js';

/** Prepares a Viterbi decoder. The frame is read once, here; a run allocates nothing. */
export function createViterbi(
  trellis: Trellis,
  frame: TrellisFrame,
  { engine = 'wasm' }: { readonly engine?: Engine } = {},
): Viterbi {
  if (engine !== 'wasm' && engine !== 'plain') {
    throw new InputError(`The engine is "wasm" or "plain", not "${engine}".`);
  }
  const checked = checkFrame(trellis, frame);
  if (engine === 'plain') return plainViterbi(trellis, checked);
  return (hasButterflies(trellis) ? butterflyViterbi : tunedViterbi)(trellis, checked);
}
