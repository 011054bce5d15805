import { readFileSync } from 'node:fs';
import { closestPoint, gramMatrix, lll, shortestVector, volume } from '@stc/lattice';
import fc from 'fast-check';
import { determinant, Matrix, QrDecomposition } from 'ml-matrix';
import { describe, expect, it } from 'vitest';

interface Case {
  kind: string;
  basis: number[][];
  target: number[];
  closestDist2: number;
  shortestNorm2: number;
  kissing: number;
}
const { cases }: { cases: Case[] } = JSON.parse(
  readFileSync(new URL('fixtures/cvp.json', import.meta.url), 'utf8'),
);

const identity = (n: number) => Matrix.eye(n).to2DArray();
const norm = (vector: number[]) => vector.reduce((sum, x) => sum + x * x, 0);
const exactSum = (coefficients: number[], basis: number[][]) =>
  basis[0].map((_, j) =>
    Number(basis.reduce((sum, row, i) => sum + BigInt(coefficients[i]) * BigInt(row[j]), 0n)),
  );
const smallBasis = fc
  .array(fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 3, maxLength: 3 }), {
    minLength: 3,
    maxLength: 3,
  })
  .filter((rows) => Math.abs(determinant(new Matrix(rows))) > 0.5);

describe('against fplll and a separate enumeration', () => {
  it.each(cases.map((each, i) => ({ ...each, i })))('case $i, $kind', (each) => {
    const closest = closestPoint(each.basis, each.target);
    expect(closest.distance).toBe(each.closestDist2);
    expect(exactSum(closest.coefficients, each.basis)).toEqual(closest.point);
    const shortest = shortestVector(each.basis);
    expect([shortest.norm, shortest.kissing]).toEqual([each.shortestNorm2, each.kissing]);
    expect(exactSum(shortest.coefficients, each.basis)).toEqual(shortest.vector);
  });

  it('gives the same answers on bases scaled to fractions', () => {
    for (const { basis, target, closestDist2, kissing } of cases.filter(
      (c) => c.basis.length <= 12,
    )) {
      const scale = (row: number[]) => row.map((x) => x / Math.PI);
      const { distance } = closestPoint(basis.map(scale), scale(target));
      expect(distance * Math.PI ** 2).toBeCloseTo(closestDist2, 2);
      expect(shortestVector(basis.map(scale)).kissing).toBe(kissing);
    }
  });
});

