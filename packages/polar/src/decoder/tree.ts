import type { Construction } from '../construction.js';

// What lies under a node of the decoding tree. assembly/list/memory.ts repeats these numbers.
export const FROZEN = 0;
export const FREE = 1;
export const PARITY_CHECK = 2;
export const MIXED = 3;

/** Node 1 is the root, node n has the children 2n and 2n + 1, and input i is node `length + i`. */
export function decodingTree({ length, information, parityChecks }: Construction): Uint8Array {
  const kinds = new Uint8Array(2 * length).fill(FROZEN);
  for (const input of information) kinds[length + input] = FREE;
  for (const input of parityChecks) kinds[length + input] = PARITY_CHECK;
  // A parity check needs the inputs one by one, so a code with any has no free node but its leaves.
  const whole = parityChecks.length > 0 ? [FROZEN] : [FROZEN, FREE];
  for (let node = length - 1; node > 0; node--) {
    const kind = kinds[2 * node];
    kinds[node] = kind === kinds[2 * node + 1] && whole.includes(kind) ? kind : MIXED;
  }
  return kinds;
}

/** Successive cancellation with a list, in single precision, by the min-sum rule. */
export interface ListSearch {
  /** For the caller to fill: the LLR of each output of the transform. */
  readonly received: Float32Array;
  /** Bit p of entry i is output i of path p. */
  readonly words: Int32Array;
  /** For each path, the sum of the |LLRs| that its word contradicts. Infinite for an unused one. */
  readonly metrics: Float32Array;
  run(): void;
}
