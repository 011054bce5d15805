import { InputError, type LatticeSignalSet, type Reception } from '@stc/core';
import { createSphereDecoder, type SphereDecoder } from '@stc/sphere-decoder';
import { latticeMaps } from '../signals/lattice-maps.js';
import type { DecoderSetup } from './frame-decoder.js';
import { realModel } from './real-model.js';
import { searchSpace } from './search-space.js';

/** A sphere decoder that holds one frame. */
export interface LatticeDetector {
  readonly sphere: SphereDecoder;
  /** Factors the frame's channel, and takes in its samples. */
  load(reception: Reception): void;
  /** Reads the member of each step from the points that the sphere decoder last found. */
  readMembers(members: Int32Array): void;
}

export function latticeDetector(setup: DecoderSetup<LatticeSignalSet>): LatticeDetector {
  const { signals, framing, rx, coherence, engine, nodeBudget } = setup;
  refuseHopeless(signals, rx, nodeBudget);
  const model = realModel(signals.inner, rx, coherence, framing.steps);
  const sphere = createSphereDecoder({
    space: searchSpace(signals),
    rows: model.rows,
    vectors: model.steps,
    span: model.span,
    engine,
    nodeBudget,
  });
  const maps = latticeMaps(signals, model, engine);
  return {
    sphere,
    load({ gains, samples }) {
      maps.writeMatrices(gains, sphere.matrices);
      sphere.prepare();
      sphere.received.set(samples);
    },
    readMembers: (members) => maps.readMembers(sphere.points, sphere.syndromes, members),
  };
}

/** Unknowns beyond the number of equations must be tried one and all, whatever the SNR. */
export function refuseHopeless(signals: LatticeSignalSet, rx: number, nodeBudget: number): void {
  const sizes = signals.constellations
    .flatMap(({ grid }) => [grid!.columns, grid!.rows])
    .filter((size) => size > 1)
    .sort((a, b) => a - b);
  const blindTries = (antennas: number): number =>
    sizes
      .slice(0, Math.max(0, sizes.length - 2 * antennas * signals.uses))
      .reduce((product, size) => product * size, 1);
  const most = Math.max(2 ** 18, nodeBudget / 32);
  if (blindTries(rx) <= most) return;
  throw new InputError(
    `With ${rx} receive antenna${rx === 1 ? '' : 's'} there are ${2 * rx * signals.uses} equations ` +
      `for ${sizes.length} unknowns, so an exact search would try ${blindTries(rx).toPrecision(2)} ` +
      `points in every codeword. Use --rx ${Math.ceil(sizes.length / (2 * signals.uses))}.`,
  );
}
