import type { OuterCode, RandomStream } from '@stc/core';

export const randomBits = (random: RandomStream, count: number): Uint8Array =>
  Uint8Array.from({ length: count }, () => Number(random.uniform() < 0.5));

/** A random message, and the LLRs of its word after BPSK in noise of this variance. */
export function noisyFrame(code: OuterCode, random: RandomStream, variance: number) {
  const message = randomBits(random, code.messageBits);
  const llrs = Float64Array.from(
    code.encode(message),
    (bit) => (2 * (1 - 2 * bit + Math.sqrt(variance) * random.normal())) / variance,
  );
  return { message, llrs };
}
