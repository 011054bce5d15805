import { InputError, type Detector, type DetectorSetup, type OpenDetector } from '@stc/core';
import { nearestName } from '@stc/core/internal';
import { kBest, sic } from './cancelling.js';
import type { Method, PointLister } from './contracts.js';
import { ownMethod } from './derive.js';
import { ml, perCoset } from './exact.js';
import { linear } from './linear.js';
import { withWorkOf } from './measure.js';

const METHODS = {
  ml,
  'per-coset': perCoset,
  zf: linear({ name: 'zf', isZeroForcing: true }),
  mmse: linear({ name: 'mmse' }),
  sic,
  'k-best': kBest(),
  ep: linear({ name: 'ep', takesPriors: true, refinements: 9 }),
  'mmse-pic': linear({ name: 'mmse-pic', takesPriors: true }),
};

/** `ml` and `per-coset` are exact, and decide alike. The others are approximations. */
export const DECODERS = Object.keys(METHODS) as readonly (keyof typeof METHODS)[];

/** `k-best:64` sets how many paths K-best keeps. */
export type DecoderName = (typeof DECODERS)[number] | `k-best:${number}`;

/** A detector that always has `detect`. */
export interface WholeDetector extends Detector {
  open(setup: DetectorSetup): OpenDetector & Required<Pick<OpenDetector, 'detect'>>;
}

export function methodFor(decoder: string | Detector = 'ml'): Method {
  if (typeof decoder !== 'string') return ownMethod(decoder);
  if (Object.hasOwn(METHODS, decoder)) return METHODS[decoder as keyof typeof METHODS];
  const [, paths] = /^k-best:(\d+)$/.exec(decoder) ?? [];
  if (paths) return kBest(Number(paths));
  throw new InputError(
    `There is no decoder "${decoder}". Did you mean ${nearestName(decoder, DECODERS)}? ` +
      `The decoders are ${DECODERS.join(', ')}.`,
  );
}

/** Opens any detector, given by its name or as an object, for nearest points and lists. */
export const openLister = (decoder: string | Detector, setup: DetectorSetup): PointLister =>
  methodFor(decoder).lister(setup);

/**
 * The detector of a decoder's name. A detector of your own comes back with its answers checked.
 * @example
 * const mmse = detectorFor('mmse'); // to build on, or to set beside your own
 */
export function detectorFor(decoder: string | Detector = 'ml'): WholeDetector {
  const method = methodFor(decoder);
  return {
    name: method.name,
    open(setup) {
      const own = method.open(setup);
      if (own.detect) return own as ReturnType<WholeDetector['open']>;
      const search = method.search(setup);
      return withWorkOf(search, {
        receive: (reception) => (own.receive(reception), search.receive(reception)),
        detect: search.detect,
        list: own.list,
        estimate: own.estimate,
      });
    },
  };
}
