import {
  InputError,
  type Constellation,
  type InnerCode,
  type LatticeSignalSet,
  type Partition,
} from '@stc/core';
import { checkPartition, cosetsOf } from './cosets.js';
import { labellingOf, writeCoordinates } from './labelling.js';
import { latticeEnergy } from './lattice-energy.js';

/** Writes X = Σ u[i] A[i] into `samples`, from `at` on. */
export function disperse(
  { dispersion, symbols }: InnerCode,
  u: Float64Array,
  samples: Float64Array,
  at: number,
): void {
  const width = dispersion.length / (2 * symbols);
  for (let k = 0; k < width; k++) {
    let sum = 0;
    for (let i = 0; i < 2 * symbols; i += 2) {
      sum += u[i] * dispersion[i * width + k] + u[i + 1] * dispersion[(i + 1) * width + k];
    }
    samples[at + k] = sum;
  }
}

export function latticeSignals(
  inner: InnerCode,
  constellations: readonly Constellation[],
  partition?: Partition,
): LatticeSignalSet {
  if (partition) {
    checkPartition(partition, 2 * inner.symbols);
    cosetsOf(partition);
    const misfit = constellations.find(({ grid }) => !grid || grid.rows < 2);
    if (misfit)
      throw new InputError(`A partition needs QAM of 4 points or more, not ${misfit.name}.`);
  }
  const labelling = labellingOf(constellations, partition);
  const { tx, uses } = inner;
  const u = new Float64Array(2 * inner.symbols);
  return {
    kind: 'lattice',
    inner,
    constellations,
    ...(partition && { partition }),
    tx,
    uses,
    labels: labelling.labelParities.length,
    memberFields: labelling.memberFields,
    energyOf: latticeEnergy(inner, labelling, partition),
    modulate(labels, members, samples) {
      for (let step = 0; step < labels.length; step++) {
        writeCoordinates(labelling, labels[step], members, step, u);
        disperse(inner, u, samples, step * 2 * tx * uses);
      }
    },
  };
}
