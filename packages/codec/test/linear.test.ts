// The detectors of the linear front end, held to the formulas of the textbooks and papers.
import { buildScheme, buildTransceiver } from '@stc/catalog';
import { rayleigh } from '@stc/channel';
import { spatialMultiplexing } from '@stc/classic';
import { createCodec, createSoftDecoder, linearModel, uncoded, type DecoderName } from '@stc/codec';
import { frameRandom, hex, psk, qam, randomStream, type Reception, type Scheme } from '@stc/core';
import { inverse, Matrix } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import estimating from '../../../examples/detector-soft.js';
import { gaussian, randomBits } from '../../../test/support/frames.js';

const streams = (count: number, constellation = qam(16)): Scheme =>
  uncoded({ inner: spatialMultiplexing(count), constellation });

function frameOf(
  scheme: Scheme,
  frameLength: number,
  rx: number,
  n0: number,
  fading: 'slow' | 'fast' | number = 'fast',
) {
  const codec = createCodec(scheme, { frameLength });
  const bits = randomBits(randomStream(2), codec.payloadBits);
  const reception = rayleigh({ rx, fading })
    .open(codec.shape)
    .transmit(codec.encode(bits), n0, frameRandom(3, 0));
  return { bits, reception };
}

function expectClose(actual: ArrayLike<number>, expected: ArrayLike<number>, tolerance: number) {
  const errors = Array.from(expected, (x, i) => Math.abs(actual[i] - x) / (1 + Math.abs(x)));
  expect(actual.length).toBe(expected.length);
  expect(Math.max(...errors)).toBeLessThan(tolerance);
}

/** The extrinsic LLRs of square 16-QAM, by matrix inverses. Each axis has the Gray labels 00, 01, 11, 10. */
function textbook(
  decoder: DecoderName,
  scheme: Scheme,
  reception: Reception,
  priors: Float64Array,
) {
  const [levels, words] = [
    [-1.5, -0.5, 0.5, 1.5],
    [0, 1, 3, 2],
  ];
  const { rx, coherence, samples, n0 = 0 } = reception;
  const steps = samples.length / (2 * rx * scheme.signals.uses);
  const model = linearModel({ signals: scheme.signals, steps, rx, coherence });
  model.receive(reception);
  const moments = (metrics: number[]) => {
    const weights = metrics.map((metric) => Math.exp(Math.min(...metrics) - metric));
    const mean = (power: number) =>
      levels.reduce((sum, u, i) => sum + u ** power * weights[i], 0) /
      weights.reduce((a, b) => a + b);
    return [mean(1), Math.max(mean(2) - mean(1) ** 2, 2.5e-6)];
  };
  return Array.from({ length: steps }, (_, step) => {
    const G = new Matrix(model.matrix(step));
    const y = Matrix.columnVector(model.received(step));
    const all = [...Array(G.columns).keys()];
    const prior = (j: number, bit: number) => priors[2 * (step * G.columns + j) + bit];
    const own = all.map((j) =>
      words.map((word) => (word >> 1) * prior(j, 0) + (word & 1) * prior(j, 1)),
    );
    const start = own.map((metrics) =>
      moments(decoder === 'ep' || decoder === 'mmse-pic' ? metrics : [0, 0, 0, 0]),
    );
    const lambda = start.map(([, variance]) => (decoder === 'zf' ? 0 : 1 / variance));
    const gamma = start.map(([mean], j) => mean * lambda[j]);
    let metrics: number[][] = [];
    for (let round = 0; round < (decoder === 'ep' ? 10 : 1); round++) {
      const sigma = inverse(
        G.transpose()
          .mmul(G)
          .mul(2 / n0)
          .add(Matrix.diag(lambda)),
      );
      const mu = sigma.mmul(
        G.transpose()
          .mmul(y)
          .mul(2 / n0)
          .add(Matrix.columnVector(gamma)),
      );
      metrics = all.map((j) => {
        const spread = 1 / (1 / sigma.get(j, j) - lambda[j]);
        const centre = spread * (mu.get(j, 0) / sigma.get(j, j) - gamma[j]);
        const both = levels.map((u, i) => (u - centre) ** 2 / (2 * spread) + own[j][i]);
        const [mean, variance] = moments(both);
        if (1 / variance >= 1 / spread) {
          lambda[j] = 0.9 * lambda[j] + 0.1 * (1 / variance - 1 / spread);
          gamma[j] = 0.9 * gamma[j] + 0.1 * (mean / variance - centre / spread);
        }
        return both;
      });
    }
    return metrics.flatMap(([a, b, c, d], j) => [
      Math.min(c, d) - Math.min(a, b) - prior(j, 0),
      Math.min(b, c) - Math.min(a, d) - prior(j, 1),
    ]);
  }).flat();
}

