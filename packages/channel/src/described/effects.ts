import { InputError, type Channel } from '@stc/core';
import { readComplex, type ComplexEntry } from '@stc/core/internal';
import type { Correlation, CorrelationLevel } from '../fading/correlation-root.js';
import { withCorrelation } from '../fading/correlation.js';
import { withLineOfSight } from '../fading/line-of-sight.js';
import { withPhaseOffset } from '../phase-offset.js';
import { withEstimateError } from '../pilots/estimate-error.js';
import type { Estimator } from '../pilots/estimate.js';
import { withPilots } from '../pilots/with-pilots.js';

export interface Effects {
  readonly correlation?: number | CorrelationLevel | ComplexEntry[][];
  readonly txCorrelation?: number | CorrelationLevel | ComplexEntry[][];
  readonly rxCorrelation?: number | CorrelationLevel | ComplexEntry[][];
  readonly k?: number;
  readonly pilots?: number;
  readonly pilotSpacing?: number;
  readonly comb?: number;
  readonly estimator?: Estimator;
  readonly estimateError?: number;
  readonly phaseOffset?: number;
}

function readCorrelation(value: Effects['correlation']): Correlation | undefined {
  return Array.isArray(value) ? value.map((row) => row.map(readComplex)) : value;
}

/** Adds effects to a channel. The phase offset comes last, so that no pilot sees it. */
export function withEffects(channel: Channel, effects: Effects = {}): Channel {
  const { correlation, k, pilots, pilotSpacing, comb, estimator, estimateError, phaseOffset } =
    effects;
  const tx = readCorrelation(effects.txCorrelation ?? correlation);
  const rx = readCorrelation(effects.rxCorrelation ?? correlation);
  let result = channel;
  if ([tx, rx].some((end) => end && end !== 'low')) result = withCorrelation(result, { tx, rx });
  if (k !== undefined) result = withLineOfSight(result, k);
  if (pilots || pilotSpacing || comb || estimator) {
    if (estimateError !== undefined) {
      throw new InputError('estimate-error stands in place of pilots. Leave out one or the other.');
    }
    result = withPilots(result, { length: pilots, spacing: pilotSpacing, comb, estimator });
  }
  if (estimateError !== undefined) result = withEstimateError(result, estimateError);
  return phaseOffset ? withPhaseOffset(result, phaseOffset) : result;
}
