import { InputError, LIMITS, type FrameShape, type Reception } from '@stc/core';
import { requireInteger } from '@stc/core/internal';

/** What a receiver keeps for each number of antennas and each coherence that it meets. */
export interface PerReception<Part> {
  /** Opens the part ahead of the first frame. */
  open(rx: number, coherence: number): Part;
  /** Checks the sizes of a reception, and gives the part that suits it. */
  of(reception: Reception): Part;
}

export function perReception<Part>(
  { tx, frameLength }: Pick<FrameShape, 'tx' | 'frameLength'>,
  make: (rx: number, coherence: number) => Part,
): PerReception<Part> {
  const parts = new Map<number, Part>();
  function open(rx: number, blockLength: number): Part {
    const coherence = Math.min(blockLength, frameLength);
    requireInteger('The number of receive antennas', rx, 1, LIMITS.antennas);
    requireInteger('The coherence', coherence, 1);
    const key = coherence * LIMITS.antennas + rx;
    if (!parts.has(key)) parts.set(key, make(rx, coherence));
    return parts.get(key)!;
  }
  return {
    open,
    of({ rx, coherence, samples, gains }) {
      const part = open(rx, coherence);
      const gainCount = Math.max(1, Math.ceil(frameLength / coherence)) * 2 * rx * tx;
      if (samples.length === 2 * rx * frameLength && gains.length === gainCount) return part;
      throw new InputError(
        `The reception must hold ${2 * rx * frameLength} numbers of samples and ${gainCount} of ` +
          `gains, not ${samples.length} and ${gains.length}.`,
      );
    },
  };
}