describe.each(['zf', 'mmse', 'mmse-pic', 'ep'] as const)('%s', (decoder) => {
  it.each([
    ['four streams in fast fading', streams(4), 20, 4, 'fast'],
    ['three streams in slow fading', streams(3), 20, 4, 'slow'],
    ['the Golden code across blocks of three uses', buildScheme('golden-8bpcu'), 12, 2, 3],
  ] as const)(
    'has the LLRs of its formula for %s, on both engines',
    (_, scheme, frameLength, rx, fading) => {
      const { reception } = frameOf(scheme, frameLength, rx, 0.5, fading);
      const [tuned, plain] = (['wasm', 'plain'] as const).map((engine) =>
        createSoftDecoder(scheme, { frameLength, decoder, engine }),
      );
      for (const size of [0, 3, 0]) {
        const priors = gaussian(randomStream(1), tuned.payloadBits, size);
        const { extrinsic } = tuned.decode(reception, { priors });
        expectClose(
          extrinsic,
          textbook(decoder, scheme, reception, priors),
          decoder === 'ep' ? 1e-3 : 1e-5,
        );
        expect(plain.decode(reception, { priors }).extrinsic).toEqual(extrinsic);
      }
    },
  );

  it.each([
    ['8-PSK', streams(2, psk(8))],
    ['BPSK', streams(2, psk(2))],
    ['HEX', streams(2, hex(16))],
    ['a cross', streams(2, qam(32))],
    ['a space-time trellis code', buildScheme('tarokh-16')],
    ['the cosets of 64-QAM', buildScheme('gst-10bpcu-16s')],
  ])('equals ml on %s where the antennas are orthogonal', (_, scheme) => {
    const options = { frameLength: 8, clip: 30 };
    const { reception } = frameOf(scheme, 8, 2, 0.05 * scheme.energy, 'slow');
    const clear = { ...reception, gains: Float64Array.of(0.6, 0.8, 0, 0, 0, 0, -1, 0) };
    const exact = createSoftDecoder(scheme, options).decode(clear).llrs;
    // The axes of HEX are not orthogonal, and each is judged alone.
    const isSkewed = scheme.signals.source?.constellations[0].name.includes('HEX');
    const { llrs } = createSoftDecoder(scheme, { ...options, decoder }).decode(clear);
    if (!isSkewed) expectClose(llrs, exact, 1e-6);
    const { bits } = createCodec(scheme, { frameLength: 8, decoder }).decode(clear);
    expect(Uint8Array.from(llrs, (llr) => Number(llr < 0))).toEqual(bits);
  });
});

it("takes a user's estimates in the coordinates of the constellation's own points", () => {
  for (const constellation of [hex(16), psk(4)]) {
    const scheme = streams(2, constellation);
    const { reception } = frameOf(scheme, 8, 2, 0.1 * scheme.energy, 'slow');
    const clear = { ...reception, gains: Float64Array.of(1, 0, 0, 0, 0, 0, 0, 1) };
    const [own, exact] = [estimating, 'ml' as const].map((decoder) => ({
      llrs: createSoftDecoder(scheme, { frameLength: 8, decoder }).decode(clear).llrs,
      bits: createCodec(scheme, { frameLength: 8, decoder }).decode(clear).bits,
    }));
    expectClose(own.llrs, exact.llrs, 1e-9);
    expect(own.bits).toEqual(exact.bits);
  }
});

