import { alamouti, spatialMultiplexing } from '@stc/classic';
import { createCodec, trellisCoded } from '@stc/codec';
import { qam, randomStream, type InnerCode, type Trellis } from '@stc/core';
import { golden, goldenChain } from '@stc/golden';
import { linearDispersion, partitionChain, type PartitionChain } from '@stc/lattice';
import { silver, silverChain } from '@stc/silver';
import { parseFsm, poly2trellis, ringConvolutional } from '@stc/trellis';
import { Matrix, QrDecomposition } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { bruteForce, codebook } from './support/brute-force.js';
import { gaussian, randomBits, throughChannel } from './support/frames.js';

/** A code whose real generator is part of a random orthogonal matrix. */
function randomUnitary(tx: number, uses: number, symbols: number): InnerCode {
  const size = 2 * tx * uses;
  const entries = gaussian(randomStream(size), size * size, 1);
  const rows = new QrDecomposition(
    Matrix.from1DArray(size, size, entries),
  ).orthogonalMatrix.to2DArray();
  return linearDispersion(
    rows
      .slice(0, 2 * symbols)
      .map((row) =>
        Array.from({ length: tx }, () => Array.from({ length: uses }, () => row.splice(0, 2))),
      ),
  );
}

const singly = (vectors: readonly (string | readonly number[])[]): PartitionChain =>
  partitionChain(vectors.map((vector) => [vector]));
const chain4 = singly(['1000', '1010', '1100', '1111']);
const chain6 = singly(['000001', '010100', '100110', '011011', '111000', '110101']);
const [chainG, chainS] = [goldenChain, silverChain].map(({ vectors }) => singly(vectors.flat()));

/** Name, code, the size of each symbol's QAM, the chain, and the first level used. */
const INNER: [string, InnerCode, number[], PartitionChain, number][] = [
  ['Golden', golden, [16, 8, 4, 16], chainG, 0],
  ['a Golden subcode', golden, [16, 16, 16, 16], chainG, 4],
  ['Silver', silver, [8, 16, 16, 4], chainS, 0],
  ['a Silver subcode', silver, [16, 16, 4, 8], chainS, 2],
  ['Alamouti', alamouti, [16, 16], chain4, 0],
  ['spatial multiplexing', spatialMultiplexing(2), [32, 16], chain4, 0],
  ['a random unitary 2×2 code', randomUnitary(2, 2, 4), [4, 16, 8, 8], chainG, 1],
  ['a random unitary 3×2 code', randomUnitary(3, 2, 3), [16, 8, 16], chain6, 1],
];

/** In each, one tail alone leads from a state to state 0, so every closed path is a frame. */
const TRELLISES: [string, Trellis][] = [
  ['a Z4 code', ringConvolutional(4, ['1', 'D'])],
  ['a binary code', poly2trellis(4, [13, 15, 17])],
  ['a recursive code', poly2trellis(3, [7, 5], 7)],
  [
    'a nonlinear .fsm file',
    parseFsm(
      '4 3 8\n\n0 1 1 2\n2 0 2 2\n1 1 2 0\n\n0 3 5 6\n7 1 2 4\n6 0 3 5\nUneven fan-in, 2 parallel branches',
    ),
  ],
];

const STEPS = 6;
const DECODERS = (['ml', 'per-coset'] as const).flatMap((decoder) =>
  (['wasm', 'plain'] as const).map((engine) => ({ decoder, engine })),
);
const CONDITIONS = [-2, 6, 12, 20].flatMap((snrDb) =>
  [1, 2, 3].flatMap((rx) => [1, STEPS].map((blocks) => ({ snrDb, rx, blocks }))),
);

describe.each(INNER)('%s', (_, inner, sizes, chain, from) => {
  it.each(TRELLISES)('on %s decides as brute force does', (_, trellis) => {
    const partition = chain.levels(from, from + Math.log2(trellis.labels));
    const constellation = sizes.map((size) => qam(size));
    const scheme = trellisCoded({
      inner,
      constellation,
      partition,
      trellis,
      frameLength: STEPS * inner.uses,
    });
    const codecs = DECODERS.map((options) => createCodec(scheme, options));
    const book = codebook(inner, sizes, partition);
    const random = randomStream(4);
    let wrongFrames = 0;

    for (const { snrDb, rx, blocks } of CONDITIONS) {
      const bits = randomBits(random, codecs[0].payloadBits);
      const gains = gaussian(random, 2 * rx * inner.tx * blocks, Math.SQRT1_2);
      const deviation = Math.sqrt(scheme.energy / 10 ** (snrDb / 10) / 2);
      const received = throughChannel(codecs[0].encode(bits), gains, inner.tx, rx).map(
        (y) => y + deviation * random.normal(),
      );
      const expected = bruteForce(book, trellis, received, gains, rx);

      codecs.forEach((codec, i) => {
        const where = JSON.stringify({ ...DECODERS[i], snrDb, rx, blocks });
        const decoded = codec.decode(received, gains, { rx });
        const gaps = codec.encode(decoded.bits).map((x, j) => Math.abs(x - expected.samples[j]));
        expect(Math.max(...gaps), where).toBeLessThan(1e-9);
        expect(decoded.residual, where).toBeCloseTo(expected.distance, 6);
        expect(decoded.searchLimitHit, where).toBe(false);
        if (i === 0 && decoded.bits.join('') !== bits.join('')) wrongFrames++;
      });
    }
    // Agreement means most on the frames that noise has spoilt.
    expect(wrongFrames).toBeGreaterThanOrEqual(6);
  });
});
