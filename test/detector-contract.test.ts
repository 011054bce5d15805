// What every detector must do, held to a brute force that knows only the signal set's `modulate`.
import { buildScheme } from '@stc/catalog';
import { alamouti, spatialMultiplexing } from '@stc/classic';
import { detectorFor, trellisCoded, uncoded, type WholeDetector } from '@stc/codec';
import { openLister } from '@stc/codec/internal';
import {
  hex,
  psk,
  qam,
  randomStream,
  type DetectorSetup,
  type Engine,
  type Scheme,
} from '@stc/core';
import { golden, goldenChain } from '@stc/golden';
import { partitionChain } from '@stc/lattice';
import { poly2trellis } from '@stc/trellis';
import { describe, expect, it } from 'vitest';
import example from '../examples/detector.js';
import { gaussian, throughChannel } from './support/frames.js';

const [STEPS, RX] = [9, 2];
const range = (length: number): number[] => Array.from({ length }, (_, i) => i);
const two = spatialMultiplexing(2);

const ON_GRIDS: Record<string, Scheme> = {
  'the Golden code': buildScheme('golden-4bpcu'),
  'a subcode': uncoded({
    inner: golden,
    constellation: qam(4),
    partition: goldenChain.levels(1, 1),
  }),
  'cosets of a cross': trellisCoded({
    inner: two,
    constellation: [qam(32), qam(8)],
    partition: partitionChain([
      ['1000', '1010'],
      ['1100', '1111'],
    ]).levels(0, 1),
    trellis: poly2trellis(3, [7, 5]),
  }),
  HEX: uncoded({ inner: two, constellation: hex(16) }),
  'listed QPSK': uncoded({ inner: alamouti, constellation: psk(4) }),
};
const LISTED: Record<string, Scheme> = {
  '8-PSK': uncoded({ inner: alamouti, constellation: psk(8) }),
  'a table with members': buildScheme('4d-repaired-32'),
  'a table without': buildScheme('tarokh-4psk-4s'),
};

const EXACT = ['ml', 'per-coset', example];
const CASES = [...EXACT, 'zf', 'mmse', 'sic', 'k-best', 'ep'].flatMap((decoder) =>
  Object.entries({ ...ON_GRIDS, ...LISTED }).map(([set, scheme]) => ({
    decoder,
    detector: detectorFor(decoder),
    isExact: EXACT.includes(decoder),
    set,
    scheme,
  })),
);

/** Random points through fading, with the true cost of every point as `[step][label][member]`. */
function frame({ signals, energy }: Scheme, blocks: number, noise: number) {
  const { tx, uses, labels } = signals;
  const size = 2 ** signals.memberFields[0];
  const [sentWidth, width, matrix] = [2 * tx * uses, 2 * RX * uses, 2 * RX * tx];
  const random = randomStream(blocks + 100 * noise);
  const all = Int32Array.from(range(labels * size));
  const book = new Float64Array(all.length * sentWidth);
  signals.modulate(
    all.map((i) => i / size),
    all.map((i) => i % size),
    book,
  );
  const gains = gaussian(random, blocks * matrix, Math.SQRT1_2);
  const n0 = noise * energy;
  const samples = gaussian(random, STEPS * width, Math.sqrt(n0 / 2));
  const sent = range(STEPS).map(() => Math.floor(random.uniform() * all.length));
  const costs = sent.map((point, step) => {
    const faded = throughChannel(
      book,
      gains.subarray((step % blocks) * matrix).subarray(0, matrix),
      tx,
      RX,
    );
    const y = samples.subarray(step * width, (step + 1) * width);
    y.forEach((z, k) => (y[k] = z + faded[point * width + k]));
    const cost = (i: number) => y.reduce((sum, v, k) => sum + (v - faded[i * width + k]) ** 2, 0);
    return range(labels).map((label) => range(size).map((member) => cost(label * size + member)));
  });
  const reception = { rx: RX, coherence: (STEPS * uses) / blocks, samples, gains, n0 };
  return { reception, costs, sent: sent.map((i) => [Math.floor(i / size), i % size]) };
}

