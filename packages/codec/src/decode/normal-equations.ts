import type { DetectorSetup, InnerCode, Reception } from '@stc/core';
import {
  Port,
  sum,
  type NormalEquations,
  type Pair,
  type Value,
} from '@stc/sphere-decoder/internal';

/** The normal equations of every step, as arithmetic on the frame that was last received. */
export interface FrameEquations extends NormalEquations {
  receive(reception: Reception): void;
}

/** Coefficients below this share of the largest are rounding errors of a zero. */
const ROUNDING = 1e-14;

/** The real and the imaginary part of aᴴb, for vectors as `[entry][re, im]`. */
function innerProduct(a: readonly Value[], b: readonly Value[]): [Value, Value] {
  const pairs = (first: number): Pair[] =>
    a.flatMap((entry, at) => (at % 2 === first ? [[entry, b[at ^ 1]] as const] : []));
  return [
    sum(
      0,
      a.map((entry, at) => [entry, b[at]]),
    ),
    sum(0, pairs(0), pairs(1)),
  ];
}

/**
 * GᵀG and Gᵀy are fixed sums of the entries of HᴴH and Hᴴy, so G itself is never made. An entry that
 * the inner code keeps at zero for every channel comes out as the number 0.
 */
export function channelEquations(
  { tx, uses, symbols, dispersion }: InnerCode,
  { steps, rx, coherence }: DetectorSetup,
): FrameEquations {
  const range = (length: number): number[] => Array.from({ length }, (_, i) => i);
  const sharesMatrix = coherence % uses === 0 || coherence >= steps * uses;
  const samples = new Port(steps, 2 * rx * uses);
  const received = samples.read(2 * rx * uses);
  const blocks = range(sharesMatrix ? 1 : uses).map((first) => {
    const port = new Port(steps, 2 * rx * tx, (step) =>
      Math.floor((step * uses + first) / coherence),
    );
    const gains = port.read(2 * rx * tx);
    const columns = range(tx).map((p) => gains.filter((_, at) => (at >> 1) % tx === p));
    const products = columns.map((h, p) => columns.slice(0, p + 1).map((g) => innerProduct(h, g)));
    return { port, columns, products, uses: sharesMatrix ? range(uses) : [first] };
  });
  const projected = range(uses).flatMap((use) =>
    blocks[sharesMatrix ? 0 : use].columns.flatMap((h) =>
      innerProduct(h, received.slice(2 * rx * use, 2 * rx * (use + 1))),
    ),
  );

  const peak = dispersion.reduce((most, entry) => Math.max(most, entry * entry), 0);
  const at = (i: number, use: number, antenna: number): number =>
    2 * ((i * uses + use) * tx + antenna);
  /** The sum over some uses of the conjugate of A[i] at antenna p, times A[j] at antenna q. */
  function overlap(i: number, p: number, j: number, q: number, ofUses: number[]): number[] {
    let [re, im] = [0, 0];
    for (const use of ofUses) {
      const [a, b] = [at(i, use, p), at(j, use, q)];
      re += dispersion[a] * dispersion[b] + dispersion[a + 1] * dispersion[b + 1];
      im += dispersion[a] * dispersion[b + 1] - dispersion[a + 1] * dispersion[b];
    }
    return [re, im];
  }
  function entry(i: number, j: number): Value {
    const terms: [number, Value][] = [];
    for (const { products, uses: own } of blocks) {
      products.forEach((row, p) =>
        row.forEach(([re, im], q) => {
          const [a, b] = [overlap(i, p, j, q, own), overlap(i, q, j, p, own)];
          if (p === q) terms.push([a[0], re]);
          else terms.push([a[0] + b[0], re], [b[1] - a[1], im]);
        }),
      );
    }
    return sum(
      0,
      terms.filter(([share]) => Math.abs(share) > ROUNDING * peak),
    );
  }

  const lower = range(2 * symbols).map((i) => range(i + 1).map((j) => entry(i, j)));
  return {
    gram: lower.map((_, i) => lower.map((_, j) => lower[i][j] ?? lower[j][i])),
    matched: lower.map((_, i) =>
      sum(
        0,
        projected.map((value, k) => [dispersion[at(i, 0, 0) + k], value]),
      ),
    ),
    receive(reception) {
      samples.data = reception.samples;
      for (const { port } of blocks) port.data = reception.gains;
    },
  };
}
