import { buildScheme } from '@stc/catalog';
import { onWarning, psk, qam } from '@stc/core';
import { linearCode, partitionChain } from '@stc/lattice';
import { ringConvolutional } from '@stc/trellis';
import { Matrix } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { createCodec, defineScheme, trellisCoded, uncoded } from '../src/index.js';

const inner = linearCode({
  symbols: 4,
  codeword: ([a, b, c, d]) => [
    [a, c],
    [b, d],
  ],
});
const chain = partitionChain([
  ['00000001', '00000100'],
  ['00000011', '00001100'],
  ['00011101', '01001011'],
  ['00110011', '11001100'],
]);
const parts = {
  inner,
  constellation: qam(16),
  partition: chain.levels(0, 2),
  trellis: ringConvolutional(4, ['1', 'D']),
};
const scheme = trellisCoded({ ...parts, frameLength: 6 });
const codec = createCodec(scheme);
const bits = Uint8Array.from({ length: codec.payloadBits }, (_, i) => ((i * i) % 11) % 2);
const sent = codec.encode(bits);
const EYE = [
  [1, 0],
  [0, 1],
];

describe('gains', () => {
  // H = [0 j; 2 0] sends j·x2 to the first antenna and 2·x1 to the second.
  const crossed = sent.map(
    (_, i) => [-sent[i + 3], sent[i + 1], 2 * sent[i - 2], 2 * sent[i - 2]][i % 4],
  );
  const H = [
    [
      [0, 0],
      [0, 1],
    ],
    [
      [2, 0],
      [0, 0],
    ],
  ];

  it.each([
    ['pairs', H],
    [
      'objects and numbers',
      [
        [0, { re: 0, im: 1 }],
        [2, 0],
      ],
    ],
    ['flat numbers', Float32Array.from(H.flat(2))],
    ['a matrix for each codeword', Array(3).fill(H)],
    ['a matrix for each channel use', Array(6).fill(H)],
  ])('may be %s', (_, gains) => {
    const decoded = codec.decode(crossed, gains);
    expect(decoded.bits).toEqual(bits);
    expect(decoded.residual).toBeLessThan(1e-20);
  });

  it('may be an ml-matrix value', () => {
    expect(codec.decode(sent, Matrix.eye(2)).bits).toEqual(bits);
  });

  it('may change inside a codeword', () => {
    const samples = sent.map((x, i) => (i < 12 ? x : -3 * x));
    const gains = [Matrix.eye(2), Matrix.eye(2).mul(-3)];
    expect(codec.decode(samples, gains, { coherence: 3 }).bits).toEqual(bits);
  });

  it.each([1e-60, 1e60])('may have a scale of %s', (scale) => {
    const samples = sent.map((x, i) => scale * (x + (i === 5 ? 0.6 : 0)));
    expect(codec.decode(samples, Matrix.eye(2).mul(scale)).bits).toEqual(bits);
  });

  it.each(['wasm', 'plain'])('may be zero, on the %s engine', (engine) => {
    const decoded = createCodec(scheme, { engine }).decode(sent, [
      [0, 0],
      [0, 0],
    ]);
    expect(decoded.residual).toBeCloseTo(
      sent.reduce((sum, x) => sum + x * x, 0),
      10,
    );
    expect(decoded.searchLimitHit).toBe(false);
  });
});

it.each(['ml', 'per-coset'])('%s says when a search ran out of nodes', (decoder) => {
  const oneAntenna = sent.subarray(0, 12);
  const gains = [
    [
      [0.3, 0.8],
      [-1.1, 0.4],
    ],
  ];
  expect(
    createCodec(scheme, { decoder, nodeBudget: 3 }).decode(oneAntenna, gains).searchLimitHit,
  ).toBe(true);
  expect(createCodec(scheme, { decoder }).decode(oneAntenna, gains).searchLimitHit).toBe(false);
});

it('decodes an inner code on PSK', () => {
  const onPsk = createCodec(uncoded({ inner, constellation: psk(8), frameLength: 4 }));
  const some = bits.subarray(0, 24);
  expect(onPsk.decode(onPsk.encode(some), EYE).bits).toEqual(some);
});

const wide = linearCode({ symbols: 8, codeword: (symbols) => symbols.map((s) => [s]) });

it.each([
  [() => codec.encode(Array(100).fill(0)), /carries 40 bits, not 100/],
  [() => codec.encode(Array(40).fill(2)), /0 or 1/],
  [() => codec.decode(sent.subarray(1), EYE), /there are 23 in all/],
  [() => codec.decode(sent.with(3, NaN), EYE), /samples must hold finite numbers, but entry 3/],
  [
    () =>
      codec.decode(sent, [
        [1, 0, 0],
        [0, 1, 0],
      ]),
    /must be 2 by 2 .* not 2 by 3/,
  ],
  [() => codec.decode(sent, new Float64Array(16)), /1 or 3 or 6 matrices/],
  [() => codec.decode(sent), /gains are missing/],
  [() => createCodec(scheme, { frameLength: 7 }), /Try `frameLength: 8`/],
  [() => createCodec(scheme, { frameLength: 1e9 }), /frame length must be/],
  [() => createCodec(scheme, { decoder: 'percoset' }), /Did you mean per-coset/],
  [
    () => trellisCoded({ ...parts, partition: chain.levels(0, 3) }),
    /trellis has 16, but the signal set has 64/,
  ],
  [() => trellisCoded({ ...parts, partition: chain }), /chain\.levels/],
  [() => trellisCoded({ ...parts, constellation: psk(8) }), /needs QAM/],
  [
    () =>
      trellisCoded({
        ...parts,
        partition: { ...parts.partition, sublatticeVectors: parts.partition.labelVectors },
      }),
    /not nested/,
  ],
  [() => uncoded(parts), /needs a trellis/],
  [() => createCodec(uncoded({ inner: wide, constellation: qam(64) }), { rx: 1 }), /Use `rx: 8`/],
])('refuses bad input %#', (run, message) => {
  expect(run).toThrow(
    expect.objectContaining({ name: 'InputError', message: expect.stringMatching(message) }),
  );
});

it.each(['golden-4bpcu', 'gst-10bpcu-16s', 'tarokh-16'])(
  'takes the energy of %s from a modulate of its own',
  (name) => {
    const scheme = buildScheme(name);
    const modulate: typeof scheme.signals.modulate = (labels, members, samples) => {
      scheme.signals.modulate(labels, members, samples);
      samples.forEach((value, i) => (samples[i] = 3 * value));
    };
    const stop = onWarning(() => {});
    const { energy } = defineScheme({ ...scheme, signals: { ...scheme.signals, modulate } });
    stop();
    // A sample of 2¹⁸ codewords has a standard error of 0.06%.
    expect(energy / scheme.energy).toBeCloseTo(9, 1);
  },
);
