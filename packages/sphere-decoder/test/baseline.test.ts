import { randomStream } from '@stc/core';
import {
  baselineDecode,
  createBaselineDetector,
  type BaselineName,
  type SearchSpace,
} from '@stc/sphere-decoder';
import fc from 'fast-check';
import { inverse, Matrix } from 'ml-matrix';
import { describe, expect, it } from 'vitest';

const METHODS: BaselineName[] = ['zf', 'mmse', 'sic', 'k-best'];
const PAM = [-3, -1, 1, 3];
const PAM_VARIANCE = 5;

const slice = (value: number): number =>
  PAM.reduce((best, each) => (Math.abs(each - value) < Math.abs(best - value) ? each : best));

function draw(seed: number, rows: number, columns: number) {
  const random = randomStream(seed);
  const H = Array.from({ length: rows }, () =>
    Array.from({ length: columns }, () => random.normal()),
  );
  return { H, y: H.map(() => 3 * random.normal()) };
}

/** The textbook filter W = (HᵀH + λI)⁻¹Hᵀ, with each output divided by its gain (WH)[j][j]. */
function linear(H: Matrix, y: Matrix, load: number) {
  const P = inverse(H.transpose().mmul(H).add(Matrix.eye(H.columns).mul(load)));
  const W = P.mmul(H.transpose());
  const gains = W.mmul(H).diag();
  return {
    values: W.mmul(y)
      .to1DArray()
      .map((z, j) => slice(z / gains[j])),
    errors: P.diag(),
  };
}

/** V-BLAST as published: a new filter for what is left, after each decision. */
function vblast(rows: number[][], received: number[], load: number): number[] {
  const H = new Matrix(rows);
  const y = Matrix.columnVector(received);
  const left = rows[0].map((_, j) => j);
  const point: number[] = [];
  while (left.length > 0) {
    const { values, errors } = linear(H.subMatrixColumn(left), y, load);
    const at = errors.indexOf(Math.min(...errors));
    const [j] = left.splice(at, 1);
    y.sub(H.getColumnVector(j).mul((point[j] = values[at])));
  }
  return point;
}

const shapes = [fc.nat(), fc.integer({ min: 1, max: 6 }), fc.integer({ min: 0, max: 2 })] as const;

describe('baseline detectors', () => {
  it('decide as the textbook formulas do', () => {
    const property = fc.property(...shapes, (seed, columns, spare) => {
      const { H, y } = draw(seed, columns + spare, columns);
      const n0 = 3;
      const load = n0 / 2 / PAM_VARIANCE;
      const decode = (method: BaselineName, noise?: number) =>
        baselineDecode(H, y, Array(columns).fill(PAM), { method, n0: noise }).point;
      const [matrix, vector] = [new Matrix(H), Matrix.columnVector(y)];
      expect(decode('zf', n0)).toEqual(linear(matrix, vector, 0).values);
      expect(decode('mmse', n0)).toEqual(linear(matrix, vector, load).values);
      expect(decode('sic')).toEqual(vblast(H, y, 0));
      expect(decode('sic', n0)).toEqual(vblast(H, y, load));
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  const six = [0, 1, 2, 3, 4, 5];
  const space: SearchSpace = {
    alphabets: [six, six, PAM, [2]],
    corners: [{ columns: [0, 1], width: 1 }],
    cosets: { syndromes: [0b101, 0b110, 0b100, 0], labelBits: 2, checkBits: 1 },
  };
  const points = six
    .flatMap((a) => six.flatMap((b) => [0, 1, 2, 3].map((c) => [a, b, c, 0])))
    .filter(([a, b, c]) => (a % 5 !== 0 || b % 5 !== 0) && (a + b + c) % 2 === 0);
  const inCoset = (label: number) => points.filter(([a, b]) => (a % 2) + 2 * (b % 2) === label);

  function decideInCoset(
    method: BaselineName,
    H: number[][],
    y: number[],
    label: number,
    k?: number,
  ) {
    const detector = createBaselineDetector({ method, space, rows: H.length, k });
    detector.matrix.set(new Matrix(H).transpose().to1DArray());
    detector.received.set(y);
    detector.prepare(1);
    const metric = detector.detect(label, 3);
    const distance = (indices: ArrayLike<number>): number =>
      H.map((row, r) =>
        row.reduce((rest, h, j) => rest - h * space.alphabets[j][indices[j]], y[r]),
      ).reduce((sum, error) => sum + error * error, 0);
    const least = Math.min(...inCoset(label).map(distance));
    return { metric, indices: [...detector.indices], distance: distance(detector.indices), least };
  }

  it('stay inside a cross and a coset, and K-best with every path equals brute force', () => {
    const property = fc.property(fc.nat(), fc.integer({ min: 1, max: 5 }), (seed, rows) => {
      const { H, y } = draw(seed, rows, 4);
      const label = seed % 4;
      for (const method of METHODS) {
        expect(inCoset(label)).toContainEqual(decideInCoset(method, H, y, label).indices);
      }
      const { metric, least } = decideInCoset('k-best', H, y, label, 144);
      expect(metric).toBeCloseTo(least, 8);
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
  });

  it.each(['zf', 'mmse'] as const)(
    '%s is exact in a coset when columns are orthogonal',
    (method) => {
      const H = Matrix.diag([1, 0.3, 2, 1]).to2DArray();
      for (let seed = 0; seed < 50; seed++) {
        const { distance, least } = decideInCoset(method, H, draw(seed, 4, 4).y, seed % 4);
        expect(distance).toBeCloseTo(least, 8);
      }
    },
  );

  it.each(['zf', 'mmse'] as const)('%s mends a broken parity where that costs least', (method) => {
    const levels = [0, 1, 2, 3];
    const cosets = { syndromes: [1, 1], labelBits: 0, checkBits: 1 };
    const detector = createBaselineDetector({
      method,
      space: { alphabets: [levels, levels], cosets },
      rows: 2,
    });
    detector.matrix.set([1, 0, 0, 1.1]);
    detector.received.set([1, 1.1 * 0.45]);
    detector.prepare(0.1);
    expect(detector.detect()).toBeCloseTo((1.1 * 0.55) ** 2, 6);
    expect([...detector.indices]).toEqual([1, 1]);
  });

  it.each(METHODS)('%s survives singular channels and any gain', (method) => {
    const decode = (H: number[][], y: number[], n0: number) =>
      baselineDecode(H, y, [PAM, PAM], { method, n0 });
    expect(
      decode(
        [
          [0, 0],
          [0, 0],
        ],
        [2.1, 1.9],
        0,
      ).distance,
    ).toBeCloseTo(8.02);
    expect(
      decode(
        [
          [1, 1],
          [1, 1],
        ],
        [2.1, 1.9],
        0,
      ).distance,
    ).toBeLessThan(8.1);
    for (const g of [1e-150, 1, 1e150]) {
      expect(
        decode(
          [
            [2 * g, g],
            [0, g],
          ],
          [g, 3 * g],
          0.01 * g * g,
        ).point,
      ).toEqual([-1, 3]);
    }
  });

  it('refuse bad input by cause', () => {
    expect(() => baselineDecode([[1]], [0], [PAM], { method: 'mmse' })).toThrow(/n0/);
    expect(() => baselineDecode([[1]], [0], [PAM], { method: 'ml' as 'zf' })).toThrow(/one of zf/);
    expect(() => baselineDecode([[1]], [0], [PAM], { method: 'k-best', k: 0 })).toThrow(/K must/);
    expect(() => baselineDecode([[1]], [0], [], { method: 'zf' })).toThrow(/0 alphabets/);
  });
});
