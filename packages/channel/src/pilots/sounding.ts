import type { Engine, Gains, RandomStream } from '@stc/core';
import { mixer } from '../mixer.js';
import { fillGaussian } from '../noise.js';
import { estimatorScale } from './estimate.js';
import type { PilotBlock } from './pilot-block.js';
import type { PilotPlan } from './plan.js';

/** The channel uses of pilots that are worked out together. */
const CHUNK = 256;

/** Sends a block of pilots at each site, and gives the estimates as `[site][rx][tx][re, im]`. */
export type Sounding = (truth: Gains, n0: number, stream: RandomStream) => Float64Array;

export function sounding(
  pilots: PilotBlock,
  { sites, estimator }: PilotPlan,
  rx: number,
  engine?: Engine,
): Sounding {
  const { tx, length } = pilots;
  const size = 2 * rx * tx;
  const together = Math.ceil(sites.length / Math.ceil((sites.length * length) / CHUNK));
  const air = mixer({ tx, rx, uses: together * length, coherence: length }, engine);
  for (let site = 0; site < together; site++) air.sent.set(pilots.samples, 2 * site * length * tx);
  // YP†, for which each row of each site's Y is one use.
  const rows = together * rx;
  const match = mixer({ tx: length, rx: tx, uses: rows, coherence: rows }, engine);
  for (let use = 0, p = 0; use < length; use++) {
    for (let t = 0; t < tx; t++, p += 2) {
      match.gains.set([pilots.samples[p], -pilots.samples[p + 1]], 2 * (t * length + use));
    }
  }
  const estimates = new Float64Array(sites.length * size);

  return ({ gains, coherence }, n0, stream) => {
    const scale = estimatorScale(pilots, estimator === 'mmse' ? n0 : 0);
    const [met, heard, byRows, matched] = [air.gains, air.samples, match.sent, match.samples];
    for (let first = 0; first < sites.length; first += together) {
      const count = Math.min(together, sites.length - first);
      for (let site = 0, to = 0; site < count; site++) {
        const from = size * Math.floor(sites[first + site] / coherence);
        for (let i = 0; i < size; i++) met[to++] = gains[from + i];
      }
      fillGaussian(heard, n0, stream);
      air.mix();
      for (let site = 0, to = 0; site < count; site++) {
        for (let r = 0; r < rx; r++) {
          for (let use = 0, y = 2 * (site * length * rx + r); use < length; use++, y += 2 * rx) {
            byRows[to++] = heard[y];
            byRows[to++] = heard[y + 1];
          }
        }
      }
      matched.fill(0);
      match.mix();
      for (let i = 0; i < count * size; i++) estimates[first * size + i] = scale * matched[i];
    }
    return estimates;
  };
}
