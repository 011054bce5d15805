import type { Engine, LatticeSignalSet } from '@stc/core';
import { f64, i32, kernel } from '@stc/core/kernel';
import { writeMatrices, type RealModel } from '../decode/real-model.js';
import { code } from '../generated/lattice.js';
import { labellingOf, readMembers, type Labelling } from './labelling.js';
import { disperse } from './lattice-signals.js';

interface Calls {
  modulate(): void;
  writeMatrices(): void;
}

const latticeKernel = kernel<Calls>(code);

/** The kernel writes whole groups of eight numbers. */
const PADDING = 8;

export interface Modulator {
  readonly labels: Int32Array;
  readonly members: Int32Array;
  readonly samples: Float64Array;
  /** Turns `labels` and `members` into `samples`. */
  modulate(): void;
}

/** The tuned twin of a lattice set's `modulate`: it adds up each symbol's share, read from a table. */
export function tunedModulator(signals: LatticeSignalSet, steps: number): Modulator {
  const { inner, constellations, partition } = signals;
  const labelling: Labelling = labellingOf(constellations, partition);
  const { cosetPieces, symbolPieces, labelParities, memberFields, parityBits } = labelling;
  const width = 2 * inner.tx * inner.uses;
  const pieces = [...cosetPieces, ...symbolPieces];
  const { calls, arrays } = latticeKernel.instantiate({
    steps,
    width,
    parityBits,
    fields: memberFields.length,
    cosetPieces: cosetPieces.length,
    symbols: inner.symbols,
    pieces: i32(4 * pieces.length),
    labelParities: i32(labelParities),
    cosetParities: i32(256 * cosetPieces.length),
    shares: f64(constellations.reduce((sum, { size }) => sum + size * width, 0)),
    labels: i32(steps),
    members: i32(steps * memberFields.length),
    samples: f64(steps * width + PADDING),
  });
  const tables = cosetPieces.map(({ parities }, i) => {
    arrays.cosetParities.set(parities, 256 * i);
    return arrays.cosetParities.byteOffset + 4 * 256 * i;
  });
  let at = 0;
  symbolPieces.forEach(({ values }, s) => {
    tables.push(arrays.shares.byteOffset + 8 * at);
    const alone = {
      ...inner,
      symbols: 1,
      dispersion: inner.dispersion.subarray(2 * s * width, 2 * (s + 1) * width),
    };
    for (let word = 0; 2 * word < values.length; word++, at += width) {
      disperse(alone, values.subarray(2 * word), arrays.shares, at);
    }
  });
  pieces.forEach(({ field, shift, mask }, i) =>
    arrays.pieces.set([field, shift, mask, tables[i]], 4 * i),
  );
  const { labels, members } = arrays;
  const samples = arrays.samples.subarray(0, -PADDING);
  return { labels, members, samples, modulate: calls.modulate };
}

export interface LatticeMaps {
  writeMatrices(gains: Float64Array, matrices: Float64Array): void;
  readMembers(points: Int32Array, syndromes: Int32Array, members: Int32Array): void;
}

/** The receiver's maps, from gains to real matrices and from points to members. */
export function latticeMaps(
  signals: LatticeSignalSet,
  model: RealModel,
  engine: Engine,
): LatticeMaps {
  const labelling = labellingOf(signals.constellations, signals.partition);
  return {
    writeMatrices:
      engine === 'wasm'
        ? tunedMatrices(model)
        : (gains, matrices) => writeMatrices(model, gains, matrices),
    readMembers: (points, syndromes, members) => readMembers(labelling, points, syndromes, members),
  };
}

function tunedMatrices(model: RealModel): LatticeMaps['writeMatrices'] {
  const { inner, rx, coherence, steps, span, rows } = model;
  const { tx, uses, symbols, dispersion } = inner;
  const { calls, arrays } = latticeKernel.instantiate({
    steps,
    symbols,
    tx,
    uses,
    rx,
    coherence,
    span,
    dispersion: f64(2 * dispersion.length),
    gains: f64(Math.ceil((steps * uses) / coherence) * 2 * rx * tx),
    matrices: f64(Math.ceil(steps / span) * 2 * symbols * rows),
  });
  for (let at = 0; at < dispersion.length; at += 2) {
    const [re, im] = [dispersion[at], dispersion[at + 1]];
    arrays.dispersion.set([re, im, -im, re], 2 * at);
  }
  return (gains, matrices) => {
    arrays.gains.set(gains);
    calls.writeMatrices();
    matrices.set(arrays.matrices);
  };
}
