import { buildScheme, schemeNames } from '@stc/catalog';
import { createCodec, type Codec } from '@stc/codec';
import { randomStream, type RandomStream } from '@stc/core';
import { describe, expect, it } from 'vitest';
import { gaussian, randomBits, throughChannel } from './support/frames.js';

const CODED = [
  ...[
    '5bpcu-4s',
    '5bpcu-16s',
    '7bpcu-4s',
    '7bpcu-16s',
    '6bpcu-16s',
    '6bpcu-64s',
    '10bpcu-16s',
    '10bpcu-64s',
  ].map((name) => `gst-${name}`),
  'sst-6bpcu-16s',
];
const PROMISED = [
  ...[4, 5, 6, 7, 8, 10, 12].map((bpcu) => `golden-${bpcu}bpcu`),
  ...[4, 6, 8, 12].map((bpcu) => `silver-${bpcu}bpcu`),
  ...[6, 12].map((bpcu) => `golden-e8-${bpcu}bpcu`),
  ...CODED.flatMap((name) => [name, `${name}-printed`]),
  ...[16, 64, 256].map((states) => `gst-deep-6bpcu-${states}s`),
  ...['tarokh-16', '2d-nonlinear-16', '2d-nonlinear-32', '2d-nonlinear-64', '4d-linear-32'],
  ...['4d-nonlinear-32', '4d-nonlinear-64', '4d-repaired-32', '4d-repaired-64'],
  ...['alamouti-bpsk', 'alamouti-16qam'],
];

/** Steps at either end of a frame that a start or a tail may shape. */
const EDGE = 9;

/** The mean energy per channel use in the body of one random frame. */
function frameEnergy(codec: Codec, random: RandomStream): number {
  const { tx, uses } = codec.scheme.signals;
  const samples = codec.encode(randomBits(random, codec.payloadBits));
  const body = samples.subarray(2 * tx * uses * EDGE, -2 * tx * uses * EDGE);
  return (2 * tx * body.reduce((sum, x) => sum + x * x, 0)) / body.length;
}

it('has every promised name', () => {
  expect(schemeNames()).toEqual(expect.arrayContaining(PROMISED));
});

describe.each(schemeNames())('%s', (name) => {
  const scheme = buildScheme(name);
  const { tx, uses } = scheme.signals;
  const codec = createCodec(scheme);

  it('returns the payload through a noiseless channel', () => {
    const random = randomStream(1);
    const rx = Math.max(tx, 2);
    const constant = [0, 1].map((bit) => new Uint8Array(codec.payloadBits).fill(bit));
    for (const bits of [
      ...constant,
      ...[1, 2, 3].map(() => randomBits(random, codec.payloadBits)),
    ]) {
      const gains = gaussian(random, 2 * rx * tx, Math.SQRT1_2);
      const decoded = codec.decode(throughChannel(codec.encode(bits), gains, tx, rx), gains, {
        rx,
      });
      expect(decoded.bits.join('')).toBe(bits.join(''));
      expect(decoded.residual).toBeLessThan(1e-6);
      expect(decoded.searchLimitHit).toBe(false);
    }
  });

  it('carries the rate that it states, and agrees with its name', () => {
    const longer = createCodec(scheme, { frameLength: scheme.frameLength + 10 * uses });
    expect((longer.payloadBits - codec.payloadBits) / (10 * uses)).toBe(scheme.bpcu);
    const samples = codec.encode(new Uint8Array(codec.payloadBits));
    expect(codec.rate).toBe(codec.payloadBits / (samples.length / (2 * tx)));
    expect(codec.rate).toBeLessThanOrEqual(scheme.bpcu);
    expect(codec.rate).toBeGreaterThan(0.95 * scheme.bpcu);

    const [bpcu, states] = [/(\d+)bpcu/, /-(\d+)s?(?:-printed)?$/].map(
      (part) => part.exec(name)?.[1],
    );
    expect(scheme.name).toBe(name);
    if (bpcu) expect(scheme.bpcu).toBe(Number(bpcu));
    if (states) expect(scheme.trellis.states).toBe(Number(states));
  });

  // Five standard errors, about 1% of the energy: a true value fails with probability below 1e-5.
  it('sends the mean energy that it states', () => {
    const random = randomStream(2);
    const energies = Array.from({ length: 300 }, () => frameEnergy(codec, random));
    const mean = energies.reduce((sum, x) => sum + x) / energies.length;
    const variance = energies.reduce((sum, x) => sum + (x - mean) ** 2, 0) / (energies.length - 1);
    const margin = 5 * Math.sqrt(variance / energies.length) + 1e-9;
    expect(Math.abs(mean - scheme.energy)).toBeLessThan(margin);
  });
});