describe('a noise far below the signal', () => {
  const pair = buildScheme('multiplexing-2tx-4qam');
  const TINY = [1e-4, 1e-8, 1e-10, 1e-11, 1e-12, 1e-16, 1e-40, 0];
  const llrsOf = (decoder: DecoderName, y: number[], gains: number[], n0: number, scheme = pair) =>
    createSoftDecoder(scheme, { frameLength: 1, decoder }).decode(y, gains, { n0 }).llrs;

  it.each(['mmse', 'mmse-pic'] as const)(
    'leaves %s the other stream as its noise, on one antenna',
    (decoder) => {
      for (const scale of [1, 1e-7, 1e30]) {
        for (const n0 of TINY) {
          const [llr] = llrsOf(
            decoder,
            [0.3 * scale, -0.2 * scale],
            [scale, 0, 0.5 * scale, 0],
            n0 * scale * scale,
          );
          expect(Math.abs(llr)).toBeCloseTo((2 * 0.3) / (0.5 ** 2 / 2 + n0), 4);
        }
      }
    },
  );

  it.each(['zf', 'mmse'] as const)(
    'does so for %s on two antennas that hear the same',
    (decoder) => {
      for (const n0 of TINY.slice(decoder === 'zf' ? 3 : 1)) {
        const [llr] = llrsOf(decoder, [0.3, -0.2, 0.3, -0.2], [1, 0, 0.5, 0, 1, 0, 0.5, 0], n0);
        expect(Math.abs(llr)).toBeCloseTo(4.8, 3);
      }
    },
  );

  it('makes only the stream certain that can be told from the others', () => {
    const gains = [1, 0, 0.5, 0, 0, 0, 0, 0, 0, 0, 1, 0];
    for (const n0 of [1e-8, 1e-12, 1e-16]) {
      const llrs = llrsOf('mmse', [0.3, -0.2, 0.5, 0.5], gains, n0, streams(3, qam(4)));
      expectClose([llrs[0], llrs[4]].map(Math.abs), [4.8, 1 / n0], 1e-4);
    }
  });

  it.each(['zf', 'mmse', 'mmse-pic', 'ep', 'sic'] as const)(
    'gives %s nothing to say without a channel',
    (decoder) => {
      for (const n0 of [1, 1e-12]) {
        const llrs = llrsOf(decoder, [0, 0, 0, 0].fill(Math.sqrt(n0)), Array(8).fill(0), n0);
        expect(Math.max(...llrs.map(Math.abs))).toBeLessThan(1e-6);
      }
    },
  );

  it.each(['mmse', 'mmse-pic', 'ep', 'sic', 'k-best'])(
    'costs %s no frame of a code that bears the interference',
    (decoder) => {
      const outer = { code: 'nr-ldpc', messageBits: 200, codeBits: 800 } as const;
      const link = buildTransceiver({
        outer,
        inner: 'multiplexing-2tx-4qam',
        frameLength: 200,
      }).open({ frameLength: 200, rx: 1, decoder });
      const channel = rayleigh({ rx: 1, fading: 'fast' }).open(link.shape);
      const payload = new Uint8Array(25);
      for (const [frame, n0] of [1e-4, 1e-10, 1e-13, 1e-20, 0].entries()) {
        const random = frameRandom(1, frame);
        random.stream('bits').fillBytes(payload);
        expect(
          link.decodePacked(channel.transmit(link.encodePacked(payload), n0, random)).payload,
        ).toEqual(payload);
      }
    },
  );
});

it('counts the error of estimated gains as noise in hard decisions too', () => {
  const scheme = streams(4);
  const { reception } = frameOf(scheme, 50, 4, 1e-3);
  const codec = createCodec(scheme, { frameLength: 50, decoder: 'mmse' });
  const told = codec.decode({ ...reception, estimateError: 0.125 }).bits;
  expect(told).toEqual(codec.decode({ ...reception, n0: 1e-3 + 0.125 * scheme.energy }).bits);
  expect(told).not.toEqual(codec.decode(reception).bits);
});
