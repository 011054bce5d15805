import { qam4dSchemes } from '@stc/4d-qam-ri';
import { createCodec, defineScheme, tableSignals } from '@stc/codec';
import { packBits, randomStream, type RandomStream, type Scheme } from '@stc/core';
import { tableTrellis } from '@stc/trellis';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const range = (length: number): number[] => Array.from({ length }, (_, i) => i);
const below = (random: RandomStream, n: number): number => Math.floor(n * random.uniform());

interface Link {
  frameLength: number;
  rx: number;
  coherence: number;
  /** Whole numbers for gains and noise make many paths tie. */
  whole?: boolean;
}

/** Sends a frame at each deviation of the noise, and holds both engines to one payload. */
function compare(scheme: Scheme, link: Link, deviations: number[], random: RandomStream): number {
  const { frameLength, rx, coherence, whole } = link;
  const { tx } = scheme.signals;
  const [tuned, plain] = (['wasm', 'plain'] as const).map((engine) =>
    createCodec(scheme, { frameLength, engine }),
  );
  const draw = (scale: number) => (whole ? Math.round : Number)(scale * random.normal());
  let wrong = 0;
  for (const deviation of deviations) {
    const bits = range(tuned.payloadBits).map(() => below(random, 2));
    const sent = tuned.encode(bits);
    const gains = new Float64Array(Math.ceil(frameLength / coherence) * 2 * rx * tx).map(() =>
      draw(0.8),
    );
    const samples = new Float64Array(2 * rx * frameLength).map((_, i) => {
      const [use, r, part] = [Math.floor(i / (2 * rx)), (i >> 1) % rx, i & 1];
      return range(tx).reduce((sum, a) => {
        const [h, x] = [2 * ((Math.floor(use / coherence) * rx + r) * tx + a), 2 * (use * tx + a)];
        return sum + gains[h] * sent[x + part] + (2 * part - 1) * gains[h + 1] * sent[x + 1 - part];
      }, draw(deviation));
    });
    const [ours, theirs] = [tuned, plain].map(
      (codec) => codec.decodePacked({ rx, coherence, samples, gains }).payload,
    );
    expect(ours.join()).toBe(theirs.join());
    if (packBits(bits).join() !== ours.join()) wrong++;
  }
  return wrong;
}

it.each(['2d-nonlinear-32', '4d-linear-32', '4d-nonlinear-64', '4d-repaired-32'])(
  'the engines decide alike on %s, right or wrong',
  (name) => {
    const random = randomStream(11);
    const deviations = range(16).map((k) => 0.15 * k);
    const links = [
      { frameLength: 12, rx: 1, coherence: 12 },
      { frameLength: 12, rx: 2, coherence: 12, whole: true },
      { frameLength: 10, rx: 3, coherence: 3 },
    ];
    const scheme = qam4dSchemes[name]();
    const wrong = links.reduce((sum, link) => sum + compare(scheme, link, deviations, random), 0);
    expect(wrong).toBeGreaterThan(8);
  },
);

it('the engines decide alike on random tables of any shape, ties included', () => {
  const property = fc.property(fc.nat(), (seed) => {
    const random = randomStream(seed);
    const [tx, uses, rx] = range(3).map(() => 1 + below(random, 3));
    const [states, size] = [2 ** (1 + below(random, 5)), 2 ** below(random, 4)];
    const labels = [3, 16, 64][below(random, 3)];
    const table = (rule: (state: number, input: number) => number) =>
      range(states).map((state) => [0, 1].map((input) => rule(state, input)));
    const codeword = () =>
      range(tx).map(() => range(uses).map(() => [2 * below(random, 4) - 3, below(random, 3)]));
    const scheme = defineScheme({
      trellis: tableTrellis({
        next: table((state, input) => (2 * state + input) % states),
        label: table(() => below(random, labels)),
        labels,
      }),
      signals: tableSignals(range(labels).map(() => range(size).map(codeword))),
    });
    const frameLength = 12 * uses;
    const coherence = 1 + below(random, frameLength);
    compare(
      scheme,
      { frameLength, rx, coherence, whole: seed % 2 === 0 },
      [0, 0.3, 0.6, 1, 3],
      random,
    );
  });
  fc.assert(property, { seed: 5, numRuns: 100 });
});

it('the engines decide alike on a frame too long to keep every distance', () => {
  const link = { frameLength: 2200, rx: 2, coherence: 700 };
  expect(compare(qam4dSchemes['4d-repaired-32'](), link, [1.5], randomStream(1))).toBe(1);
});
