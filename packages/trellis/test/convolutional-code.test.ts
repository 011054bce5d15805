import { convolutionalCode, poly2trellis, ringConvolutional } from '@stc/trellis';
import { describe, expect, it } from 'vitest';
import { below, bitsOf, fixture, range, refusal, seeded } from './support.js';

interface Case {
  constraintLength: number;
  generators: string[];
  input: string;
  encoded: string;
  soft: number[];
  decoded: string;
}

it.each(['wasm', 'plain'] as const)('encodes and decodes as IT++ does (%s)', (engine) => {
  const { cases } = fixture<{ cases: Case[] }>('conv.json');
  expect(cases).toHaveLength(77);
  for (const { constraintLength, generators, input, encoded, soft, decoded } of cases) {
    const code = convolutionalCode(poly2trellis(constraintLength, generators), { engine });
    expect(code.encode(bitsOf(input)).join('')).toBe(encoded);
    expect(code.decode(soft).join('')).toBe(decoded);
    const llrs = code.posteriors(soft, { algorithm: 'max-log' });
    expect(Array.from(llrs, (llr) => Number(llr < 0)).join('')).toBe(decoded);
  }
});

describe.each([
  ['recursive', poly2trellis(4, [13, 15], 13), true],
  [
    'two-input',
    poly2trellis(
      [3, 2],
      [
        [7, 5, 0],
        [0, 1, 3],
      ],
    ),
    true,
  ],
  ['unterminated', poly2trellis(3, [7, 5]), false],
])('a %s code', (_, trellis, tail) => {
  const code = convolutionalCode(trellis, { tail });
  const messages = range(64).map((n) => bitsOf(n.toString(2).padStart(6, '0')));
  const dot = (bits: ArrayLike<number>, llrs: Float64Array): number =>
    llrs.reduce((sum, llr, i) => sum + llr * bits[i], 0);

  it('decodes as brute force over all messages does', () => {
    const random = seeded(8);
    const llrs = new Float64Array(code.encode(messages[0]).length);
    const priors = new Float64Array(6);
    for (let trial = 0; trial < 30; trial++) {
      random.fillNormal(llrs, 2);
      random.fillNormal(priors);
      const costs = messages.map((message) => dot(code.encode(message), llrs));
      expect([...code.decode(llrs)]).toEqual(messages[costs.indexOf(Math.min(...costs))]);
      const mass = (i: number, bit: number): number =>
        messages.reduce(
          (s, m, n) => s + (m[i] === bit ? Math.exp(-costs[n] - dot(m, priors)) : 0),
          0,
        );
      expect([...code.posteriors(llrs, { priors })]).toEqual(
        range(6).map((i) => expect.closeTo(Math.log(mass(i, 0) / mass(i, 1)), 9)),
      );
    }
  });

  it('takes infinite LLRs, and messages of changing length', () => {
    const random = seeded(9);
    for (const length of [20, 0, 8]) {
      const message = range(length).map(() => below(random, 2));
      const llrs = Array.from(
        code.encode(message),
        (bit, i) => (1 - 2 * bit) * (i % 3 ? 1 : Infinity),
      );
      expect([...code.decode(llrs)]).toEqual(message);
      expect(Array.from(code.posteriors(llrs), Math.sign)).toEqual(
        message.map((bit) => 1 - 2 * bit),
      );
    }
  });
});

it('refuses bad input', () => {
  const code = convolutionalCode(poly2trellis(3, [7, 5]));
  expect(() => code.encode([0, 2])).toThrow(refusal(/entry 1 is 2/));
  expect(() => code.encode('01' as never)).toThrow(refusal(/list of numbers/));
  expect(() => code.decode([1, 1, 1, 1, 1])).toThrow(refusal(/5 soft values.*steps of 2/));
  expect(() => code.decode([1, 1])).toThrow(refusal(/tail alone has 4/));
  expect(() => code.decode([1, NaN, 1, 1])).toThrow(refusal(/entry 1 is NaN/));
  expect(() => code.posteriors([1, 1, 1, 1], { priors: [1] })).toThrow(refusal(/priors/));
  expect(() => code.posteriors([], { algorithm: 'map' as never })).toThrow(refusal(/log-map/));
  expect(() => convolutionalCode(ringConvolutional(3, ['1+D']))).toThrow(refusal(/has 3/));
});
