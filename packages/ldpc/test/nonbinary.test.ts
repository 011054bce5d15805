import { createHash } from 'node:crypto';
import { InputError, randomStream } from '@stc/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nonbinaryLdpc, type NonbinaryLdpcCode, type NonbinaryLdpcOptions } from '../src/index.js';
import { galoisField, ListDecoder } from '../src/internal/index.js';

const ENGINES = ['wasm', 'plain'] as const;
const range = (length: number): number[] => [...Array(length).keys()];

/** The Conway polynomials of degree 2 to 8, by their exponents. */
const CONWAY = [[2, 1, 0], [3, 1, 0], [4, 1, 0], [5, 2, 0], [6, 4, 3, 1, 0], [7, 1, 0], [8, 4, 3, 2, 0]]; // prettier-ignore

/** Long multiplication, and then long division. */
function times(bits: number, a: number, b: number): number {
  let product = 0;
  for (let k = 0; k < bits; k++) if ((b >> k) & 1) product ^= a << k;
  for (let k = bits - 2; k >= 0; k--) {
    if (product >> (bits + k)) for (const power of CONWAY[bits - 2]) product ^= 1 << (power + k);
  }
  return product;
}

const meetsChecks = ({ field, checks }: NonbinaryLdpcCode, word: Uint8Array): boolean =>
  checks.every(
    ({ symbols, coefficients }) =>
      symbols.reduce((sum, s, k) => sum ^ times(field.bits, coefficients[k], word[s]), 0) === 0,
  );

function allCodewords(code: NonbinaryLdpcCode): Uint8Array[] {
  const { bits, size } = code.field;
  const places = range(code.messagePlaces.length);
  return range(size ** places.length).map((n) =>
    code.encode(places.map((k) => (n >> (k * bits)) % size)),
  );
}

/** Joins groups of symbols and checks edge by edge, and looks for an edge that joins nothing new. */
function hasCycle({ length, checks }: NonbinaryLdpcCode, group = 1): boolean {
  const parents = range(length + checks.length);
  const root = (node: number): number => (parents[node] === node ? node : root(parents[node]));
  return checks.some(({ symbols }, check) =>
    symbols.some((symbol) => {
      const [a, b] = [root(Math.floor(symbol / group)), root(length + check)];
      parents[a] = b;
      return a === b;
    }),
  );
}

/** The likelihoods of a word whose bits were sent as ±1 through Gaussian noise. */
function overAwgn(code: NonbinaryLdpcCode, word: Uint8Array, ebn0Db: number, seed: number) {
  const { bits, size } = code.field;
  const n0 = code.length / code.messagePlaces.length / 10 ** (ebn0Db / 10);
  const noise = new Float64Array(word.length * bits);
  randomStream(seed).fillNormal(noise, Math.sqrt(n0 / 2));
  return Float64Array.from({ length: word.length * size }, (_, at) => {
    const symbol = Math.floor(at / size);
    let distance = 0;
    for (let k = 0; k < bits; k++) {
      const step = ((word[symbol] >> k) & 1) - ((at >> k) & 1);
      distance += (2 * step + noise[symbol * bits + k]) ** 2;
    }
    return Math.exp(-distance / n0);
  });
}

function someMessage({ field, messagePlaces }: NonbinaryLdpcCode, seed: number): Uint8Array {
  const message = new Uint8Array(messagePlaces.length);
  randomStream(seed).fillBytes(message);
  return message.map((byte) => byte % field.size);
}

test.each([2, 3, 4, 5, 6, 7, 8])('GF(2^%i) multiplies as polynomials do', (bits) => {
  const { size, products, inverses } = galoisField(bits);
  expect(products.every((p, at) => p === times(bits, at >> bits, at % size))).toBe(true);
  expect(inverses.every((inverse, a) => a === 0 || times(bits, a, inverse) === 1)).toBe(true);
});

