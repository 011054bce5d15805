import type { FrameShape } from '@stc/core';
import { requireChoice, requireInteger } from '@stc/core/internal';

/** How long one matrix lasts: a frame (`slow`), a codeword (`fast`), or so many channel uses. */
export type Fading = 'slow' | 'fast' | number;

export function requireFading(fading: Fading): void {
  if (typeof fading === 'number') requireInteger('The block length', fading, 1);
  else requireChoice('Fading that is not a block length', fading, ['slow', 'fast']);
}

export function blockLength(fading: Fading, shape: FrameShape): number {
  if (typeof fading === 'number') return fading;
  return fading === 'slow' ? shape.frameLength : shape.codewordLength;
}
