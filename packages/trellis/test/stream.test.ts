import {
  convolutionalCode,
  createViterbi,
  createViterbiStream,
  poly2trellis,
  truncatedFrame,
} from '@stc/trellis';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { below, randomTrellis, range, refusal, seeded } from './support.js';

it('decides each step as a block decoder that sees `depth` further steps, however it is fed', () => {
  const property = fc.property(fc.nat(), fc.nat(12), (seed, depth) => {
    const random = seeded(seed);
    const trellis = randomTrellis(random);
    const { labels } = trellis;
    const metrics = Float64Array.from(range(24 * labels), () => below(random, 9));
    const block = (steps: number): Int32Array => {
      const viterbi = createViterbi(trellis, truncatedFrame(trellis, steps), { engine: 'plain' });
      viterbi.metrics.set(metrics.subarray(0, steps * labels));
      return viterbi.run().inputs;
    };
    const expected = range(24).map((t) => block(Math.min(24, t + depth + 1))[t]);
    const stream = createViterbiStream(trellis, { depth });
    for (const cut of [below(random, 25), below(random, 25)]) {
      const head = stream.push(metrics.subarray(0, cut * labels));
      const rest = stream.push(metrics.subarray(cut * labels));
      expect([...head, ...rest, ...stream.flush()]).toEqual(expected);
    }
  });
  fc.assert(property, { seed: 4 });
});

it('flushes into a known end state, and joins a stream that is under way', () => {
  const code = convolutionalCode(poly2trellis(3, [7, 5]));
  const soft = Array.from(code.encode([1, 1, 0, 1, 0, 1]), (bit) => 1 - 2 * bit);
  const stream = code.stream({ depth: 4, start: 'any' });
  const head = stream.push([...soft.slice(4, -2), 0.1, 0.1]);
  expect([...head, ...stream.flush(0)]).toEqual([0, 1, 0, 1, 0, 0]);
});

it('has the same error rate in the first and last tenth of 2e7 bits', () => {
  const stream = convolutionalCode(poly2trellis(3, [7, 5])).stream({ depth: 20 });
  const random = seeded(6);
  const soft = new Float64Array(200_000);
  const errors = range(200).map(() => {
    random.fillNormal(soft, 0.7);
    for (let i = 0; i < soft.length; i++) soft[i] += 1;
    return stream.push(soft).reduce((sum, bit) => sum + bit, 0);
  });
  const [first, last] = [errors.slice(0, 20), errors.slice(-20)].map((e) =>
    e.reduce((a, b) => a + b),
  );
  // Errors come in bursts, which makes the variance about 5 times the count: 4 deviations.
  expect(first).toBeGreaterThan(4000);
  expect(Math.abs(first - last)).toBeLessThan(4 * Math.sqrt(5 * (first + last)));
});

it('keeps small differences after huge common costs', () => {
  const stream = createViterbiStream(poly2trellis(1, [1]), { depth: 0 });
  expect([...stream.push([1e30, 1e30, 1e-3, 0])]).toEqual([0, 1]);
});

it('refuses bad input', () => {
  const trellis = poly2trellis(3, [7, 5]);
  const stream = createViterbiStream(trellis, { depth: 5 });
  expect(() => stream.push([1, 2, 3])).toThrow(refusal(/3 metrics.*4 labels/));
  expect(() => stream.push([1, 2, NaN, 4])).toThrow(refusal(/entry 2 is NaN/));
  expect(() => stream.push(Array(4).fill(Infinity))).toThrow(refusal(/no path/));
  expect(() => stream.flush(3)).toThrow(refusal(/No path ends in state 3/));
  expect(() => createViterbiStream(trellis, { depth: -1 })).toThrow(refusal(/depth/));
  expect(() => createViterbiStream(trellis, { depth: 2 ** 40 })).toThrow(refusal(/allows/));
});
