import { awgn, convertSnr, noiseVariance, SNR_CONVENTIONS } from '@stc/channel';
import { frameRandom } from '@stc/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectMean, inputError, shapeOf } from './support.js';

it('follows the definitions of the three conventions', () => {
  const scheme = { energy: 12, bpcu: 6 };
  expect(noiseVariance(10, scheme)).toBeCloseTo(1.2, 12);
  expect(noiseVariance(10, scheme, 'ebn0')).toBeCloseTo(0.2, 12);
  expect(noiseVariance(10, scheme, 'gst')).toBeCloseTo(0.4, 12);
  expect(convertSnr(26, 'rx', 'gst', 6)).toBeCloseTo(21.23, 2);
});

it('a converted SNR gives the same noise', () => {
  const convention = fc.constantFrom(...SNR_CONVENTIONS);
  const numbers = [fc.integer({ min: -20, max: 60 }), fc.integer({ min: 1, max: 16 })] as const;
  const property = fc.property(...numbers, convention, convention, (snrDb, bpcu, from, to) => {
    const scheme = { energy: 3, bpcu };
    const converted = noiseVariance(convertSnr(snrDb, from, to, bpcu), scheme, to);
    expect(converted / noiseVariance(snrDb, scheme, from)).toBeCloseTo(1, 12);
  });
  fc.assert(property, { seed: 1 });
});

it('BPSK on AWGN at Eb/N0 = 6 dB has the error rate Q(√(2Eb/N0)) = 2.39e-3', () => {
  const uses = 500_000;
  const sent = new Float64Array(2 * uses).map((_, i) => 1 - (i & 1));
  const n0 = noiseVariance(6, { energy: 1, bpcu: 1 }, 'ebn0');
  const { samples } = awgn().open(shapeOf(1, uses)).transmit(sent, n0, frameRandom(1, 0));
  expectMean(
    Array.from({ length: uses }, (_, use) => Number(samples[2 * use] < 0)),
    2.388e-3,
  );
});

it('refuses NaN and unknown conventions', () => {
  expect(() => noiseVariance(NaN, { energy: 1, bpcu: 1 })).toThrow(inputError(/SNR in dB/));
  expect(() => convertSnr(1, 'es' as 'rx', 'rx', 1)).toThrow(inputError(/rx, ebn0, gst/));
});
