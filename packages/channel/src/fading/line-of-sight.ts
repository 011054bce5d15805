import type { Channel } from '@stc/core';
import { requireRange } from '../checks.js';
import { mix } from '../mix.js';
import { matchBlocks, ownReception, withEffect } from '../wrap.js';

/**
 * Rician fading. A fixed path, with the same real gain between all antennas, carries `k` times the
 * power of the scattered channel (a ratio, not dB). The mean power of a gain stays 1.
 * @example
 * const channel = withLineOfSight(rayleigh(), 10);
 */
export function withLineOfSight(scattered: Channel, k: number): Channel {
  requireRange('The Rician factor k', k, 0, 1e12);
  const { rx } = scattered;
  const direct = Math.sqrt(k / (k + 1));
  const diffuse = Math.sqrt(1 / (k + 1));
  return withEffect(scattered, `Rician K = ${k}`, ({ tx, frameLength: uses }, { variation }) => {
    const whole = { tx, rx, uses, coherence: uses };
    const path = new Float64Array(2 * rx * tx).map((_, i) => (i % 2 === 0 ? direct : 0));
    const own = ownReception(rx, uses);
    return {
      needsScatter: true,
      innerGains: (gains) => gains.map((gain, i) => (gain - path[i]) / diffuse),
      variation: variation && {
        place: variation.place,
        correlation(a, b) {
          const [re, im] = variation.correlation(a, b);
          return [(k + re) / (k + 1), im / (k + 1)];
        },
      },
      send(inner, sent, n0, random) {
        // The noise is scaled down along with the scattered part, so it starts k + 1 times as strong.
        const reception = inner(sent, n0 * (k + 1), random);
        matchBlocks(own, reception);
        const { samples, gains } = own;
        for (let i = 0; i < samples.length; i++) samples[i] = diffuse * reception.samples[i];
        mix(whole, path, sent, samples);
        for (let i = 0; i < gains.length; i++)
          gains[i] = diffuse * reception.gains[i] + path[i & 1];
        own.n0 = n0;
        return own;
      },
    };
  });
}
