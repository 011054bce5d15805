import { createBcjr } from '@stc/trellis';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { allPaths, costOf, randomFrame, randomTrellis, refusal, seeded } from './support.js';

const TOTALS = {
  'log-map': (costs: number[]) => -Math.log(costs.reduce((sum, c) => sum + Math.exp(-c), 0)),
  'max-log': (costs: number[]) => Math.min(...costs),
};

it.each(['log-map', 'max-log'] as const)('%s equals brute force over all paths', (algorithm) => {
  const property = fc.property(fc.nat(), (seed) => {
    const random = seeded(seed);
    const trellis = randomTrellis(random);
    const frame = randomFrame(random, trellis, 4);
    const bcjr = createBcjr(trellis, frame, { algorithm });
    random.fillNormal(bcjr.metrics, 3);
    random.fillNormal(bcjr.priors);
    const paths = allPaths(trellis, frame);
    if (paths.length === 0) {
      expect(() => bcjr.run()).toThrow(refusal(/no path/));
      return;
    }
    const costs = paths.map(
      ({ inputs, labels }) =>
        costOf(labels, bcjr.metrics, trellis.labels) + costOf(inputs, bcjr.priors, trellis.inputs),
    );
    const total = TOTALS[algorithm];
    const posterior = bcjr.run();
    for (const side of ['inputs', 'labels'] as const) {
      posterior[side].forEach((cost, i) => {
        const [t, symbol] = [Math.floor(i / trellis[side]), i % trellis[side]];
        const through = costs.filter((_, p) => paths[p][side][t] === symbol);
        expect(cost).toBeCloseTo(total(through) - total(costs), 9);
      });
    }
  });
  fc.assert(property, { seed: 7 });
});
