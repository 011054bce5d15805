import { readdirSync, readFileSync } from 'node:fs';
import { randomStream, unpackBits } from '@stc/core';
import { ldpcCode, nrLdpc, parseAlist, parseQc } from '@stc/ldpc';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allWords, below, randomBits, range, refusal, satisfies } from './support.js';

describe('the 5G NR code', () => {
  it("gives the bits of Sionna's reference matrices", () => {
    const { cases } = JSON.parse(
      readFileSync(new URL('fixtures/nr-ldpc.json', import.meta.url), 'utf8'),
    );
    expect(cases.length).toBeGreaterThan(10);
    for (const { k, n, message, codeword } of cases) {
      const [bits, sent] = [
        [message, k],
        [codeword, n],
      ].map(([hex, count]) => unpackBits(Buffer.from(hex, 'hex'), count));
      expect(nrLdpc({ messageBits: k, codeBits: n }).encode(bits).join('')).toBe(sent.join(''));
    }
  });

  it('decodes what it encodes at any length and rate, repeated bits too', () => {
    const size = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 41, max: 900 }));
    const property = fc.property(size, fc.integer({ min: 12, max: 70 }), (messageBits, tenths) => {
      const code = nrLdpc({ messageBits, codeBits: Math.ceil((messageBits * tenths) / 10) + 12 });
      const message = randomBits(randomStream(tenths), messageBits);
      const sent = code.encode(message);
      expect([...code.open().decode(Array.from(sent, (bit) => 9 - 18 * bit))]).toEqual(message);
      const decoder = code.open();
      expect(decoder.accept(sent)).toBe(true);
      expect([...decoder.message]).toEqual(message);
      sent[sent.length - 1] ^= 1;
      expect(decoder.accept(sent)).toBe(false);
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it.each([
    [8449, 20_000, /at most 8448/],
    [4000, 16_000, /3840.*`baseGraph` 1/],
    [100, 100, /`codeBits` must be .* from 101/],
    [0, 100, /`messageBits`/],
    [100, 2 ** 21, /to 1048576/],
  ])('refuses %i bits in %i', (messageBits, codeBits, words) => {
    expect(() => nrLdpc({ messageBits, codeBits })).toThrow(refusal(words));
  });

  it('names the least length that it can decode', () => {
    const open = (codeBits: number) => () => nrLdpc({ messageBits: 1000, codeBits }).open();
    expect(open(1001)).toThrow(refusal(/even without noise.*at least 1026/));
    expect(open(1025)).toThrow(refusal(/even without noise/));
    expect(open(1026)).not.toThrow();
  });
});

it('encodes just the words of any matrix, whatever its rank', () => {
  const property = fc.property(fc.nat(), (seed) => {
    const random = randomStream(seed);
    const columns = 2 + below(random, 9);
    const rows = range(1 + below(random, columns)).map(() => randomBits(random, columns));
    rows.push(rows[0].map((bit, i) => bit ^ rows.at(-1)![i]));
    const checks = rows.map((row) => range(columns).filter((column) => row[column]));
    const words = allWords({ columns, checks });
    if (words.length === 1) {
      expect(() => ldpcCode(rows)).toThrow(refusal(/no message bit/));
      return;
    }
    const { messageBits, messageColumns, encode } = ldpcCode(rows);
    expect(2 ** messageBits).toBe(words.length);
    const encoded = words.map((word) =>
      encode(Array.from(messageColumns, (i) => word[i])).join(''),
    );
    expect(encoded).toEqual(words.map((word) => word.join('')));
  });
  fc.assert(property, { seed: 2 });
});

it.skipIf(!process.env.STC_PUBLIC_DATA)("encodes words that satisfy AFF3CT's matrices", () => {
  const folder = `${process.env.STC_PUBLIC_DATA}/outer-codes`;
  const sizes = readdirSync(folder)
    .filter((name) => /\.(alist|qc)$/.test(name))
    .map((name) => {
      const matrix = (name.endsWith('.qc') ? parseQc : parseAlist)(
        readFileSync(`${folder}/${name}`, 'utf8'),
      );
      const [whole, code] = [ldpcCode({ ...matrix, punctured: [] }), ldpcCode(matrix)];
      const message = randomBits(randomStream(3), code.messageBits);
      expect(satisfies(matrix, whole.encode(message))).toBe(true);
      expect([
        ...code.open().decode(Array.from(code.encode(message), (bit) => 9 - 18 * bit)),
      ]).toEqual(message);
      return `${code.messageBits}/${code.codeBits}`;
    });
  expect(sizes).toEqual(['4096/8192', '64/128', '504/1008', '540/648', '288/576']);
});

it.each([
  [undefined, /not a parity-check matrix/],
  ['3 1', /parseAlist/],
  [
    [
      [1, 1, 0],
      [1, 1],
    ],
    /Row 1 has 2 entries/,
  ],
  [[[0, 1, 2]], /neither 0 nor 1/],
  [{ columns: 3, checks: [[1, 3]] }, /check 0 .* from 0 to 2, not 3/],
  [{ columns: 3, checks: [[1, 1]] }, /twice/],
  [{ columns: 2 ** 30, checks: [[1]] }, /to 1048576/],
  [{ columns: 3, checks: [[0, 1, 2]], punctured: [0, 1] }, /cannot recover 2 of the 2.*first 1/],
])('refuses the matrix %j', (matrix, words) => {
  expect(() => ldpcCode(matrix as never)).toThrow(refusal(words));
});

it('refuses a wrong message', () => {
  const { encode } = ldpcCode([[1, 1, 1]]);
  expect(() => encode([1])).toThrow(refusal(/2 bits, not 1/));
  expect(() => encode([1, 2])).toThrow(refusal(/entry 1 is 2/));
});