function setupOf({ signals }: Scheme, blocks: number, engine: Engine): DetectorSetup {
  const coherence = (STEPS * signals.uses) / blocks;
  return { signals, steps: STEPS, rx: RX, coherence, engine, nodeBudget: 5e6 };
}

function open(detector: WholeDetector, scheme: Scheme, blocks: number, engine: Engine) {
  const { signals } = scheme;
  const opened = detector.open(setupOf(scheme, blocks, engine));
  const member = new Int32Array(1);
  const ask = (step: number, label: number) => ({
    label,
    cost: opened.detect(step, label, member),
    member: member[0],
  });
  return {
    opened,
    ask,
    answers: () => range(STEPS).map((s) => range(signals.labels).map((l) => ask(s, l))),
  };
}

const cheapest = <Point extends { cost: number }>(points: Point[]): Point =>
  points.reduce((a, b) => (b.cost < a.cost ? b : a));
const gap = (a: number[], b: number[]): number =>
  a.length === b.length ? Math.max(0, ...a.map((x, i) => Math.abs(x - b[i]))) : Infinity;

describe.each(CASES)('$detector.name on $set', ({ decoder, detector, isExact, scheme }) => {
  it.each([
    [1, 'wasm'],
    [STEPS, 'wasm'],
    [1, 'plain'],
  ] as const)('keeps the contract with %i matrices on %s', (blocks, engine) => {
    const { opened, answers } = open(detector, scheme, blocks, engine);
    const { labels } = scheme.signals;

    const clean = frame(scheme, blocks, 0);
    opened.receive(clean.reception);
    const found = answers().map(cheapest);
    expect(found.map(({ label, member }) => [label, member])).toEqual(clean.sent);

    // The frame before, and the order of the questions, change no answer.
    const { reception, costs } = frame(scheme, blocks, 0.2);
    opened.receive(reception);
    const all = answers();
    const fresh = open(detector, scheme, blocks, engine);
    fresh.opened.receive(reception);
    const backwards = all.flat().map((_, i, { length }) => {
      const at = length - 1 - i;
      return fresh.ask(Math.floor(at / labels), at % labels);
    });
    expect(backwards.reverse()).toEqual(all.flat());

    all.forEach((ofStep, step) => {
      if (!isExact) return;
      const least = costs[step].map((ofLabel) => Math.min(...ofLabel));
      const constant = ofStep[0].cost - least[0];
      expect(
        gap(
          ofStep.map(({ cost }) => cost - constant),
          least,
        ),
      ).toBeLessThan(1e-9);
      expect(ofStep.map(({ label, member }) => costs[step][label][member])).toEqual(least);
    });

    if (decoder === example) return;
    const lister = openLister(decoder, setupOf(scheme, blocks, engine));
    lister.receive(reception);
    const members = new Int32Array(STEPS);
    const { labels: nearestLabels, costs: nearestCosts, margins } = lister.findNearest(members);
    // Cancellation lists by the likelihoods of its coordinates, and a label's own search differs.
    if (decoder === 'sic') return;
    all.forEach((ofStep, step) => {
      const best = cheapest(ofStep);
      expect([nearestLabels[step], members[step]]).toEqual([best.label, best.member]);
      expect(nearestCosts[step]).toBeCloseTo(best.cost, 9);
      const others = ofStep.filter((point) => point !== best).map(({ cost }) => cost);
      expect(Math.min(...others) + 1e-9).toBeGreaterThan(best.cost + margins[step]);

      const limit = best.cost + 3 * reception.n0;
      if (!isExact) return;

      const constant = best.cost - costs[step][best.label][best.member];
      const points = lister.listPoints(step, limit);
      const truth = range(points.count).map(
        (i) => costs[step][points.labels[i]][points.members[i]],
      );
      expect(
        gap(
          truth.map((cost) => cost + constant),
          range(points.count).map((i) => points.costs[i]),
        ),
      ).toBeLessThan(1e-9);
      expect(points.count).toBe(
        costs[step].flat().filter((cost) => cost + constant <= limit).length,
      );
    });
  });
});
