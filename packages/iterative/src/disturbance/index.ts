// What disturbs a frame is often not what its `n0` says: there may be interference, the gains may
// have drifted, or the figure may be a guess. The residual of the nearest points shows it, but
// understates it wherever those points are wrong. So the meter simulates frames through the same
// gains, and looks for the noise that leaves the same residual.
import { disturbance, perReception } from '@stc/codec/internal';
import type { Decision, Engine, Reception, SignalSet } from '@stc/core';
import { noiseCeiling } from './ceiling.js';
import { openResiduals } from './residuals.js';
import { sampler } from './sampler.js';

/** Residuals that differ by so many standard errors of one of them are unlike. */
const UNLIKE = 4.5;
/** A code needs a little less noise than the ceiling. */
const HEADROOM = 1.2;
/** A variance that is wrong by a smaller factor costs a decoder next to nothing. */
const HARMLESS = 1.4;

export interface MeterSetup {
  readonly signals: SignalSet;
  /** Codewords in a frame. */
  readonly steps: number;
  /** Mean energy per channel use. */
  readonly energy: number;
  /** Payload bits per channel use. */
  readonly bpcu: number;
  readonly engine: Engine;
}

export interface DisturbanceMeter {
  /** The variance that the reception states, or the ceiling if no frame could survive that much. */
  bounded(reception: Reception): number;
  /** A better variance than `assumed`, if the samples speak for one. It takes a few detections. */
  revise(reception: Reception, assumed: number): number | undefined;
  /**
   * Runs `attempt` with the variance `assumed`, by default the stated one. Unless that ends as
   * `verified`, it measures, and tries again if the samples speak for another variance. `attempt`
   * finds the whole disturbance in `n0`. A frame that is verified at once costs no more time.
   */
  decode(
    reception: Reception,
    attempt: (reception: Reception) => Decision,
    assumed?: number,
  ): Decision;
}

const under = (reception: Reception, n0: number): Reception =>
  reception.n0 === n0 && !reception.estimateError
    ? reception
    : { ...reception, n0, estimateError: 0 };

export function disturbanceMeter(setup: MeterSetup): DisturbanceMeter {
  const { signals, steps, energy, bpcu, engine } = setup;
  const { tx, uses } = signals;
  const ceiling = noiseCeiling({ tx, energy, bpcu });
  const allResiduals = perReception({ tx, frameLength: steps * uses }, (rx, coherence) => {
    const { sample, ...shape } = sampler({ tx, uses, steps, rx, coherence });
    return { sample, residuals: openResiduals({ signals, rx, engine, ...shape }) };
  });

  function revise(given: Reception, assumed: number): number | undefined {
    const { sample, residuals } = allResiduals.of(given);
    const most = ceiling(given) / HEADROOM;
    const reception = under(sample(given), most);
    const observed = residuals.observed(reception).mean;
    /** By how many standard errors this much noise leaves a greater residual than the frame's. */
    function excess(noise: number): number {
      const { mean, error } = residuals.simulated(reception, noise);
      return (mean - observed) / error;
    }
    const differs = (noise: number): boolean =>
      noise > HARMLESS * assumed || HARMLESS * noise < assumed;

    if (Math.abs(excess(assumed)) < UNLIKE) {
      // Where the points lie closer than the noise, the residual hardly grows with it. Assuming too
      // much noise is then the safer mistake.
      const other = Math.min(most, 2.5 * assumed);
      return differs(other) && Math.abs(excess(other)) < UNLIKE / 2 ? other : undefined;
    }
    let [low, high] = [Math.max(Math.min(observed * observed, most) / 16, 1e-20 * most), most];
    while (high > 1.1 * low) {
      const middle = Math.sqrt(low) * Math.sqrt(high);
      if (excess(middle) < 1) low = middle;
      else high = middle;
    }
    return differs(high) ? high : undefined;
  }

  return {
    bounded: (reception) => ceiling(reception, disturbance(reception, energy)),
    revise,
    decode(reception, attempt, assumed = disturbance(reception, energy)) {
      const first = attempt(under(reception, assumed));
      const revised = first.status === 'verified' ? undefined : revise(reception, assumed);
      if (revised === undefined) return first;
      const rounds = first.counters?.rounds ?? 0;
      const second = attempt(under(reception, revised));
      if (second.counters?.rounds !== undefined) second.counters.rounds += rounds;
      return second;
    },
  };
}
