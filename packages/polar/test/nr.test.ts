import { readFileSync } from 'node:fs';
import { isInputError, randomStream } from '@stc/core';
import { nrPolar, type NrPolarOptions, type PolarCode } from '@stc/polar';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { noisyFrame, randomBits } from './support.js';

interface Vector extends Pick<PolarCode, 'motherLength' | 'informationSet' | 'parityCheckSet'> {
  link: 'uplink' | 'downlink';
  k: number;
  n: number;
  message: string;
  codeword: string;
}

const { cases }: { cases: Vector[] } = JSON.parse(
  readFileSync(new URL('fixtures/nr-polar.json', import.meta.url), 'utf8'),
);

describe("5G's polar codes", () => {
  it.each(cases)('give the word of srsRAN: $link, $k in $n, $rateMatching', (expected) => {
    const code = nrPolar({ messageBits: expected.k, codeBits: expected.n, link: expected.link });
    const { motherLength, informationSet, parityCheckSet } = expected;
    expect(code).toMatchObject({ motherLength, informationSet, parityCheckSet });
    expect(code.encode(Array.from(expected.message, Number)).join('')).toBe(expected.codeword);
    const decoder = code.open();
    const llrs = Array.from(expected.codeword, (bit) => (bit === '0' ? Infinity : -Infinity));
    expect(decoder.decode(llrs).join('')).toBe(expected.message);
    expect(decoder.status).toBe('verified');
  });

  it('decode a clean word at any size that they accept', () => {
    const random = randomStream(1);
    const sizes = fc.record({
      link: fc.constantFrom('uplink', 'downlink'),
      messageBits: fc.oneof(fc.integer({ min: 12, max: 22 }), fc.integer({ min: 12, max: 140 })),
      spare: fc.oneof(fc.nat(60), fc.nat(1500)),
    });
    const property = fc.property(sizes, ({ link, messageBits, spare }) => {
      const checks = link === 'downlink' ? 24 : messageBits < 20 ? 9 : 11;
      const code = nrPolar({ link, messageBits, codeBits: messageBits + checks + spare, list: 1 });
      const message = randomBits(random, messageBits);
      const llrs = Array.from(code.encode(message), (bit) => 1 - 2 * bit);
      expect(code.informationSet).toHaveLength(messageBits + checks);
      expect(code.open().decode(llrs)).toEqual(message);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('say whether the CRC holds', () => {
    // A wrong list of 8 passes a CRC of 11 bits with a chance of at most 8/2048: among fewer than
    // 300 wrong frames, more than 6 do so with a chance below 1e-3.
    const code = nrPolar({ messageBits: 64, codeBits: 128 });
    const [decoder, random] = [code.open(), randomStream(2)];
    expect(decoder.status).toBe('failed');
    const counts = {
      'right verified': 0,
      'right failed': 0,
      'wrong verified': 0,
      'wrong failed': 0,
    };
    for (let frame = 0; frame < 600; frame++) {
      const { message, llrs } = noisyFrame(code, random, 0.75);
      const isRight = decoder.decode(llrs).join() === message.join();
      counts[`${isRight ? 'right' : 'wrong'} ${decoder.status!}`]++;
      expect(decoder.isSettled).toBe(decoder.status === 'verified');
    }
    expect(counts['right verified']).toBeGreaterThan(300);
    expect(counts['wrong failed']).toBeGreaterThan(50);
    expect(counts['wrong verified']).toBeLessThanOrEqual(6);
  });

  it('keep a definition with every default', () => {
    const sizes = { messageBits: 40, codeBits: 108 };
    const code = nrPolar(sizes);
    expect(code.definition).toEqual({ code: 'nr-polar', ...sizes, link: 'uplink', list: 8 });
    expect({ ...code }.definition).toBeUndefined();
  });

  it.each([
    [{ messageBits: 11, codeBits: 64 }, /uplink.*`messageBits`.*from 12/],
    [{ messageBits: 141, codeBits: 400, link: 'downlink' }, /downlink.*from 12 to 140, not 141/],
    [{ messageBits: 360, codeBits: 1088 }, /segmentation/],
    [{ messageBits: 1013, codeBits: 1080 }, /segmentation/],
    [{ messageBits: 1707, codeBits: 4000 }, /up to 1012/],
    [{ messageBits: 100, codeBits: 8193 }, /`codeBits`.*8192/],
    [{ messageBits: 12, codeBits: 20 }, /at least 21, not 20/],
    [{ messageBits: 20, codeBits: 30 }, /at least 31, not 30/],
    [{ messageBits: 40, codeBits: 63, link: 'downlink' }, /at least 64/],
    [{ messageBits: 40, codeBits: 108, link: 'sidelink' }, /uplink, downlink/],
    [{ messageBits: 40, codeBits: 108, list: 33 }, /`list`.*from 1 to 32/],
    [undefined, /`messageBits`/],
  ])('refuse %j', (options, cause) => {
    const make = (): unknown => nrPolar(options as NrPolarOptions);
    expect(make).toThrow(cause);
    expect(make).toThrow(expect.toSatisfy(isInputError));
  });

  it.each([
    [359, 8192],
    [1012, 1087],
  ])(
    'hold %i message bits in %i code bits, the most that one block does',
    (messageBits, codeBits) => {
      const code = nrPolar({ messageBits, codeBits });
      const { message, llrs } = noisyFrame(code, randomStream(3), 0.01);
      expect(code.open().decode(llrs)).toEqual(message);
    },
  );
});
