import { withCorrelation, withLineOfSight, withPhaseOffset, withPilots } from '@stc/channel';
import type { Correlation } from '@stc/channel';
import type { Channel } from '@stc/core';
import { readMatrix } from '../schemes/parts/matrices.js';
import type { ChannelEffects } from './schema.js';

function readCorrelation(value: ChannelEffects['correlation']): Correlation | undefined {
  return Array.isArray(value) ? readMatrix(value) : value;
}

/** Adds effects to a channel. The phase offset comes last, so that no pilot sees it. */
export function withEffects(channel: Channel, effects: ChannelEffects = {}): Channel {
  const { correlation, k, pilots, pilotSpacing, estimator, phaseOffset } = effects;
  const tx = readCorrelation(effects.txCorrelation ?? correlation);
  const rx = readCorrelation(effects.rxCorrelation ?? correlation);
  let result = channel;
  if (tx || rx) result = withCorrelation(result, { tx, rx });
  if (k !== undefined) result = withLineOfSight(result, k);
  if (pilots || pilotSpacing || estimator) {
    result = withPilots(result, { length: pilots, spacing: pilotSpacing, estimator });
  }
  return phaseOffset ? withPhaseOffset(result, phaseOffset) : result;
}
