import type { Reception, TableSignalSet } from '@stc/core';
import { fade } from '../decode/real-model.js';
import { offer, priorCost, type BitMetrics } from './bit-metrics.js';

/** Less noise than this, beside the largest squared gain, counts as this much. */
const LEAST_NOISE = 1e-100;

/** Tries every listed codeword. */
export function tableMetrics(
  { tx, uses, points, memberFields }: TableSignalSet,
  rx: number,
): BitMetrics {
  const [bits] = memberFields;
  const faded = new Float64Array(2 * rx);
  let reception: Reception;
  let floor = 0;

  function distance(step: number, member: number): number {
    const { samples, gains, coherence } = reception;
    let sum = 0;
    for (let use = 0, at = step * uses; use < uses; use++, at++) {
      const block = Math.floor(at / coherence);
      fade(gains, block, rx, tx, points, 2 * tx * (member * uses + use), faded, 0);
      for (let i = 0; i < 2 * rx; i++) sum += (samples[2 * rx * at + i] - faded[i]) ** 2;
    }
    return sum;
  }

  return {
    load(next) {
      reception = next;
      floor =
        LEAST_NOISE * (next.gains.reduce((most, gain) => Math.max(most, gain * gain), 0) || 1);
    },
    measure(step, n0, priors, least) {
      const noise = Math.max(n0, floor, Number.MIN_VALUE);
      for (let member = 0; member < 2 ** bits; member++) {
        const metric = distance(step, member) / noise + priorCost(member, bits, priors);
        offer(member, bits, metric, least);
      }
      return true;
    },
  };
}
