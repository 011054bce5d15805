import {
  InputError,
  LIMITS,
  type CodeOnSymbols,
  type MatrixLike,
  type TableSignalSet,
} from '@stc/core';
import { complexMatrix, requireInteger, toSamples } from '@stc/core/internal';
import { disperse } from '../lattice/standard-modulate.js';

/**
 * A signal set from its codewords: `subsets[label][member]` is a matrix whose rows are antennas.
 * Every subset has the same number of members, a power of two. Codewords are used as given.
 * @example
 * const bpsk = tableSignals([[[[1]]], [[[-1]]]]); // two labels, each with one 1×1 codeword
 */
export function tableSignals(subsets: readonly (readonly MatrixLike[])[]): TableSignalSet {
  requireInteger('The number of subsets', subsets?.length, 1, LIMITS.labels);
  const members = subsets[0].length;
  if (!Number.isInteger(Math.log2(members))) {
    throw new InputError(`A subset needs 1, 2, 4, … members, but subset 0 has ${members}.`);
  }
  requireInteger('The number of codewords', subsets.length * members, 1, LIMITS.tablePoints);
  const { rows, columns } = complexMatrix(subsets[0][0], 'Member 0 of subset 0');
  requireInteger('The number of transmit antennas', rows, 1, LIMITS.antennas);
  const points = new Float64Array(subsets.length * members * 2 * rows * columns);
  subsets.forEach((subset, label) => {
    if (subset.length !== members) {
      throw new InputError(
        `Subset 0 has ${members} members, but subset ${label} has ${subset.length}.`,
      );
    }
    subset.forEach((codeword, member) => {
      const what = `Member ${member} of subset ${label}`;
      const matrix = complexMatrix(codeword, what);
      if (matrix.rows !== rows || matrix.columns !== columns) {
        throw new InputError(
          `${what} is ${matrix.rows} by ${matrix.columns}, but the first is ${rows} by ${columns}.`,
        );
      }
      points.set(toSamples(matrix), (label * members + member) * matrix.data.length);
    });
  });
  return fromPoints(points, rows, columns, subsets.length);
}

export const countCodewords = ({ constellations }: CodeOnSymbols): number =>
  constellations.reduce((product, { size }) => product * size, 1);

/** Lists every codeword of an inner code, for constellations that have no grid to search on. */
export function listedSignals(source: CodeOnSymbols): TableSignalSet {
  const { inner, constellations } = source;
  const count = countCodewords(source);
  if (count > LIMITS.tablePoints) {
    throw new InputError(
      `The points form no grid, so every codeword is listed, and ${count} are more than the ` +
        `limit of ${LIMITS.tablePoints}. Use QAM, HEX or a smaller constellation.`,
    );
  }
  const width = 2 * inner.tx * inner.uses;
  const points = new Float64Array(count * width);
  const u = new Float64Array(2 * inner.symbols);
  for (let member = 0; member < count; member++) {
    for (let s = inner.symbols - 1, rest = member; s >= 0; rest >>= constellations[s--].bits) {
      const label = rest % constellations[s].size;
      u.set(constellations[s].points.subarray(2 * label, 2 * label + 2), 2 * s);
    }
    disperse(inner, u, points, member * width);
  }
  return { ...fromPoints(points, inner.tx, inner.uses, 1), source };
}

export function fromPoints(
  points: Float64Array,
  tx: number,
  uses: number,
  labels: number,
): TableSignalSet {
  const width = 2 * tx * uses;
  const size = points.length / labels / width;
  return {
    kind: 'table',
    points,
    tx,
    uses,
    labels,
    memberFields: [Math.log2(size)],
    energyOf: (label) =>
      points
        .subarray(label * size * width, (label + 1) * size * width)
        .reduce((sum, value) => sum + value * value, 0) /
      (size * uses),
    modulate(chosen, members, samples) {
      for (let step = 0; step < chosen.length; step++) {
        const from = (chosen[step] * size + members[step]) * width;
        for (let k = 0; k < width; k++) samples[step * width + k] = points[from + k];
      }
    },
  };
}
