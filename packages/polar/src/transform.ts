import { InputError } from '@stc/core';
import { shown } from '@stc/core/internal';

/**
 * Multiplies by a Kronecker power of [1 0; 1 1], in place. This is its own inverse. Each of an
 * entry's 32 bits belongs to another word.
 */
export function transform(words: Int32Array): void {
  const { length } = words;
  for (let half = 1; half < length; half *= 2) {
    for (let start = 0; start < length; start += 2 * half) {
      for (let i = start; i < start + half; i++) words[i] ^= words[i + half];
    }
  }
}

export function requireLengthOfTransform(length: number, most: number): void {
  if (length >= 2 && length <= most && length === 2 ** (31 - Math.clz32(length))) return;
  throw new InputError(`\`length\` must be a power of 2 from 2 to ${most}, not ${shown(length)}.`);
}
