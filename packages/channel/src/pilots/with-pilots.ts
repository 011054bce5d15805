import { InputError, type Channel, type Reception } from '@stc/core';
import { requireChoice, requireInteger, warnOfUnknownOptions } from '@stc/core/internal';
import { ownReception, withEffect } from '../wrap.js';
import { combPlan } from './comb.js';
import { ESTIMATORS, type Estimator } from './estimate.js';
import { pilotBlock } from './pilot-block.js';
import { heldPlan, type PilotFilter } from './plan.js';
import { sounding } from './sounding.js';

export interface PilotOptions {
  /** Channel uses in a pilot block; by default one for each transmit antenna. */
  readonly length?: number;
  /** Channel uses of data after each pilot block; by default as long as a matrix lasts. */
  readonly spacing?: number;
  /**
   * For OFDM and Doppler, in place of `spacing`: a pilot block on one in so many subcarriers, or
   * channel uses along time, with interpolation between the blocks.
   */
  readonly comb?: number;
  /** `mmse` by default. With a comb, `ls` interpolates linearly, and `mmse` by Wiener's filter. */
  readonly estimator?: Estimator;
}

/**
 * Gives the receiver estimates in place of the true gains. A pilot block has the energy of the data
 * and meets the matrix of the first channel use after it. Without a comb, its estimate holds until
 * the next block. The data meet the same fading and noise as without pilots, and `overhead` counts
 * the pilots.
 * @example
 * const channel = withPilots(ofdm({ profile: 'eva' }), { comb: 8 });
 */
export function withPilots(channel: Channel, options: PilotOptions = {}): Channel {
  warnOfUnknownOptions('withPilots', options, ['length', 'spacing', 'comb', 'estimator']);
  const { length, spacing, comb, estimator = 'mmse' } = options;
  requireChoice('The estimator', estimator, ESTIMATORS);
  if (length !== undefined) requireInteger('The number of pilots', length, 1, 1024);
  if (spacing !== undefined) requireInteger('The pilot spacing', spacing, 1);
  if (comb !== undefined) requireInteger('The step of the comb', comb, 1);
  if (comb && spacing) throw new InputError('Give pilots a comb or a spacing, not both.');
  const { rx } = channel;
  const label = `${estimator} estimates${comb ? ` on a comb of ${comb}` : ''}`;
  return withEffect(channel, label, (setup, open) => {
    const { tx, frameLength, energy } = setup;
    const pilots = pilotBlock({ tx, length, energy });
    const plan = comb
      ? combPlan(open, frameLength, comb, estimator)
      : heldPlan(open, frameLength, Math.min(frameLength, spacing ?? open.coherence), estimator);
    const { sites, coherence } = plan;
    const sound = sounding(pilots, plan, rx, setup.engine);
    const own = { ...ownReception(rx, 0), coherence };
    let filter: PilotFilter;
    let truth: Reception;
    return {
      trueGains: open.trueGains ?? (() => truth),
      coherence,
      // Pilots pay the same share of any prefixes as the data.
      overhead: sites.length * pilots.length * (1 + (open.overhead ?? 0) / frameLength),
      send(inner, sent, n0, random) {
        truth = inner(sent, n0, random);
        const estimates = sound(truth, n0, random.stream('pilots'));
        if (n0 !== own.n0) filter = plan.at((n0 * tx) / (pilots.length * energy));
        own.samples = truth.samples;
        own.gains = filter.apply(estimates);
        own.n0 = n0;
        own.estimateError = filter.error;
        return own;
      },
    };
  });
}
