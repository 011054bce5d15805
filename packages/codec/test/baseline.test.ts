import { buildScheme } from '@stc/catalog';
import { createCodec, type DecoderName } from '@stc/codec';
import { randomStream } from '@stc/core';
import { describe, expect, it } from 'vitest';
import { gaussian, randomBits, throughChannel } from '../../../test/support/frames.js';

const BASELINES: DecoderName[] = ['zf', 'mmse', 'sic', 'k-best'];

interface Setup {
  snrDb: number;
  frames: number;
  frameLength: number;
  /** Channel matrices in a frame. */
  blocks?: number;
  rx?: number;
}

/** Seeded frames through Rayleigh fading, and a way to decode them all. */
function experiment(name: string, { snrDb, frames, frameLength, blocks = 1, rx = 2 }: Setup) {
  const scheme = buildScheme(name);
  const { tx } = scheme.signals;
  const encoder = createCodec(scheme, { frameLength });
  const n0 = scheme.energy / 10 ** (snrDb / 10);
  const random = randomStream(7);
  const all = Array.from({ length: frames }, () => {
    const bits = randomBits(random, encoder.payloadBits);
    const gains = gaussian(random, 2 * blocks * rx * tx, Math.SQRT1_2);
    const faded = throughChannel(encoder.encode(bits), gains, tx, rx);
    return { bits, gains, samples: faded.map((y) => y + Math.sqrt(n0 / 2) * random.normal()) };
  });
  return (decoder: DecoderName) => {
    const codec = createCodec(scheme, { frameLength, decoder });
    return all.map(({ bits, gains, samples }) => {
      const decoded = codec.decode(samples, gains, { n0 });
      return { ...decoded, errors: bits.filter((bit, i) => bit !== decoded.bits[i]).length };
    });
  };
}

describe.each<DecoderName>([...BASELINES, 'ep', 'mmse-pic'])('%s', (decoder) => {
  it.each([
    ['golden-7bpcu', 1],
    ['golden-10bpcu', 6],
    ['golden-e8-12bpcu', 12],
    ['silver-6bpcu', 1],
    ['gst-5bpcu-4s', 12],
    ['gst-6bpcu-16s', 1],
    ['gst-10bpcu-16s', 6],
  ])('recovers %s through %i matrices at 90 dB', (name, blocks) => {
    const decode = experiment(name, { snrDb: 90, frames: 2, frameLength: 12, blocks });
    expect(decode(decoder).map(({ errors }) => errors)).toEqual([0, 0]);
  });

  it("decides as ML does on Alamouti's code, whose columns are orthogonal", () => {
    const decode = experiment('alamouti-16qam', { snrDb: 8, frames: 30, frameLength: 8, rx: 1 });
    const exact = decode('ml');
    expect(exact.some(({ errors }) => errors > 0)).toBe(true);
    expect(decode(decoder)).toEqual(exact);
  });
});

describe('baseline decoders', () => {
  it('give zero forcing the closed form of one Rayleigh branch', () => {
    // Each stream of a 2×2 channel keeps one complex Gaussian gain, and Eb/N0 = SNR / 4.
    const frames = 5000;
    const decode = experiment('multiplexing-2tx-4qam', { snrDb: 10, frames, frameLength: 1 });
    const ber = decode('zf').reduce((sum, { errors }) => sum + errors, 0) / (4 * frames);
    const exact = (1 - Math.sqrt(2.5 / 3.5)) / 2;
    // Four standard deviations, even if the bits of a frame all erred together.
    expect(Math.abs(ber - exact)).toBeLessThan(4 * Math.sqrt((exact * (1 - exact)) / frames));
  });

  it.each([
    ['golden-4bpcu', { snrDb: 13, frames: 1500, frameLength: 2 }],
    ['gst-5bpcu-4s', { snrDb: 12, frames: 200, frameLength: 8 }],
  ])('rank as the textbooks say on %s, and never come nearer than ML', (name, setup) => {
    const decode = experiment(name, setup);
    const exact = decode('ml');
    const failures = BASELINES.map((decoder) => {
      const results = decode(decoder);
      expect(results.filter((each, i) => each.residual < exact[i].residual - 1e-9)).toEqual([]);
      return results.filter(({ errors }) => errors > 0).length;
    });
    const [zf, mmse, sic, kBest] = failures;
    expect([zf > mmse, mmse > sic, sic > kBest], `${failures}`).toEqual([true, true, true]);
  });

  it('take K from the name: one path is cancellation, and every path is ML', () => {
    const decode = experiment('golden-4bpcu', { snrDb: 3, frames: 100, frameLength: 2 });
    expect(decode('k-best:1')).toEqual(decode('sic'));
    expect(decode('k-best:256')).toEqual(decode('ml'));
    expect(decode('sic')).not.toEqual(decode('ml'));
    expect(() => decode('k-best:0')).toThrow(/K must be a whole number from 1 to 4096/);
  });

  it.each(['tarokh-16', '4d-repaired-32'])(
    'k-best with every path equals ml on the table of %s',
    (name) => {
      const decode = experiment(name, { snrDb: 8, frames: 10, frameLength: 12 });
      expect(decode('k-best:256')).toEqual(decode('ml'));
    },
  );

  it.each(['sic', 'k-best'] as const)('%s equals ml on a lone symbol without a grid', (decoder) => {
    const decode = experiment('ungerboeck-8psk-4s', { snrDb: 3, frames: 10, frameLength: 12 });
    expect(decode(decoder)).toEqual(decode('ml'));
  });

  it('name what they lack', () => {
    const scheme = buildScheme('golden-4bpcu');
    expect(() => createCodec(scheme, { decoder: 'zf', rx: 1 })).toThrow(/`rx: 2`/);
    const ones = Array(8).fill(1);
    const mmse = createCodec(scheme, { decoder: 'mmse', frameLength: 2 });
    expect(() => mmse.decode(ones, ones)).toThrow(/noise variance/);
  });
});
