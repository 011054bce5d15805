import { onWarning, randomStream, type RandomStream } from '@stc/core';
import { ldpcCode, nrLdpc, type ParityCheckMatrix } from '@stc/ldpc';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allWords, below, range, receive, refusal } from './support.js';

/** Each check shares one bit with those before it, so the graph has no cycle. */
function randomTree(random: RandomStream): ParityCheckMatrix {
  let columns = 1;
  const checks = [];
  while (columns < 8)
    checks.push([below(random, columns), ...range(1 + below(random, 3)).map(() => columns++)]);
  return { columns, checks };
}

describe.each(['wasm', 'plain'] as const)('on a graph without cycles (%s)', (engine) => {
  it.each([
    [{}, (costs: number[]) => -Math.log(costs.reduce((sum, cost) => sum + Math.exp(-cost), 0)), 27],
    [
      { algorithm: 'min-sum', scale: 1 } as const,
      (costs: number[]) => Math.min(...costs),
      Infinity,
    ],
  ])('%j gives the brute-force marginals', (options, total, limit) => {
    const property = fc.property(fc.nat(), fc.constantFrom(0.3, 2, 7), (seed, deviation) => {
      const random = randomStream(seed);
      const matrix = randomTree(random);
      const [llrs, extrinsic] = [0, 1].map(() => new Float64Array(matrix.columns));
      random.fillNormal(llrs, deviation);
      ldpcCode(matrix, { ...options, stopEarly: false })
        .open({ engine })
        .update(llrs, extrinsic);
      const words = allWords(matrix);
      const costs = words.map((word) => llrs.reduce((sum, llr, i) => sum + llr * word[i], 0));
      extrinsic.forEach((value, i) => {
        const [zero, one] = [0, 1].map((bit) => total(costs.filter((_, w) => words[w][i] === bit)));
        // Single precision, and in sum-product each of the checks is wrong with a chance of e^−29.
        const exact = one - zero - llrs[i];
        expect(Math.abs(value - exact)).toBeLessThan(5e-5 + Math.exp(Math.abs(exact) - limit));
      });
    });
    fc.assert(property, { seed: 4, numRuns: 40 });
  });
});

it('says of a bit what the closed form does, up to the limit of 29', () => {
  const decoder = ldpcCode([[1, 1, 1]]).open();
  const extrinsic = new Float64Array(3);
  for (const llr of [0.01, 1, 10, 19, 25, 100, Infinity]) {
    decoder.reset();
    decoder.update(Float64Array.of(llr, -llr, 0), extrinsic);
    if (llr < 20) expect(extrinsic[2]).toBeCloseTo(-Math.log(Math.cosh(llr)), 4);
    else expect(Math.abs(extrinsic[2] + Math.min(llr - Math.LN2, 28))).toBeLessThan(0.1);
  }
});

it.each([20, 1e3, Infinity])('mends wrong bits among LLRs of size %d', (size) => {
  const code = nrLdpc({ messageBits: 500, codeBits: 1000 });
  const { message } = receive(randomStream(7), code, 0);
  const llrs = Array.from(code.encode(message), (bit, i) =>
    bit ^ Number(i % 41 === 0) ? -size : size,
  );
  expect([...code.open().decode(llrs)]).toEqual(message);
});

it.each(['sum-product', 'min-sum'] as const)(
  'both engines of %s agree to the last bit',
  (algorithm) => {
    const random = randomStream(5);
    for (const [messageBits, codeBits] of [
      [30, 200],
      [301, 420],
    ]) {
      const code = nrLdpc({ messageBits, codeBits, algorithm, rounds: 6 });
      const decoders = (['wasm', 'plain'] as const).map((engine) => code.open({ engine }));
      for (const ebn0Db of [0, 2, 4, 30]) {
        const { llrs } = receive(random, code, ebn0Db);
        llrs[3] *= Infinity;
        const [tuned, plain] = decoders.map((decoder) => {
          const extrinsic = new Float64Array(codeBits);
          decoder.update(llrs, extrinsic);
          return [extrinsic, decoder.message, decoder.rounds, decoder.isSettled];
        });
        expect(tuned).toEqual(plain);
        expect((tuned[0] as Float64Array).every(Number.isFinite)).toBe(true);
      }
    }
  },
);

it('goes on from one update to the next, until it is reset', () => {
  const decoder = nrLdpc({ messageBits: 500, codeBits: 1000, rounds: 1 }).open();
  const { message, llrs } = receive(
    randomStream(6),
    nrLdpc({ messageBits: 500, codeBits: 1000 }),
    3,
  );
  const first = [...decoder.decode(llrs)];
  expect(decoder.isSettled).toBe(false);
  for (let pass = 0; pass < 20; pass++) decoder.decide(llrs);
  expect(decoder.isSettled).toBe(true);
  expect([...decoder.message]).toEqual(message);
  expect([...decoder.decode(llrs)]).toEqual(first);
});

it('refuses bad input, and warns of unknown options', () => {
  const make = (options: object) => () => ldpcCode([[1, 1, 1]], options);
  expect(make({ algorithm: 'spa' })).toThrow(refusal(/"sum-product" or "min-sum"/));
  expect(make({ scale: 0.8 })).toThrow(refusal(/only with/));
  expect(make({ algorithm: 'min-sum', scale: 0 })).toThrow(refusal(/above 0/));
  expect(make({ rounds: 0 })).toThrow(refusal(/`rounds`/));
  const decoder = make({})().open();
  expect(() => decoder.decode([1, 1])).toThrow(refusal(/takes 3 LLRs, not 2/));
  expect(() => decoder.decode([1, NaN, 1])).toThrow(refusal(/entry 1 is NaN/));
  const warnings: string[] = [];
  const stop = onWarning((message) => warnings.push(message));
  make({ round: 3 })();
  stop();
  expect(warnings).toEqual([expect.stringMatching(/"round".*rounds/)]);
});
