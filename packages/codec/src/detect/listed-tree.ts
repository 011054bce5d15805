import { requireInteger } from '@stc/core/internal';
import type { DetectorSetup, OpenDetector, Reception, TableSignalSet } from '@stc/core';
import { MOST_PATHS, USUAL_PATHS } from '@stc/sphere-decoder/internal';
import { statedNoise } from './linear.js';

/** Without noise, this share of the gains' power keeps a singular channel's factor finite. */
const LEAST_LOAD = 1e-12;

/**
 * K-best for a set that lists its codewords. The levels of its tree are the entries of a codeword,
 * the last first, and a path is all those codewords of a label that agree in the entries so far.
 */
export function listedTree(setup: DetectorSetup<TableSignalSet>, k = USUAL_PATHS): OpenDetector {
  requireInteger('K', k, 1, MOST_PATHS);
  const { signals, steps, work } = setup;
  const { tx, uses, labels, points } = signals;
  const size = points.length / (2 * tx * uses * labels);
  const metrics = new Float64Array(size);
  const factor = new Float64Array(2 * tx * (tx + 1));
  const nodes = work ? new Float64Array(steps) : undefined;
  let reception: Reception;
  let noise = 0;

  function search(step: number, label: number): number[] {
    let alive = Array.from(metrics.fill(0).keys());
    for (let use = uses - 1; use >= 0; use--) {
      const load = factorUse(reception, step * uses + use, tx, noise, factor);
      for (let row = tx - 1; row >= 0; row--) {
        for (const member of alive) {
          const x = 2 * tx * ((label * size + member) * uses + use);
          metrics[member] += rowCost(factor, tx, row, points.subarray(x, x + 2 * tx), load);
        }
        // Codewords on one path have one metric.
        const kept = [...new Set(alive.map((member) => metrics[member]))]
          .sort((a, b) => a - b)
          .slice(0, k);
        alive = alive.filter((member) => metrics[member] <= kept.at(-1)!);
        if (nodes) nodes[step] += kept.length;
      }
    }
    return alive;
  }

  return {
    nodes,
    receive(given) {
      reception = given;
      const energy = signals.energyOf(0);
      noise = (statedNoise(given, energy) ?? 0) / (energy / tx || 1);
      nodes?.fill(0);
    },
    list(step, label, add) {
      for (const member of search(step, label)) add([member], metrics[member]);
    },
  };
}

/**
 * Writes the rows of [R z] for one channel use, where Rᴴ R = Hᴴ H + load · I and Rᴴ z = Hᴴ y. Then
 * |y − H x|² is |R x − z|² − load · |x|², give or take a constant. Returns the load.
 */
function factorUse(
  { rx, samples, gains, coherence }: Reception,
  use: number,
  tx: number,
  noise: number,
  factor: Float64Array,
): number {
  const matrix = gains.subarray(2 * rx * tx * Math.floor(use / coherence)).subarray(0, 2 * rx * tx);
  const load = Math.max(noise, LEAST_LOAD * (matrix.reduce((sum, h) => sum + h * h, 0) || 1));
  const entry = (r: number, column: number, part: number): number =>
    column < tx ? matrix[2 * (r * tx + column) + part] : samples[2 * (use * rx + r) + part];
  const at = (row: number, column: number): number => 2 * (row * (tx + 1) + column);
  for (let row = 0; row < tx; row++) {
    let pivot = 0;
    for (let column = row; column <= tx; column++) {
      let [re, im] = [column === row ? load : 0, 0];
      for (let r = 0; r < rx; r++) {
        re += entry(r, row, 0) * entry(r, column, 0) + entry(r, row, 1) * entry(r, column, 1);
        im += entry(r, row, 0) * entry(r, column, 1) - entry(r, row, 1) * entry(r, column, 0);
      }
      for (let above = 0; above < row; above++) {
        const [a, b] = [at(above, row), at(above, column)];
        re -= factor[a] * factor[b] + factor[a + 1] * factor[b + 1];
        im -= factor[a] * factor[b + 1] - factor[a + 1] * factor[b];
      }
      if (column === row) pivot = Math.sqrt(Math.max(re, load));
      factor[at(row, column)] = re / pivot;
      factor[at(row, column) + 1] = im / pivot;
    }
  }
  return load;
}

/** One row's share of |R x − z|² − load · |x|². It depends on the entries from `row` on. */
function rowCost(
  factor: Float64Array,
  tx: number,
  row: number,
  x: Float64Array,
  load: number,
): number {
  const first = 2 * row * (tx + 1);
  let [re, im] = [-factor[first + 2 * tx], -factor[first + 2 * tx + 1]];
  for (let i = 2 * row; i < 2 * tx; i += 2) {
    re += factor[first + i] * x[i] - factor[first + i + 1] * x[i + 1];
    im += factor[first + i] * x[i + 1] + factor[first + i + 1] * x[i];
  }
  return re * re + im * im - load * (x[2 * row] * x[2 * row] + x[2 * row + 1] * x[2 * row + 1]);
}
