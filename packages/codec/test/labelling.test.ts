// The order of payload bits is a stored format: recordings depend on it.
import { qam, unpackBits } from '@stc/core';
import { linearCode, partitionChain } from '@stc/lattice';
import { ringConvolutional, tableTrellis } from '@stc/trellis';
import { describe, expect, it } from 'vitest';
import { createCodec, trellisCoded, uncoded } from '../src/index.js';

const inner = linearCode({ symbols: 1, codeword: ([s]) => [[s]] });
const chain = partitionChain([['01'], ['11']]);
const bitsOf = (word, count) => [...unpackBits(Uint8Array.of(word << (8 - count)), count)];

// Hong, Viterbo and Belfiore, "Golden Space-Time Trellis Coded Modulation", 2007, Appendix II:
// on Z² ⊃ D2 ⊃ 2Z², the bits (b1, b2, b3) label 2u + c, where c = b1·(0 1) + b2·(1 1) mod 2.
describe('the labelling by set partitioning', () => {
  const point = ([b1, b2, ...u]) => [b2, b1 ^ b2].map((c, i) => 2 * u[i] + c - 1.5);

  it('gives 16-QAM the labels of Fig. 18', () => {
    const trellis = tableTrellis({ next: [[0, 0]], label: [[0, 1]] });
    const scheme = trellisCoded({
      inner,
      constellation: qam(16),
      partition: chain.levels(0, 1),
      trellis,
    });
    const codec = createCodec(scheme, { frameLength: 1 });
    for (let word = 0; word < 16; word++)
      expect([...codec.encode(bitsOf(word, 4))]).toEqual(point(bitsOf(word, 4)));
  });

  it('gives eight points of D2 the labels of Fig. 17', () => {
    const codec = createCodec(
      uncoded({ inner, constellation: qam(16), partition: chain.levels(1, 1) }),
      { frameLength: 1 },
    );
    for (let word = 0; word < 8; word++)
      expect([...codec.encode(bitsOf(word, 3))]).toEqual(point([0, ...bitsOf(word, 3)]));
  });

  it('gives u Gray labels', () => {
    const codec = createCodec(
      uncoded({ inner, constellation: qam(64), partition: chain.levels(2, 2) }),
      { frameLength: 1 },
    );
    const real = [0b00, 0b01, 0b11, 0b10].map((word) => codec.encode(bitsOf(word << 2, 4))[0]);
    expect(real).toEqual([-3.5, -1.5, 0.5, 2.5]);
  });
});

it('puts the trellis input first in each step, and keeps free bits in the tail', () => {
  const trellis = ringConvolutional(4, ['1+D']);
  const scheme = trellisCoded({
    inner,
    constellation: qam(16),
    partition: chain.levels(0, 2),
    trellis,
  });
  // Inputs 3, 2 and the tail's 0 give labels 3, 1, 2: cosets (1 0), (1 1), (0 1).
  const samples = createCodec(scheme, { frameLength: 3 }).encode([1, 1, 0, 0, 1, 0, 0, 1, 1, 1]);
  expect([...samples]).toEqual([-0.5, -1.5, -0.5, 1.5, 0.5, 1.5]);
});
