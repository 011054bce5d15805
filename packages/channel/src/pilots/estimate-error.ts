import { InputError, type Channel, type Reception } from '@stc/core';
import { requireRange } from '../checks.js';
import { fillGaussian } from '../noise.js';
import { matchBlocks, ownReception, withEffect } from '../wrap.js';

/**
 * Gives the receiver the true gains plus independent CN(0, `variance`) errors, drawn anew for each
 * matrix. The variance is the same at every SNR, and no channel uses go on pilots.
 * @example
 * const channel = withEstimateError(rayleigh(), 0.01);
 */
export function withEstimateError(channel: Channel, variance: number): Channel {
  requireRange('The variance of the estimate error', variance, 0);
  return withEffect(channel, `estimate error ${variance}`, (_, open) => {
    const own = ownReception(channel.rx, 0);
    let truth: Reception;
    return {
      trueGains: open.trueGains ?? (() => truth),
      send(inner, sent, n0, random) {
        truth = inner(sent, n0, random);
        if (truth.estimateError !== undefined) {
          throw new InputError(
            `The gains of "${channel.name}" are estimates already. Give it pilots or an estimate error, not both.`,
          );
        }
        matchBlocks(own, truth);
        const { gains } = own;
        fillGaussian(gains, variance, random.stream('pilots'));
        for (let i = 0; i < gains.length; i++) gains[i] += truth.gains[i];
        own.samples = truth.samples;
        own.n0 = n0;
        own.estimateError = variance;
        return own;
      },
    };
  });
}
