import { InputError, LIMITS, type ComplexMatrix, type InnerCode, type MatrixLike } from '@stc/core';
import { complexMatrix, requireInteger, toSamples } from '@stc/core/internal';
import { firstDependent } from './independence.js';

/**
 * The inner code X = Σ u[i] A[i], where u = [Re s1, Im s1, Re s2, …] and the rows of each matrix
 * are antennas. The matrices are scaled to a mean squared norm of 1; `scale` is the factor used.
 */
export function linearDispersion(
  matrices: readonly MatrixLike[],
  { name = 'custom' }: { readonly name?: string } = {},
): InnerCode {
  if (!Array.isArray(matrices) || matrices.length === 0 || matrices.length % 2 !== 0) {
    throw new InputError(
      `An inner code needs two dispersion matrices for each symbol, one for the real part and ` +
        `one for the imaginary part, but there are ${matrices?.length ?? 'none'}.`,
    );
  }
  requireInteger('The number of dispersion matrices', matrices.length, 2, LIMITS.dimensions);
  return fromDispersion(
    name,
    matrices.map((matrix, i) => complexMatrix(matrix, `The matrix for ${coordinateName(i)}`)),
  );
}

/** Checks and normalises one matrix for each real coordinate. */
export function fromDispersion(name: string, matrices: readonly ComplexMatrix[]): InnerCode {
  const { rows: tx, columns: uses } = matrices[0];
  requireInteger('The number of antennas (rows of a codeword)', tx, 1, LIMITS.antennas);
  requireInteger('The number of channel uses (columns of a codeword)', uses, 1, LIMITS.dimensions);
  matrices.forEach(({ rows, columns }, i) => {
    if (rows === tx && columns === uses) return;
    throw new InputError(
      `The matrix for ${coordinateName(i)} is ${rows}×${columns}, but that for Re s1 is ${tx}×${uses}.`,
    );
  });
  const vectors = matrices.map((matrix) => Array.from(toSamples(matrix)));
  const dependent = firstDependent(vectors);
  if (dependent >= 0) {
    throw new InputError(
      `The inner code is not one-to-one: what ${coordinateName(dependent)} adds to a codeword is ` +
        `zero, or a combination of what the coordinates before it add.`,
    );
  }
  const entries = Float64Array.from(vectors.flat());
  const factor = Math.sqrt(matrices.length / entries.reduce((sum, x) => sum + x * x, 0));
  if (!(factor > 0 && factor < Infinity)) {
    throw new InputError('The entries of the inner code are too large or too small to normalise.');
  }
  // A code that is normalised already keeps every bit of its entries.
  const scale = Math.abs(factor - 1) < 1e-12 ? 1 : factor;
  const dispersion = entries.map((x) => x * scale + 0);
  return { name, tx, uses, symbols: matrices.length / 2, dispersion, scale };
}

export function coordinateName(index: number): string {
  return `${index % 2 === 0 ? 'Re' : 'Im'} s${(index >> 1) + 1}`;
}
