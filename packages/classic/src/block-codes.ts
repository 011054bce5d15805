import { LIMITS, type InnerCode } from '@stc/core';
import { requireInteger } from '@stc/core/internal';
import { linearCode } from '@stc/lattice';

/** Alamouti, "A simple transmit diversity technique for wireless communications", 1998. */
export const alamouti: InnerCode = linearCode({
  name: 'alamouti',
  symbols: 2,
  codeword: ([a, b]) => [
    [a, b.conj().neg()],
    [b, a.conj()],
  ],
});

/**
 * One symbol from each of `tx` antennas in every channel use. One antenna is plain modulation.
 * @example
 * const scheme = uncoded({ inner: spatialMultiplexing(4), constellation: qam(16) });
 */
export function spatialMultiplexing(tx: number): InnerCode {
  requireInteger('The number of transmit antennas', tx, 1, LIMITS.antennas);
  return linearCode({
    name: `spatial-multiplexing-${tx}`,
    symbols: tx,
    codeword: (symbols) => symbols.map((symbol) => [symbol]),
  });
}
