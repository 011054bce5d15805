import { InputError, type Reception, type Scheme } from '@stc/core';
import type { SoftLimits } from '@stc/sphere-decoder';
import { createCodec } from '../codec.js';
import { refuseHopeless } from '../decode/lattice-detector.js';
import { realModel } from '../decode/real-model.js';
import { toReception, type GainsLike, type ReceptionOptions } from '../reception.js';
import { terminated } from '../terminated.js';
import type { BitMetrics } from './bit-metrics.js';
import { latticeMetrics } from './lattice-metrics.js';
import { tableMetrics } from './table-metrics.js';

/** Options of `createSoftDecoder`. */
export interface SoftDecoderOptions extends SoftLimits {
  /** Channel uses in a frame. The default is the scheme's. */
  readonly frameLength?: number;
}

/** What soft output needs beside the samples and the gains. */
export interface SoftReceptionOptions extends ReceptionOptions {
  /** Variance of one complex noise sample. */
  readonly n0: number;
  /** An LLR for each payload bit, such as an outer decoder's. ±Infinity marks a known bit. */
  readonly priors?: ArrayLike<number>;
}

/** The soft output of one frame. */
export interface SoftDecoded {
  /** ln(P(0) / P(1)) of each payload bit, priors included. Never NaN. */
  readonly llrs: Float64Array;
  /** True when a search ran out of nodes. Some LLRs are then not exact. */
  readonly searchLimitHit: boolean;
}

/** Exact max-log LLRs of the payload that `Codec.encode` takes. */
export interface SoftDecoder {
  readonly payloadBits: number;
  /** Takes samples and gains as `Codec.decode` does. */
  decode(samples: ArrayLike<number>, gains: GainsLike, options: SoftReceptionOptions): SoftDecoded;
}

/** Prepares soft output for a scheme without a trellis. */
export function createSoftDecoder(scheme: Scheme, options: SoftDecoderOptions = {}): SoftDecoder {
  const { frameLength, clip = Infinity, nodeBudget } = options;
  const { shape, steps, payloadBits } = createCodec(scheme, { frameLength });
  const { signals, trellis, framing } = scheme;
  if (trellis.next.length > 1 || signals.labels > 1 || framing.name !== terminated.name) {
    throw new InputError(`Soft output is for uncoded schemes, and ${scheme.name} has a trellis.`);
  }
  if (typeof clip !== 'number' || !(clip > 0)) {
    throw new InputError(`The clipping level must be a number above 0, not ${clip}.`);
  }
  const bits = payloadBits / steps;
  const ownPriors = new Float64Array(bits);
  const least = new Float64Array(2 * bits);
  let last: { rx: number; coherence: number; metrics: BitMetrics } | undefined;

  function metricsFor({ rx, coherence }: Reception): BitMetrics {
    if (last?.rx === rx && last.coherence === coherence) return last.metrics;
    if (signals.kind === 'lattice') refuseHopeless(signals, rx, nodeBudget ?? 0);
    const metrics =
      signals.kind === 'table'
        ? tableMetrics(signals, rx)
        : latticeMetrics(signals, realModel(signals.inner, rx, coherence, steps), {
            clip,
            nodeBudget,
          });
    last = { rx, coherence, metrics };
    return metrics;
  }

  return {
    payloadBits,
    decode(samples, gains, given) {
      checkSoftOptions(given, payloadBits);
      const { n0, priors } = given;
      const reception = toReception(shape, samples, gains, given);
      const metrics = metricsFor(reception);
      metrics.load(reception);
      const llrs = new Float64Array(payloadBits);
      let searchLimitHit = false;
      for (let step = 0; step < steps; step++) {
        for (let bit = 0; bit < bits; bit++) ownPriors[bit] = priors?.[step * bits + bit] ?? 0;
        if (!metrics.measure(step, n0, ownPriors, least.fill(Infinity))) searchLimitHit = true;
        for (let bit = 0; bit < bits; bit++) {
          const llr = least[2 * bit + 1] - least[2 * bit];
          if (Number.isNaN(llr))
            throw new InputError('Squared distances over n0 overflow. Raise n0.');
          llrs[step * bits + bit] = Math.max(-clip, Math.min(clip, llr));
        }
      }
      return { llrs, searchLimitHit };
    },
  };
}

function checkSoftOptions(options: SoftReceptionOptions, payloadBits: number): void {
  const { n0, priors } = options ?? {};
  if (!Number.isFinite(n0) || n0 < 0) {
    throw new InputError(`LLRs need the noise variance n0, a number of at least 0, not ${n0}.`);
  }
  if (priors === undefined) return;
  if (priors.length !== payloadBits) {
    throw new InputError(`A frame has ${payloadBits} bits, but there are ${priors.length} priors.`);
  }
  for (let bit = 0; bit < payloadBits; bit++) {
    if (typeof priors[bit] === 'number' && !Number.isNaN(priors[bit])) continue;
    throw new InputError(`Prior ${bit} is not a number.`);
  }
}

/** The LLRs of one frame, in one call. */
export function payloadLlrs(
  scheme: Scheme,
  samples: ArrayLike<number>,
  gains: GainsLike,
  options: SoftDecoderOptions & SoftReceptionOptions,
): SoftDecoded {
  return createSoftDecoder(scheme, options).decode(samples, gains, options);
}
