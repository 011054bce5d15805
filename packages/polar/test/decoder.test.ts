import { randomStream, type OuterCode } from '@stc/core';
import { nrPolar, polarCode, reliabilityOrder, type PolarOptions } from '@stc/polar';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { noisyFrame } from './support.js';

const ENGINES = ['wasm', 'plain'] as const;
const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);
const bitsOf = (value: number, count: number): number[] => upTo(count).map((i) => (value >> i) & 1);
const cost = (word: ArrayLike<number>, llrs: Float64Array): number =>
  llrs.reduce((sum, llr, i) => sum + word[i] * llr, 0);

/** Every word of a code, the likeliest first. */
const ranked = (code: OuterCode, llrs: Float64Array) =>
  upTo(2 ** code.messageBits)
    .map((value) => bitsOf(value, code.messageBits))
    .map((message) => ({ message, word: code.encode(message) }))
    .map((each) => ({ ...each, cost: cost(each.word, llrs) }))
    .sort((a, b) => a.cost - b.cost);

/** Frozen sets of any shape that leave from `least` to `most` inputs free. */
const frozenSets = (heights: number[], least: number, most: number) =>
  fc.constantFrom(...heights).chain((height) => {
    const length = 2 ** height;
    const size = { minLength: Math.max(length - most, 0), maxLength: length - least };
    return fc.subarray(upTo(length), size).map((frozen) => ({ length, frozen }));
  });

describe('a polar code', () => {
  it('of the right frozen set is the Reed-Muller code (8, 4)', () => {
    const code = polarCode({ length: 8, frozen: [0, 1, 2, 4] });
    const rows = upTo(4).map((i) => code.encode(bitsOf(1 << i, 4)).join(''));
    expect(rows).toEqual(['11110000', '11001100', '10101010', '11111111']);
    expect(code.open().status).toBeUndefined();
  });

  it.each([
    [{ length: 12, frozen: [] }, /power of 2/],
    [{ length: 2 ** 16, frozen: [] }, /to 32768/],
    [{ length: 8 }, /must be a list/],
    [{ length: 8, frozen: [8] }, /from 0 to 7, not 8/],
    [{ length: 4, frozen: [1, 1, 0, 0] }, /twice.*no mask/],
    [{ length: 8, frozen: [0, 1], crc: 'CRC6' }, /none is left/],
    [{ length: 64, frozen: [0], crc: 'CRC12' }, /Unknown CRC/],
  ])('refuses %j', (options, cause) => {
    expect(() => polarCode(options as PolarOptions)).toThrow(cause);
  });

  it('refuses what are not its bits or LLRs', () => {
    const code = polarCode({ length: 4, frozen: [0, 1] });
    expect(() => code.encode([1])).toThrow(/2 message bits, not 1/);
    expect(() => code.encode([1, 256])).toThrow(/entry 1 is 256/);
    expect(() => code.open().decode([1, 2, 3])).toThrow(/4 LLRs, not 3/);
    expect(() => code.open().decode([1, 2, NaN, 4])).toThrow(/entry 2 is NaN/);
  });
});

describe.each(ENGINES)('list decoding in %s', (engine) => {
  it('equals brute force when the list is as large as the code, in its soft values too', () => {
    const random = randomStream(1);
    const property = fc.property(frozenSets([1, 2, 3, 4, 6], 1, 5), ({ length, frozen }) => {
      const code = polarCode({ length, frozen, list: 2 ** (length - frozen.length) });
      const { llrs } = noisyFrame(code, random, 4);
      const words = ranked(code, llrs);
      const [decoder, extrinsic] = [code.open({ engine }), new Float64Array(length)];
      decoder.update(llrs, extrinsic);
      expect([...decoder.message]).toEqual(words[0].message);
      for (const i of upTo(length)) {
        const [zero, one] = [0, 1].map((bit) => words.find(({ word }) => word[i] === bit));
        if (one) expect(llrs[i] + extrinsic[i]).toBeCloseTo(one.cost - zero!.cost, 3);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('keeps the paths that a search of all words would keep', () => {
    // The metric of a path is the cost of the best word that begins with it, frozen inputs or not.
    const random = randomStream(2);
    const all = polarCode({ length: 8, frozen: [] });
    const lists = fc.integer({ min: 1, max: 7 });
    const property = fc.property(frozenSets([3], 2, 8), lists, ({ length, frozen }, list) => {
      const code = polarCode({ length, frozen, list });
      const { llrs } = noisyFrame(code, random, 3);
      let words = ranked(all, llrs);
      for (const i of upTo(length)) {
        const start = ({ message }: { message: number[] }): string =>
          message.slice(0, i + 1).join();
        if (frozen.includes(i)) words = words.filter(({ message }) => message[i] === 0);
        const kept = [...new Set(words.map(start))].slice(0, list);
        words = words.filter((word) => kept.includes(start(word)));
      }
      expect(code.encode(code.open({ engine }).decode(llrs))).toEqual(words[0].word);
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
  });

  it('finds the likeliest word whose CRC holds, whenever it says that one does', () => {
    const frozen = reliabilityOrder(32).slice(0, 25);
    const code = polarCode({ length: 32, frozen, crc: 'CRC6', list: 32 });
    const [decoder, random] = [code.open({ engine }), randomStream(3)];
    let verified = 0;
    for (let frame = 0; frame < 100; frame++) {
      const { llrs } = noisyFrame(code, random, 2);
      decoder.decide(llrs);
      if (decoder.status === 'failed') continue;
      verified++;
      expect([...decoder.message]).toEqual(ranked(code, llrs)[0].message);
    }
    expect(verified).toBeGreaterThan(90);
  });
});

describe('the two engines', () => {
  const expectSame = (code: OuterCode, llrs: Float64Array): void => {
    const [tuned, plain] = ENGINES.map((engine) => {
      const [decoder, extrinsic] = [code.open({ engine }), new Float64Array(code.codeBits)];
      decoder.update(llrs.toReversed(), extrinsic);
      decoder.update(llrs, extrinsic);
      return [decoder.message.join(), decoder.status, extrinsic.join()];
    });
    expect(tuned).toEqual(plain);
  };
  const random = randomStream(4);
  const lists = fc.integer({ min: 1, max: 32 });
  // Whole numbers make ties, and zeros.
  const frameOf = (code: OuterCode, isRounded: boolean): Float64Array =>
    noisyFrame(code, random, 0.8).llrs.map((llr) => (isRounded ? Math.round(llr) : llr));

  it('agree on any frozen set', () => {
    const sets = frozenSets([1, 2, 3, 5, 7], 1, 128);
    const property = fc.property(sets, lists, fc.boolean(), (set, list, isRounded) => {
      const code = polarCode({ ...set, list });
      expectSame(code, frameOf(code, isRounded));
    });
    fc.assert(property, { seed: 3, numRuns: 80 });
  });

  it("agree on 5G's codes", () => {
    const sizes = fc.tuple(fc.constantFrom(12, 19, 20, 64, 128), fc.integer({ min: 11, max: 260 }));
    const property = fc.property(sizes, lists, fc.boolean(), ([bits, more], list, isRounded) => {
      const code = nrPolar({ messageBits: bits, codeBits: bits + more, list });
      expectSame(code, frameOf(code, isRounded));
    });
    fc.assert(property, { seed: 4, numRuns: 60 });
  });
});
