import { complex, type Complex } from '@stc/core';
import {
  binaryCode,
  constructionA,
  cosetLabel,
  cosetLeader,
  linearCode,
  linearDispersion,
  partitionChain,
  shortestVector,
  volume,
} from '@stc/lattice';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const HAMMING = ['01010101', '00110011', '00001111', '11111111'];
const chain = partitionChain([
  ['00000001', '00010000'],
  ['00000101', '00000011'],
  HAMMING.slice(0, 2),
  HAMMING.slice(2),
]);

describe('binary codes and Construction A (Conway and Sloane, chapters 3 to 5)', () => {
  it('counts the weights of the extended Hamming and Golay codes', () => {
    expect(binaryCode(HAMMING).weightDistribution()).toEqual([1, 0, 0, 0, 14, 0, 0, 0, 1]);
    const golay = binaryCode(
      Array.from({ length: 12 }, (_, i) => `${'0'.repeat(i)}101011100011${'0'.repeat(11 - i)}1`),
    );
    expect(golay.weightDistribution().filter(Boolean)).toEqual([1, 759, 2576, 759, 1]);
    expect(golay.minimumDistance()).toBe(8);
  });

  it('encodes, and knows its codewords', () => {
    const code = binaryCode(HAMMING);
    expect(code.encode('1100').join('')).toBe('01100110');
    expect([code.contains('01100110'), code.contains('01100111')]).toEqual([true, false]);
    expect(() => code.encode('11')).toThrow(/4 bits, not 2/);
    expect(() => binaryCode(['110', '011', '101'])).toThrow(/row 3 is zero or a sum/);
  });

  it.each([
    ['E8', HAMMING, 4, 240, 16],
    ['D4', ['1100', '0110', '0011'], 2, 24, 2],
    ['Z3', ['110', '011', '001'], 1, 6, 1],
  ])('builds %s', (_, generator, norm, kissing, cell) => {
    const basis = constructionA(generator);
    expect(shortestVector(basis)).toMatchObject({ norm, kissing });
    expect(volume(basis)).toBeCloseTo(cell, 9);
    expect(constructionA(binaryCode(generator))).toEqual(basis);
  });
});

describe('partitionChain', () => {
  it('splits one level into cosets of another', () => {
    const { labelVectors, sublatticeVectors } = chain.levels(1, 3);
    expect(labelVectors.map((v) => v.join(''))).toEqual([
      '00000101',
      '00000011',
      '01010101',
      '00110011',
    ]);
    expect(sublatticeVectors.map((v) => v.join(''))).toEqual(HAMMING.slice(2));
    expect(chain.levels(2, 2).labelVectors).toEqual([]);
    expect(chain.levels(2, 2).sublatticeVectors).toHaveLength(4);
  });

  it('gives the first vector to the top bit of a label', () => {
    expect(cosetLeader(chain.levels(0, 2), 0b1001).join('')).toBe('00000010');
    expect(cosetLabel(chain.levels(2, 4), [1, 0, 0, 0, 0, 0, 0, 0])).toBeUndefined();
  });

  it('keeps the label of a point that moves by a sublattice vector', () => {
    const basis = constructionA(HAMMING);
    const multiples = fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 8, maxLength: 8 });
    fc.assert(
      fc.property(fc.nat(15), multiples, (label, k) => {
        const point = cosetLeader(chain.levels(0, 2), label).map((x, j) =>
          basis.reduce((sum, row, i) => sum + k[i] * row[j], x),
        );
        expect(cosetLabel(chain.levels(0, 2), point)).toBe(label);
      }),
      { seed: 3 },
    );
  });

  it.each<[unknown, RegExp]>([
    [[['10', '01'], ['11']], /not nested: vector 1 of level 1/],
    [[['00']], /not nested/],
    [[['10'], ['011']], /level 1 has 3 entries, but the first vector has 2/],
    [[['12']], /0s and 1s/],
    [[[[0.5, 1]]], /0s and 1s/],
    [[['1'.repeat(34)]], /limit is 32/],
    [['10', '01'], /list of levels/],
    [[], /list of levels/],
  ])('refuses %j', (levels, message) => {
    expect(() => partitionChain(levels as string[][])).toThrow(message);
  });

  it.each([
    [3, 2],
    [-1, 2],
    [0, 5],
    [0.5, 2],
  ])('refuses the levels %d to %d', (from, to) => {
    expect(() => chain.levels(from, to)).toThrow(/level of a partition must be a whole number/);
  });
});

describe('inner codes', () => {
  it("normalises Alamouti's code by 1/√2, and lays it out by use, then antenna", () => {
    const code = linearCode({
      symbols: 2,
      codeword: ([a, b]) => [
        [a, b.conj().neg()],
        [b, a.conj()],
      ],
    });
    expect(code).toMatchObject({ tx: 2, uses: 2, symbols: 2 });
    expect(code.scale).toBeCloseTo(Math.SQRT1_2, 15);
    const reOfSecond = Array.from(code.dispersion.subarray(16, 24), (x) => x / code.scale);
    expect(reOfSecond).toEqual([0, 0, 1, 0, -1, 0, 0, 0]);
  });

  it('leaves a normalised code exactly as it is', () => {
    const h = Math.SQRT1_2;
    const code = linearDispersion([
      [[h], [h]],
      [[[0, h]], [[0, -h]]],
    ]);
    expect([code.scale, ...code.dispersion]).toEqual([1, h, 0, h, 0, 0, h, 0, -h]);
  });

  it.each<[string, (s: Complex[]) => Complex[][], RegExp]>([
    ['a product', ([a, b]) => [[a, b.plus(a.times(b))]], /not linear/],
    ['an offset', ([a, b]) => [[a.plus(1), b]], /zero codeword/],
    ['a magnitude', ([a, b]) => [[complex(Math.abs(a.re), a.im), b]], /not linear/],
    ['clipping', ([a, b]) => [[complex(Math.min(a.re, 4), a.im), b]], /not linear/],
    ['a lost symbol', ([a]) => [[a, a]], /not one-to-one: what Re s2/],
    ['a sum of symbols', ([a, b]) => [[a.plus(b)]], /not one-to-one/],
    ['a symbol too many', ([a, , c]) => [[a, c]], /row 0, column 1/],
  ])('refuses %s', (_, codeword, message) => {
    expect(() => linearCode({ symbols: 2, codeword })).toThrow(message);
  });

  it('refuses matrices of the wrong number or shape', () => {
    expect(() => linearDispersion([[[1]]])).toThrow(/two dispersion matrices/);
    expect(() => linearDispersion([[[1]], [[1, 2]]])).toThrow(/Im s1 is 1×2/);
    expect(() => linearDispersion(new Array(66).fill([[1]]))).toThrow(/2 to 64/);
  });
});
