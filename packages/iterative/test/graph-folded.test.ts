import { alamouti, perfect4x4, spatialMultiplexing } from '@stc/classic';
import { DEFAULT_NODE_BUDGET, openLister } from '@stc/codec/internal';
import { hex, psk, qam } from '@stc/core';
import { golden } from '@stc/golden';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reedMullerChain } from '../src/graph/chain.js';
import { graphSignals } from '../src/graph/signals.js';
import { treeLister } from '../src/graph/sweep/index.js';
import { analyzeGraph, checkGraph, graphCoded, type GraphCodedParts } from '../src/index.js';
import { decide, framesOf, range } from './frames.js';

const streams = spatialMultiplexing;

test.each<[string, number, GraphCodedParts]>([
  ['frozen bits', 10, { inner: golden, bpcu: 4 }],
  ['repeated symbols', -3, { inner: golden, bpcu: 0.5 }],
  ['a shaped symbol', 11, { inner: streams(1), bpcu: 3 }],
  ['more antennas than streams', 14, { inner: streams(3), antennas: 5, bpcu: 5.3 }],
  ['long checks', 7, { inner: streams(6), rx: 6, bpcu: 9 }],
  ['a third check', 15, { inner: golden, bpcu: 6, degrees: [[2], [2], [3]] }],
  ['a small field', 4, { inner: alamouti, constellation: qam(4), bpcu: 1.2 }],
  ['a cross', 22, { inner: streams(2), constellation: qam(32), bpcu: 7 }],
  ['mixed sizes', 17, { inner: streams(2), constellation: [qam(8), hex(32)], bpcu: 5 }],
  ['PSK', 14, { inner: streams(2), constellation: psk(8), bpcu: 4 }],
])('with %s, both engines correct alike in fast fading at %i dB', (_, snrDb, parts) => {
  const system = graphCoded({ ...parts, frameLength: 42 });
  const [tuned, plain] = [system.open(), system.open({ engine: 'plain' })];
  const rounds = framesOf(system, snrDb, 2, 'fast').map(({ payload, reception }) => {
    const decision = decide(tuned, reception);
    expect(decision).toMatchObject({ payload, status: 'verified' });
    expect(decide(plain, reception)).toEqual(decision);
    return decision.counters!.rounds;
  });
  expect(Math.max(...rounds)).toBeGreaterThan(0);
  expect(analyzeGraph(system).unprotectedBits).toBe(0);
});

test('any link carries the whole number of bits nearest to its rate, in words that meet the checks', () => {
  const links = fc.record({
    tx: fc.integer({ min: 1, max: 6 }),
    hundredths: fc.integer({ min: 50, max: 600 }),
    frameLength: fc.integer({ min: 16, max: 99 }),
  });
  const property = fc.property(links, ({ tx, hundredths, frameLength }) => {
    const bpcu = (tx * hundredths) / 100;
    const system = graphCoded({ inner: streams(tx), rx: tx, bpcu, frameLength, mixing: 7 });
    const link = system.open();
    expect(Math.abs(link.payloadBits - bpcu * frameLength)).toBeLessThan(0.501);
    const [{ payload, reception }] = framesOf(system, 120, 1);
    expect(decide(link, reception)).toMatchObject({
      payload,
      status: 'verified',
      counters: { rounds: 0 },
    });
  });
  fc.assert(property, { seed: 1, numRuns: 15 });
});

test('a codeword of 32 dimensions has no bit without a check', () => {
  const system = graphCoded({ inner: perfect4x4, constellation: qam(4), bpcu: 4 });
  expect(analyzeGraph(system)).toMatchObject({ labelBits: 20, unprotectedBits: 0 });
});

test('a precoded frame has the stated energy, shared evenly among the antennas', () => {
  const system = graphCoded({ inner: streams(2), antennas: 3, bpcu: 5, frameLength: 4095 });
  const samples = system.open().encodePacked(framesOf(system, 0, 1)[0].payload);
  for (const antenna of range(3)) {
    const own = samples.filter((_, at) => (at >> 1) % 3 === antenna);
    // The standard error is below 2%.
    expect(own.reduce((sum, x) => sum + x * x, 0) / 4095 / (system.energy / 3)).toBeCloseTo(1, 0.8);
  }
});

