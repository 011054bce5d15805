import type { Trellis } from '@stc/core';
import {
  convolutionalCode,
  isCatastrophic,
  poly2trellis,
  ringConvolutional,
  termination,
} from '@stc/trellis';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { randomTrellis, range, refusal, ruleTrellis, seeded } from './support.js';

describe('termination', () => {
  it('of the recursive (7,5) code after the message 100 is 10', () => {
    const sent = convolutionalCode(poly2trellis(3, [7, 5], 7)).encode([1, 0, 0]);
    expect(sent.filter((_, i) => i % 2 === 0).join('')).toBe('10010');
  });

  it('of a feedforward code is zeros for its longest delay', () => {
    const trellis = ringConvolutional(4, [
      ['310', '001'],
      ['30', '13'],
    ]);
    const tail = termination(trellis);
    expect(tail.length).toBe(2);
    expect(range(trellis.states).map((state) => tail.input(2, state))).toEqual(Array(64).fill(0));
    expect(tail.input(1, 63)).toBe(-1);
  });

  it('is the shortest that brute force finds, or is refused where there is none', () => {
    const seen = new Set<string>();
    const property = fc.property(fc.nat(), (seed) => {
      const trellis = randomTrellis(seeded(seed));
      const { inputs, next } = trellis;
      const after = (from: number[]): number[] => [
        ...new Set(from.flatMap((s) => [...next.subarray(s * inputs, (s + 1) * inputs)])),
      ];
      const reachable = range(6).reduce((found) => [...new Set([...found, ...after(found)])], [0]);
      const reaches = (n: number, from: number): boolean =>
        range(n).reduce(after, [from]).includes(0);
      if (!reachable.every((s) => range(6).some((n) => reaches(n, s)))) {
        seen.add('none');
        expect(() => termination(trellis)).toThrow(refusal(/no tail/));
        return;
      }
      // Every period of up to 6 states divides 120, and by then the paths have spread all they can.
      const startsOf = (n: number): number[] => range(120 - n).reduce(after, [0]);
      const shortest = range(30).find((n) => startsOf(n).every((s) => reaches(n, s)))!;
      const period = 1 + range(6).findIndex((k) => reaches(121 + k, 0));
      seen.add(period > 1 ? 'periodic' : reaches(1, 0) ? 'resting' : 'punctual');
      const tail = termination(trellis);
      expect(tail).toMatchObject({ length: shortest, period });
      for (let state of startsOf(shortest)) {
        for (let left = shortest; left > 0; left--) {
          state = next[state * inputs + tail.input(left, state)];
        }
        expect(state).toBe(0);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
    expect(seen.size).toBe(4);
  });

  it('closes a time-varying code, on frames that are a multiple of its period', () => {
    // The (7,5) code in states 0 to 3, and the (5,7) code in states 4 to 7, take turns.
    const halves = [poly2trellis(3, [7, 5]), poly2trellis(3, [5, 7])];
    const code = convolutionalCode(
      ruleTrellis(
        8,
        2,
        (s, i) => halves[0].next[2 * (s & 3) + i] + (s & 4 ? 0 : 4),
        (s, i) => halves[s >> 2].label[2 * (s & 3) + i],
      ),
    );
    const sent = code.encode([1, 0, 0, 1]);
    expect(sent.join('')).toBe('110111111011');
    expect([...code.decode(Array.from(sent, (bit) => 1 - 2 * bit))]).toEqual([1, 0, 0, 1]);
    expect(() => code.encode([1, 0, 1])).toThrow(refusal(/multiple of 2 steps, not 5/));
    expect(() => code.decode(Array(10).fill(1))).toThrow(refusal(/multiple of 2 steps, not 5/));
  });
});

describe('isCatastrophic', () => {
  /** Over GF(2), with polynomials as bits. */
  function gcd(a: number, b: number): number {
    if (b === 0) return a;
    while (Math.clz32(a) <= Math.clz32(b)) a ^= b << (Math.clz32(b) - Math.clz32(a));
    return gcd(b, a);
  }

  /** Other names for the labels hide the linearity, and change nothing else. */
  const disguised = (trellis: Trellis): Trellis => ({
    ...trellis,
    label: trellis.label.map((label) => (label + 1) % trellis.labels),
  });

  it('follows Massey and Sain, 1968: a common factor other than a delay', () => {
    for (let a = 1; a < 32; a++) {
      for (let b = 1; b <= a; b++) {
        const trellis = poly2trellis(5, [a.toString(8), b.toString(8)]);
        const expected = !Number.isInteger(Math.log2(gcd(a, b)));
        expect([isCatastrophic(trellis), isCatastrophic(disguised(trellis))]).toEqual([
          expected,
          expected,
        ]);
      }
    }
  });

  it('clears systematic recursive encoders, even with a common factor', () => {
    expect(isCatastrophic(poly2trellis(3, [5, 6], 5))).toBe(false);
    expect(isCatastrophic(disguised(poly2trellis(3, [5, 6], 5)))).toBe(false);
  });

  it('knows zero divisors: over Z4 a constant 2 vanishes in (1 + D, 2)', () => {
    expect(isCatastrophic(ringConvolutional(4, ['1+D', '2']))).toBe(true);
    expect(isCatastrophic(ringConvolutional(4, ['D', 'D^2', '1+D^2']))).toBe(false);
  });

  it('counts parallel branches with one label', () => {
    expect(
      isCatastrophic(
        ruleTrellis(
          1,
          3,
          () => 0,
          (_, input) => Math.min(input, 1),
        ),
      ),
    ).toBe(true);
  });

  it('judges a large linear code, and refuses a large nonlinear one', () => {
    const large = poly2trellis(15, [46321, 51271, 70535, 63667, 73277, 76513]);
    expect(isCatastrophic(large)).toBe(false);
    expect(() => isCatastrophic(disguised(large))).toThrow(refusal(/too many pairs/));
  });
});
