import type { RandomStream } from '@stc/core';
import { turn } from '../turn.js';

/** The line of sight arrives with this share of the largest Doppler shift (TR 38.901, 7.7.2). */
export const DIRECT_SHIFT = 0.7;

export interface DirectPath {
  start(stream: RandomStream): void;
  /** Writes the gains that it has during a symbol, as `[rx][tx][re, im]`. */
  read(symbol: number, gains: Float64Array): void;
}

/**
 * A line of sight, which is a matrix of rank 1. Each antenna adds a random phase to it, so its gains
 * are as uncorrelated as those of the other taps, and the Kronecker model keeps their power.
 */
export function directPath(rx: number, tx: number, doppler: number): DirectPath {
  const phases = new Float64Array(rx + tx);
  return {
    start: (stream) => phases.forEach((_, i) => (phases[i] = stream.uniform())),
    read(symbol, gains) {
      for (let i = 0; i < rx * tx; i++) {
        const turns = phases[Math.floor(i / tx)] + phases[rx + (i % tx)];
        gains.set(turn(turns + DIRECT_SHIFT * doppler * symbol), 2 * i);
      }
    },
  };
}
