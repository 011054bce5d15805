import { alamouti, spatialMultiplexing } from '@stc/classic';
import { uncoded } from '@stc/codec';
import { psk, qam, type LatticeSignalSet } from '@stc/core';
import type { Reception } from '@stc/core';
import { golden, goldenChain } from '@stc/golden';
import { galoisField } from '@stc/ldpc/internal';
import { silver, silverChain } from '@stc/silver';
import { describe, expect, test } from 'vitest';
import { basisOf } from '../src/graph/chain.js';
import { labelsOf } from '../src/graph/labels.js';
import { levelsOf } from '../src/graph/levels.js';
import { graphCoded, type GraphCodedParts } from '../src/index.js';
import { decide, framesOf, range } from './frames.js';

const GOLDEN = {
  inner: golden,
  constellation: qam(16),
  chain: goldenChain,
  bpcu: 6,
  folded: false,
};

/** |Y − H X|² for a frame in slow fading, with two antennas at each end. */
function distance({ samples, gains: h }: Reception, x: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < samples.length; at += 2) {
    const [a, g] = [at - (at % 4), 2 * (at % 4)];
    const re = h[g] * x[a] - h[g + 1] * x[a + 1] + h[g + 2] * x[a + 2] - h[g + 3] * x[a + 3];
    const im = h[g] * x[a + 1] + h[g + 1] * x[a] + h[g + 2] * x[a + 3] + h[g + 3] * x[a + 2];
    sum += (samples[at] - re) ** 2 + (samples[at + 1] - im) ** 2;
  }
  return sum;
}

test.each([0, 7])('labels follow the chain Z⁸, E8, 2Z⁸, 2E8, 4Z⁸ under the mixing %i', (mixing) => {
  const signals = uncoded({ inner: golden, constellation: qam(16) }).signals as LatticeSignalSet;
  const labels = labelsOf({
    signals,
    levels: levelsOf(basisOf(goldenChain, 8), 2, 0),
    folded: false,
    shortenedBits: 0,
    field: galoisField(4),
    symbols: 4,
    mixing,
  });
  const all = Int32Array.from(range(2 ** 16));
  const [members, back] = [all.slice(), all.slice().fill(0)];
  labels.toMember.apply(all, members);
  labels.ofMember.apply(members, back);
  expect(back.every((label, k) => label === k)).toBe(true);

  const points = new Float64Array(8 * all.length);
  signals.modulate(new Int32Array(all.length), members, points);
  const between = (a: number, b: number): number =>
    points.subarray(8 * a, 8 * a + 8).reduce((sum, x, j) => sum + (x - points[8 * b + j]) ** 2, 0);
  for (const label of [0x0000, 0x9c5e]) {
    const nearest = [16, 12, 8, 4].map((free) =>
      range(2 ** free - 1).reduce(
        (least, k) => Math.min(least, between(label, label ^ (k + 1))),
        99,
      ),
    );
    // The least squared distances of Z⁸, E8, 2Z⁸ and 2E8.
    expect(nearest).toEqual([1, 4, 4, 16].map((value) => expect.closeTo(value, 9)));
  }
});

test.each<[string, number, GraphCodedParts]>([
  ['the Golden code', 19, GOLDEN],
  ['an odd number of codewords', 19, { ...GOLDEN, frameLength: 130 }],
  ['a rate of 16/3', 18, { ...GOLDEN, bpcu: 16 / 3, degrees: [[1, 1], [2, 1], [1]] }],
  ['GF(16)', 19, { ...GOLDEN, fieldBits: 4, degrees: [2, 1, 1, 0] }],
  ['GF(32) and a ring of parity', 19, { ...GOLDEN, fieldBits: 5, degrees: [2, 2, 2] }],
  ['4-QAM', 10, { ...GOLDEN, constellation: qam(4), bpcu: 2.5 }],
  ['64-QAM', 26, { ...GOLDEN, constellation: qam(64), bpcu: 10 }],
  ['256-QAM', 33, { ...GOLDEN, constellation: qam(256), bpcu: 14, degrees: [1, 1, 1, 1] }],
  ['the Silver code', 19, { ...GOLDEN, inner: silver, chain: silverChain }],
  ["Alamouti's code", 13, { inner: alamouti, constellation: qam(16), bpcu: 3 }],
  ['multiplexing', 20, { inner: spatialMultiplexing(2), constellation: qam(16), bpcu: 6 }],
])('with %s, corrects codewords in fast fading at %i dB', (_, snrDb, parts) => {
  const system = graphCoded(parts);
  const [tuned, plain] = [system.open(), system.open({ engine: 'plain' })];
  const spareBits = tuned.payloadBits - parts.bpcu * system.frameLength;
  expect(spareBits).toBeGreaterThan(-0.5);
  expect(spareBits).toBeLessThan(system.parts.fieldBits);
  const rounds = framesOf(system, snrDb, 3, 'fast').map(({ payload, reception }) => {
    const decision = decide(tuned, reception);
    expect(decision.payload).toEqual(payload);
    expect(decide(plain, reception)).toEqual(decision);
    return decision.counters!.rounds;
  });
  expect(Math.max(...rounds)).toBeGreaterThan(0);
});