describe('the construction', () => {
  test('has the degrees asked for, and encodes words that hold the message and meet every check', () => {
    const options = fc.record({
      fieldBits: fc.integer({ min: 2, max: 8 }),
      checks: fc.integer({ min: 9, max: 20 }),
      degrees: fc.constantFrom([2], [1], [2, 3], [1, 2, 0], [3, 1], [2, 2, 1]),
      group: fc.constantFrom(1, 2, 3),
      seed: fc.nat(),
    });
    const property = fc.property(options, (given) => {
      const code = nonbinaryLdpc({ ...given, length: 42 });
      const degreeOf = (s: number) => code.checks.filter((c) => c.symbols.includes(s)).length;
      const { degrees } = given;
      expect(range(42).map(degreeOf)).toEqual(range(42).map((s) => degrees[s % degrees.length]));
      expect(code.checks.flatMap((check) => check.coefficients)).not.toContain(0);
      const message = someMessage(code, given.seed);
      const word = code.encode(message);
      expect(message).toHaveLength(42 - given.checks);
      expect(Uint8Array.from(code.messagePlaces, (place) => word[place])).toEqual(message);
      expect(meetsChecks(code, word)).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test('has full rank, even where a third of all rings of parity symbols would be singular', () => {
    for (const seed of range(12)) {
      const code = nonbinaryLdpc({ fieldBits: 2, length: 5, checks: 3, seed });
      const words = range(4 ** 5).map((n) => Uint8Array.from(range(5), (k) => (n >> (2 * k)) & 3));
      expect(words.filter((word) => meetsChecks(code, word))).toHaveLength(4 ** 2);
    }
  });

  test('lets no two groups share two checks, where there is room', () => {
    const shape = { fieldBits: 8, length: 260, checks: 65, degrees: [1, 1], group: 2 };
    const { checks } = nonbinaryLdpc(shape);
    const checksOf = (group: number) =>
      range(65).filter((k) => checks[k].symbols.some((symbol) => symbol >> 1 === group));
    expect(new Set(range(130).map((group) => checksOf(group).join())).size).toBe(130);
  });

  // Stored descriptions name a code by its seed, so this digest must never change.
  test('is the same in every release', () => {
    const codes = [[2], [2, 3], [1, 2, 1]].map((degrees) =>
      nonbinaryLdpc({ fieldBits: 6, length: 600, checks: 250, degrees, group: degrees.length }),
    );
    const text = JSON.stringify(codes.map(({ checks }) => checks));
    expect(createHash('sha256').update(text).digest('hex').slice(0, 16)).toMatchInlineSnapshot(
      `"dd9bed937bdbe494"`,
    );
  });
});

describe.each(ENGINES)('on a graph without cycles, the %s engine', (engine) => {
  test.each([
    { fieldBits: 2, checks: 4, degrees: [1, 3, 1, 1, 2, 1, 1, 1] },
    { fieldBits: 3, checks: 3, degrees: [1, 1, 2, 1, 2, 1, 1] },
    ...[4, 5, 6, 7, 8].map((fieldBits) => ({ fieldBits, checks: 2, degrees: [1, 2, 1, 1] })),
  ])('gives the marginals of brute force over GF(2^$fieldBits)', (options) => {
    const code = range(20)
      .map((seed) => nonbinaryLdpc({ ...options, length: options.degrees.length, seed }))
      .find((candidate) => !hasCycle(candidate))!;
    const { size } = code.field;
    const likelihoods = overAwgn(code, code.encode(someMessage(code, 1)), -3, 2);
    const expected = new Float64Array(likelihoods.length);
    let total = 0;
    for (const word of allCodewords(code)) {
      const weight = word.reduce((product, value, s) => product * likelihoods[s * size + value], 1);
      word.forEach((value, s) => (expected[s * size + value] += weight));
      total += weight;
    }
    const marginals = code.open({ engine, rounds: 8 }).marginals(likelihoods);
    const gaps = marginals.map((p, at) => Math.abs(p - expected[at] / total));
    expect(Math.max(...gaps)).toBeLessThan(1e-4);
  });

  test('gives the marginals of groups with lists, given a group that is held', () => {
    const shape = {
      fieldBits: 2,
      length: 8,
      checks: 3,
      degrees: [1, 1, 1, 1, 0, 1, 1, 0],
      group: 2,
    };
    const code = range(20)
      .map((seed) => nonbinaryLdpc({ ...shape, seed }))
      .find((candidate) => !hasCycle(candidate, 2))!;
    const random = randomStream(3);
    // Each list lacks the labels from 13 on, and the last group is held at 6.
    const weights = range(3).map(() => range(16).map((k) => (k < 13 ? random.uniform() : 0)));
    const expected = range(3).map(() => new Float64Array(16));
    for (const word of allCodewords(code)) {
      const labels = range(4).map((g) => 4 * word[2 * g] + word[2 * g + 1]);
      const weight = weights.reduce((all, own, g) => all * own[labels[g]], Number(labels[3] === 6));
      expected.forEach((sums, g) => (sums[labels[g]] += weight));
    }

    const lists = new ListDecoder(
      { ...code, nodes: 4, group: 2 },
      { capacity: 13, entries: 39 },
      engine,
    );
    lists.hold(Int32Array.of(9, 2, 15, 6));
    weights.forEach((own, g) => {
      lists.labels.set(range(13));
      lists.weights.set(own.slice(0, 13), lists.used);
      lists.takeList(g, 13);
    });
    for (const visit of range(15)) lists.visit(visit % 3);
    const shares = (values: Float32Array | Float64Array): number[] =>
      [...values.subarray(0, 13)].map((value, _, all) => value / all.reduce((a, b) => a + b));
    for (const g of range(3)) {
      lists.visit(g);
      expect(shares(lists.beliefs)).toEqual(shares(expected[g]).map((p) => expect.closeTo(p, 5)));
    }
  });
});

describe('a code of 576 bits and rate 1/2 over GF(64)', () => {
  const code = nonbinaryLdpc({ fieldBits: 6, length: 96, checks: 48 });

  // The capacity is reached at 0.19 dB, and at 2.5 dB one bit in eleven arrives wrong.
  test('decodes at 2.5 dB, and says that it has failed at −1 dB', () => {
    const decoder = code.open();
    for (const seed of range(20)) {
      const message = someMessage(code, seed);
      const decode = (db: number) => decoder.decode(overAwgn(code, code.encode(message), db, seed));
      expect(decode(2.5)).toMatchObject({ message, isSettled: true });
      if (seed < 3) expect(decode(-1)).toMatchObject({ isSettled: false, rounds: 50 });
    }
  });

  test('has the same marginals on both engines, bit for bit', () => {
    const likelihoods = overAwgn(code, code.encode(someMessage(code, 1)), 0.5, 1);
    const [tuned, plain] = ENGINES.map((engine) => code.open({ engine }).marginals(likelihoods));
    expect(tuned).toEqual(plain);
  });

  test('refuses messages and likelihoods that do not suit it', () => {
    expect(() => code.encode([1, 2])).toThrow('48 symbols, not 2');
    expect(() => code.encode(Array(48).fill(64))).toThrow(InputError);
    expect(() => code.open().decode([1])).toThrow('6144 in all');
    for (const value of [-1, 0, NaN, Infinity]) {
      expect(() => code.open().decode(Array(6144).fill(value))).toThrow('symbol 0');
    }
  });
});

test.each<[Partial<NonbinaryLdpcOptions>, string]>([
  [{ fieldBits: 9 }, '`fieldBits`'],
  [{ length: 1e9 }, '`length`'],
  [{ checks: 13 }, '`checks`'],
  [{ degrees: [3] }, 'needs a parity symbol of degree 1 or 2'],
  [{ degrees: [2, 7] }, 'the code has only 6'],
  [{ degrees: [] }, '`degrees` must be a list'],
  [{ group: 5 }, 'a multiple of `group`'],
])('refuses %j', (change, words) => {
  expect(() => nonbinaryLdpc({ fieldBits: 4, length: 12, checks: 6, ...change })).toThrow(words);
});
