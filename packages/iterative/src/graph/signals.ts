import { uncoded } from '@stc/codec';
import { qam, type Constellation, type InnerCode, type SignalSet } from '@stc/core';
import { toVector } from '@stc/core/internal';
import { basisOf, type Chain } from './chain.js';
import { byDistance, levelsOf, type Levels } from './levels.js';

export type Constellations = Constellation | readonly Constellation[];

/** The codewords that a graph code chooses among. */
export interface GraphSignals {
  readonly signals: SignalSet;
  readonly energy: number;
  readonly levels: Levels | undefined;
}

/** Only square QAM under the Gray code of `qam` has levels whose bits are linear in its labels. */
export function hasLevels(constellation: Constellations): constellation is Constellation {
  if (!('points' in constellation)) return false;
  const { bits, size, points } = constellation;
  return bits % 2 === 0 && size <= 1024 && qam(size).points.every((x, k) => x === points[k]);
}

/** The bits of a codeword, frozen ones included. It also checks both parts. */
export const codewordBits = (inner: InnerCode, constellation: Constellations): number =>
  uncoded({ inner, constellation }).signals.memberFields.reduce((sum, bits) => sum + bits);

interface SignalParts {
  readonly inner: InnerCode;
  readonly constellation: Constellations;
  readonly chain?: Chain;
  readonly frozenBits: number;
  readonly folded: boolean;
}

export function graphSignals(settings: SignalParts): GraphSignals {
  const { inner, constellation, chain, frozenBits, folded } = settings;
  if (!hasLevels(constellation)) return { ...uncoded({ inner, constellation }), levels: undefined };
  const dimension = 2 * inner.symbols;
  const basis = basisOf(chain, dimension);
  const sublatticeVectors = basis.slice(frozenBits).map((word) => toVector(word, dimension));
  const partition = frozenBits > 0 ? { dimension, labelVectors: [], sublatticeVectors } : undefined;
  const levels = levelsOf(basis, constellation.bits / 2, frozenBits);
  return {
    ...uncoded({ inner, constellation, partition }),
    levels: folded ? byDistance(levels, basis) : levels,
  };
}
