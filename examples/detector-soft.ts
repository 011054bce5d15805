// A soft detector of your own: the MMSE filter. It works under trellises, outer codes and graph codes.
// Try it: stc simulate bicm-ldpc-6bpcu --snr 24 --max-frames 20 --decoder examples/detector-soft.ts
import { linearModel } from '@stc/codec';
import type { Detector } from '@stc/core';

/** Solves A X = B for a positive definite A, from the rows of [A B]. */
function solve(rows: number[][]): number[][] {
  rows.forEach((_, k) => {
    const pivot = rows[k].map((x) => x / rows[k][k]);
    rows = rows.map((row, i) => (i === k ? pivot : row.map((x, j) => x - row[k] * pivot[j])));
  });
  return rows.map((row) => row.slice(rows.length));
}

export default {
  name: 'my-mmse',
  open(setup) {
    const model = linearModel(setup);
    let n0 = 0;
    return {
      receive(reception) {
        model.receive(reception);
        n0 = reception.n0!;
      },
      estimate(step, means, variances) {
        const [G, y] = [model.matrix(step), model.received(step)];
        const power = model.constellations[0].energy / 2;
        const all = [...means.keys()];
        const rows = all.map((i) => {
          const gram = all.map((j) => G.reduce((sum, row) => sum + row[i] * row[j], 0));
          const matched = G.reduce((sum, row, r) => sum + row[i] * y[r], 0);
          return [...gram.with(i, gram[i] + n0 / 2 / power), ...gram, matched];
        });
        solve(rows).forEach((row, j) => {
          means[j] = row[all.length] / row[j]; // row[j] is the filter's gain for coordinate j.
          variances[j] = power * (1 / row[j] - 1);
        });
      },
    };
  },
} satisfies Detector;