test('is maximum likelihood where it runs no round, and near it on the whole', () => {
  const system = graphCoded({ ...GOLDEN, constellation: qam(4), bpcu: 2, frameLength: 6 });
  const link = system.open();
  const payloads = range(2 ** 12).map((n) => Uint8Array.of(n >> 4, n << 4));
  const words = payloads.map((payload) => link.encodePacked(payload).slice());
  let [lazy, ourErrors, bestErrors] = [0, 0, 0];
  for (const { payload, reception } of framesOf(system, 5, 400)) {
    const distances = words.map((word) => distance(reception, word));
    const best = payloads[distances.indexOf(Math.min(...distances))];
    const decision = decide(link, reception);
    if (decision.counters!.rounds === 0) expect(decision.payload).toEqual(best);
    lazy += Number(decision.counters!.rounds === 0);
    ourErrors += Number(decision.payload.join() !== payload.join());
    bestErrors += Number(best.join() !== payload.join());
  }
  expect(lazy).toBeGreaterThan(10);
  expect(bestErrors).toBeGreaterThan(20);
  expect(ourErrors).toBeLessThan(1.5 * bestErrors);
});

describe('the receiver', () => {
  const system = graphCoded(GOLDEN);
  const link = system.open();
  const hard = framesOf(system, 13, 4, 'fast');

  test('decides alike on both engines, in any order, on frames that take many rounds', () => {
    const plain = system.open({ engine: 'plain' });
    const decisions = hard.map(({ reception }) => decide(link, reception));
    const backwards = hard.toReversed().map(({ reception }) => decide(plain, reception));
    expect(backwards.reverse()).toEqual(decisions);
    expect(Math.max(...decisions.map(({ counters }) => counters!.rounds))).toBeGreaterThan(4);
  });

  test('recovers a codeword that was wiped out, though no list holds the point', () => {
    for (const [k, { payload, reception }] of framesOf(system, 45, 5).entries()) {
      reception.samples.fill(2, 80 * k, 80 * k + 8);
      // The checks were spent on the repair, and cannot vouch for it too.
      expect(decide(link, reception)).toMatchObject({ payload, status: 'failed' });
    }
  });

  test('counts the lists that it cuts short, which is no failure of a search', () => {
    const large = graphCoded({ inner: golden, bpcu: 12, frameLength: 16, reach: 30 });
    const decision = large.open().decodePacked(framesOf(large, 20, 1)[0].reception);
    expect(decision).toMatchObject({ status: 'failed', searchLimitHit: false });
    expect(decision.counters!.cutLists).toBeGreaterThan(0);
  });

  test('needs the noise variance', () => {
    expect(() => link.decodePacked({ ...hard[0].reception, n0: undefined })).toThrow('`n0`');
  });
});

test.each<[Partial<GraphCodedParts>, string]>([
  [{ frameLength: 261 }, 'The nearest that fit are 260 and 262.'],
  [{ frameLength: 2 }, 'The nearest that fits is 8.'],
  [{ frameLength: 100_000 }, 'The nearest that fits is 8192.'],
  [{ bpcu: 8 }, '`bpcu` must be above 0 and below 8'],
  [{ bpcu: 3, degrees: [3, 1] }, '`bpcu` must be at least 4'],
  [{ degrees: [1, 1, 1], fieldBits: 8 }, 'a codeword has only 16 bits'],
  [{ degrees: [0, 0] }, '`degrees`'],
  [{ mixing: 256 }, '`mixing`'],
  [{ reach: 0 }, '`reach`'],
  [{ constellation: qam(32) }, 'square QAM'],
  [{ constellation: psk(16) }, 'square QAM'],
  [{ inner: alamouti, bpcu: 3 }, '`chain` has 8 dimensions, but the inner code has 4'],
])('refuses bad parts, case %#', (change, words) => {
  expect(() => graphCoded({ ...GOLDEN, ...change })).toThrow(words);
});