test('the derived chain has the distances of Reed–Muller codes', () => {
  const vectors = reedMullerChain(16).vectors.flat();
  const distance = (level: number): number => {
    const words = vectors
      .slice(level)
      .reduce(
        (span, vector) => [...span, ...span.map((word) => word ^ parseInt(vector.join(''), 2))],
        [0],
      );
    return words
      .slice(1)
      .reduce((least, word) => Math.min(least, word.toString(2).split('1').length - 1), 99);
  };
  expect([1, 5, 11, 15].map(distance)).toEqual([2, 4, 8, 16]);
});

test.each<[number, GraphCodedParts]>([
  [8, { inner: golden, bpcu: 4, interleaved: false, frameLength: 16 }],
  [17, { inner: streams(3), bpcu: 6, precoded: false, frameLength: 16 }],
  [22, { inner: streams(6), rx: 6, bpcu: 31, precoded: false, frameLength: 16 }],
])('the sweep lists what the sphere decoder lists, case %#', (snrDb, parts) => {
  const system = graphCoded(parts);
  const { signals, levels } = graphSignals(system.parts);
  const [{ reception }] = framesOf(system, snrDb, 1);
  const steps = 16 / signals.uses;
  const { length: fields } = signals.memberFields;
  const setup = { ...reception, signals, steps, nodeBudget: DEFAULT_NODE_BUDGET };
  for (const engine of ['wasm', 'plain'] as const) {
    const detector = openLister('ml', { ...setup, engine });
    const listTree = treeLister(levels!, signals.memberFields, engine);
    detector.receive(reception);
    const { costs: nearest } = detector.findNearest(new Int32Array(steps * fields));
    const reach = 9 * reception.n0!;
    let total = 0;
    for (const step of range(4)) {
      const [ours, theirs] = [
        listTree(detector.treeOf!(step), nearest[step], reach),
        detector.listPoints(step, nearest[step] + reach),
      ].map(({ count, members, costs }) =>
        Object.fromEntries(
          range(count).map((i) => [members.slice(i * fields, (i + 1) * fields).join(), costs[i]]),
        ),
      );
      expect(Object.keys(ours).sort()).toEqual(Object.keys(theirs).sort());
      for (const key in ours) expect(ours[key] / theirs[key]).toBeCloseTo(1, 3);
      total += Object.keys(ours).length;
    }
    expect(total).toBeGreaterThan(20);
  }
});

test('in outage, wrong frames are seldom verified', () => {
  const system = graphCoded({ inner: golden, bpcu: 6, frameLength: 32 });
  const link = system.open();
  const wrong = framesOf(system, 11, 150, 'fast')
    .map(({ payload, reception }) => ({ sent: payload, ...decide(link, reception) }))
    .filter(({ sent, payload }) => sent.join() !== payload.join());
  expect(wrong.length).toBeGreaterThan(80);
  expect(wrong.filter(({ status }) => status === 'verified').length).toBeLessThan(5);
});

test('the analysis finds a shortest cycle, and the bits that a layered code leaves out', () => {
  // Eight checks of degree 3 on 12 codewords: no such graph has a girth above 8.
  const small = graphCoded({ inner: golden, bpcu: 4 / 3, frameLength: 24 });
  const { checks, cycle } = checkGraph(small);
  expect(analyzeGraph(small)).toMatchObject({ checks: 8, edges: 24, girth: cycle.length });
  expect([4, 6, 8]).toContain(cycle.length);
  for (let k = 1; k < cycle.length; k += 2) {
    expect(checks[cycle[k]]).toEqual(
      expect.arrayContaining([cycle[k - 1], cycle[(k + 1) % cycle.length]]),
    );
  }
  const layered = graphCoded({ inner: golden, constellation: qam(64), bpcu: 10, degrees: [1, 1] });
  expect(analyzeGraph(layered)).toMatchObject({ unprotectedBits: 130 * 8, ambiguousBits: 8 });
});

test.each<[Partial<GraphCodedParts>, string]>([
  [{ bpcu: NaN }, '`bpcu`'],
  [{ bpcu: 20 }, 'below 20'],
  [{ bpcu: 1, constellation: qam(256) }, 'Without `constellation`'],
  [{ antennas: 1 }, '`antennas`'],
  [{ antennas: 3, precoded: false }, 'Only `precoded`'],
  [{ folded: true, degrees: [1, 1] }, 'of degree 2 or 3'],
  [{ frozenBits: 8 }, '`frozenBits`'],
  [{ constellation: psk(8), frozenBits: 1 }, 'square QAM'],
  [{ longDegree: 4 }, '`longDegree`'],
])('refuses %j', (change, words) => {
  expect(() => graphCoded({ inner: golden, bpcu: 6, ...change })).toThrow(words);
});
