import { qam } from '@stc/core';
import { golden, goldenChain } from '@stc/golden';
import { isCatastrophic, ringConvolutional } from '@stc/trellis';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differenceLister } from '../../src/search/differences.js';
import { EncoderFamily } from '../../src/search/encoder-family.js';
import { encoderParts } from '../../src/search/encoder-parts.js';
import { eventSum, LANES } from '../../src/search/event-sum.js';
import { defineProblem } from '../../src/search/problem.js';

const SEEDED = { seed: 6, numRuns: 60 };

const encoders = (...families: EncoderFamily[]) =>
  fc.constantFrom(...families).chain((family) => {
    const size = { minLength: family.tapCount, maxLength: family.tapCount };
    const taps = fc.int32Array({ min: 0, max: family.labels - 1, ...size });
    return fc.tuple(fc.constant(family), taps);
  });

const small = encoders(
  new EncoderFamily(2, 8, 4, 8),
  new EncoderFamily(2, 2, 4, 8),
  new EncoderFamily(4, 16, 4, 16),
);

const tabulated = (family, taps) => ({
  ...family,
  label: family.tabulate(taps, new Int32Array(family.next.length)),
});

/** The label sequences of all paths of some length from state 0 to state 0. */
function words({ inputs, next, label }, steps: number, state = 0): number[][] {
  if (steps === 0) return state === 0 ? [[]] : [];
  return Array.from({ length: inputs }, (_, input) => state * inputs + input).flatMap((branch) =>
    words({ inputs, next, label }, steps - 1, next[branch]).map((rest) => [label[branch], ...rest]),
  );
}

test('an encoder sends the same words as the trellis of its polynomials', () => {
  fc.assert(
    fc.property(small, ([family, taps]) => {
      const own = tabulated(family, taps);
      fc.pre(family.isSound(taps, own.label));
      const built = ringConvolutional(family.ring, family.polynomials(taps));
      expect(words(own, 4).sort()).toEqual(words(built, 4).sort());
    }),
    SEEDED,
  );
});

test('of all binary encoders of rate 1/2 with 4 states, the sound ones are those not catastrophic', () => {
  const family = new EncoderFamily(2, 4, 2, 4);
  const verdicts = new Set();
  for (let n = 0; n < family.size; n++) {
    const taps = Int32Array.of(n & 3, (n >> 2) & 3, n >> 4);
    if (taps[family.tapAt[0][2]] === 0) continue;
    const isSound = family.isSound(taps, tabulated(family, taps).label);
    expect(isSound).toBe(!isCatastrophic(ringConvolutional(2, family.polynomials(taps))));
    verdicts.add(isSound);
  }
  expect(verdicts.size).toBe(2);
});

test('fingerprints are equal just when two encoders send the same words', () => {
  const family = new EncoderFamily(4, 4, 4, 16);
  const byWords = new Map();
  for (let n = 0; n < family.size; n++) {
    const taps = Int32Array.of(n & 15, n >> 4);
    if (!family.isSound(taps, tabulated(family, taps).label)) continue;
    const key = words(tabulated(family, taps), 4).sort().join(' ');
    expect(family.fingerprint(taps)).toBe(byWords.get(key) ?? family.fingerprint(taps));
    byWords.set(key, family.fingerprint(taps));
  }
  expect(new Set(byWords.values()).size).toBe(byWords.size);
});

test('moving inputs without memory into the sublattice keeps the parities that are sent', () => {
  const partition = goldenChain.levels(1, 3);
  const span = (vectors) =>
    vectors.reduceRight(
      (sums, v) => [...sums, ...sums.map((s) => s ^ parseInt(v.join(''), 2))],
      [0],
    );
  function parities(trellis, { labelVectors, sublatticeVectors }) {
    const [leaders, rest] = [span(labelVectors), span(sublatticeVectors)];
    const pairs = words(trellis, 2).flatMap(([a, b]) =>
      rest.flatMap((x) => rest.map((y) => 256 * (leaders[a] ^ x) + (leaders[b] ^ y))),
    );
    return Int32Array.from(pairs).sort().join();
  }
  fc.assert(
    fc.property(encoders(new EncoderFamily(2, 2, 8, 16)), ([family, taps]) => {
      const whole = tabulated(family, taps);
      fc.pre(family.isSound(taps, whole.label) && !family.isReducible(taps));
      const parts = encoderParts(family, taps, partition);
      const trellis = ringConvolutional(2, parts.polynomials);
      expect([trellis.states, trellis.inputs, trellis.labels]).toEqual([2, 2, 4]);
      expect(parities(trellis, parts.partition)).toBe(parities(whole, partition));
    }),
    SEEDED,
  );
});

test('event sums meet the transfer function of the (7, 5) code, W⁵ / (1 − 2W), in both engines', () => {
  const family = new EncoderFamily(2, 4, 2, 4);
  const taps = new Int32Array(3);
  [3, 2, 3].forEach((tap, delay) => (taps[family.tapAt[0][delay]] = tap));
  const base = (lane: number) => 0.002 * (lane + 1);
  const [tuned, plain] = (['wasm', 'plain'] as const).map((engine) => {
    const events = eventSum(family, 2, engine);
    family.tabulate(taps, events.label);
    [0, 1, 1, 2].forEach((ones, label) => {
      for (let lane = 0; lane < LANES; lane++) {
        events.weights[(4 + label) * LANES + lane] = base(lane) ** ones;
      }
    });
    return [...events.sum(1)];
  });
  expect(tuned).toEqual(plain);
  // The sweeps leave out only long events, whose share is below (2W)³.
  tuned.forEach((sum, lane) => {
    expect(sum / (base(lane) ** 5 / (1 - 2 * base(lane)))).toBeCloseTo(1, 3);
  });
});

test('the differences within E8 begin with its 240 shortest vectors', () => {
  const parts = { inner: golden, constellation: qam(256), partition: goldenChain.levels(2, 4) };
  const { signals } = defineProblem({ ...parts, bpcu: 13, states: 4 });
  const identity = Float64Array.of(1, 0, 0, 0, 0, 0, 1, 0);
  const labels = new Map<number, number>();
  differenceLister(signals, 1e6)(identity, 1, 5, (label, distance) => {
    expect(distance).toBeCloseTo(4, 6);
    labels.set(label, (labels.get(label) ?? 0) + 2);
  });
  // 2Z⁸ has 16 of them, and so has each of the 14 words of weight 4 in the Hamming code.
  expect([...labels.values()]).toEqual(Array(15).fill(16));
});