describe('closestPoint', () => {
  it('sees through an unreduced basis', () => {
    const { point, distance, coefficients } = closestPoint(
      [
        [7, 2],
        [10, 3],
      ],
      [1.2, -0.7],
    );
    expect(point).toEqual([1, -1]);
    expect(coefficients).toEqual([13, -9]);
    expect(distance).toBeCloseTo(0.13, 12);
  });

  it('counts the part of the target outside the span', () => {
    expect(closestPoint([[1, 2]], [2, 2])).toEqual({
      coefficients: [1],
      point: [1, 2],
      distance: 1,
    });
  });

  it('ends on ties, with the same point each run', () => {
    const run = () => closestPoint(identity(8), new Array(8).fill(0.5));
    expect(run().distance).toBe(2);
    expect(run().point).toEqual(run().point);
  });

  it('does not visit all 2⁶⁴ corners around a deep hole', () => {
    expect(closestPoint(identity(64), new Array(64).fill(0.5)).distance).toBe(16);
  });

  it('takes an ml-matrix, and vectors of very different lengths', () => {
    const { coefficients } = closestPoint(Matrix.diag([1e-8, 1e8]), [3.2e-8, 2.4e8]);
    expect(coefficients).toEqual([3, 2]);
  });

  it('equals a scan of the integer points around the target', () => {
    const target = fc.array(fc.integer({ min: -300, max: 300 }), { minLength: 3, maxLength: 3 });
    fc.assert(
      fc.property(smallBasis, target, (basis, tenths) => {
        const y = tenths.map((x) => x / 10);
        const volume = Math.round(determinant(new Matrix(basis)));
        const cross = ([a, b, c]: number[], [d, e, f]: number[]) => [
          b * f - c * e,
          c * d - a * f,
          a * e - b * d,
        ];
        const adjugate = basis.map((_, i) => cross(basis[(i + 1) % 3], basis[(i + 2) % 3]));
        const { distance } = closestPoint(basis, y);
        const reach = Math.ceil(Math.sqrt(distance)) + 1;
        const side = 2 * reach + 1;
        let least = Infinity;
        for (let n = 0; n < side ** 3; n++) {
          const p = y.map((x, i) => Math.round(x) + (Math.floor(n / side ** i) % side) - reach);
          // Cramer's rule: p is a lattice point when its coefficients are whole.
          if (adjugate.some((row) => (row[0] * p[0] + row[1] * p[1] + row[2] * p[2]) % volume))
            continue;
          least = Math.min(least, norm(p.map((x, i) => x - y[i])));
        }
        expect(distance).toBeCloseTo(least, 9);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it.each<[number[][], number[], RegExp]>([
    [
      [
        [1, 2],
        [2, 4],
      ],
      [0, 0],
      /dependent/,
    ],
    [
      [
        [0.1, 0.2],
        [0.3, 0.6],
      ],
      [0, 0],
      /dependent/,
    ],
    [
      [
        [1, 0],
        [Math.SQRT2, 0],
      ],
      [0, 0],
      /dependent/,
    ],
    [[[0, 0]], [0, 0], /dependent/],
    [[[1], [2]], [0], /2 vectors of length 1/],
    [[[1, 0]], [0], /target has 1 entries/],
    [[[1, NaN]], [0, 0], /finite/],
    [[[1, 0]], [Infinity, 0], /finite/],
    [[[1, 0]], [1e30, 0], /double precision/],
    [[[1e200]], [0], /Scale the basis/],
    [[], [], /must be a matrix/],
  ])('refuses the basis %j with the target %j', (basis, target, message) => {
    expect(() => closestPoint(basis, target)).toThrow(message);
  });

  it('says so when it runs out of steps', () => {
    const { basis, target } = cases.find((each) => each.basis.length === 20)!;
    expect(() => closestPoint(basis, target, { nodeBudget: 10 })).toThrow(/Raise nodeBudget/);
  });
});

describe('lll', () => {
  it("reduces the worked example of Wikipedia's article on LLL", () => {
    const { basis } = lll(
      [
        [1, 1, 1],
        [-1, 0, 2],
        [3, 5, 6],
      ],
      { delta: 0.75 },
    );
    expect(basis.map(norm)).toEqual([1, 2, 5]);
  });

  it('keeps the lattice, and meets the size and Lovász conditions', () => {
    fc.assert(
      fc.property(smallBasis, (given) => {
        const { basis, transform } = lll(given);
        expect(transform.map((row) => exactSum(row, given))).toEqual(basis);
        expect(Math.abs(determinant(new Matrix(transform)))).toBe(1);
        const r = new QrDecomposition(
          new Matrix(basis).transpose(),
        ).upperTriangularMatrix.to2DArray();
        for (let k = 1; k < 3; k++) {
          for (let j = 0; j < k; j++) expect(Math.abs(r[j][k] / r[j][j])).toBeLessThan(0.500001);
          expect(r[k][k] ** 2 + r[k - 1][k] ** 2).toBeGreaterThan(0.989 * r[k - 1][k - 1] ** 2);
        }
      }),
      { seed: 2 },
    );
  });

  it('refuses a delta that would not end', () => {
    expect(() => lll([[1]], { delta: 1.5 })).toThrow(/between 0.25 and 1/);
  });
});

it('gives the Gram matrix and volume of the hexagonal lattice', () => {
  const basis = [
    [1, -1, 0],
    [0, 1, -1],
  ];
  expect(gramMatrix(basis)).toEqual([
    [2, -1],
    [-1, 2],
  ]);
  expect(volume(basis)).toBeCloseTo(Math.sqrt(3), 12);
});
