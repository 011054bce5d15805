import { buildScheme } from '@stc/catalog';
import { defineScheme, tableSignals } from '@stc/codec';
import { analyze } from '@stc/design';
import { tableTrellis } from '@stc/trellis';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  add,
  codewords,
  enumerateEvents,
  gramOf,
  minus,
  rate,
  spectrumOf,
  worseFirst,
} from './enumerate-events.js';

const close = (value) => expect.closeTo(value, 5);
const traceOf = (gram) => gram[0] + gram[1];
const sumOf = (witness) => witness.map((step) => gramOf(step.difference)).reduce(add);

/** Two paths of the trellis that part and merge, with differences that their subsets really have. */
function expectRealEvent({ trellis, signals }, witness) {
  let states = [witness[0].states[0], witness[0].states[0]];
  for (const step of witness) {
    expect(step.states).toEqual(states);
    const branches = states.map((state, i) => state * trellis.inputs + step.inputs[i]);
    expect(step.labels).toEqual(branches.map((branch) => trellis.label[branch]));
    const [sent, wrong] = step.labels.map((label) => codewords(signals, label));
    const isIt = (d) =>
      minus(d, step.difference)
        .flat(2)
        .every((v) => Math.abs(v) < 1e-6);
    expect(sent.some((x) => wrong.some((y) => isIt(minus(y, x))))).toBe(true);
    states = branches.map((branch) => trellis.next[branch]);
  }
  expect(states[0]).toBe(states[1]);
}

function expectAgreement(scheme, eventLength) {
  const found = analyze(scheme, { eventLength, terms: 4 });
  const events = enumerateEvents(scheme, eventLength);
  const lines = spectrumOf(events).slice(0, 4);
  expect(found.spectrum.lines).toEqual(
    lines.map(({ rank, product, multiplicity }) => ({
      rank,
      product: close(product),
      multiplicity: close(multiplicity),
    })),
  );

  // A real event that no enumerated one is below. Longer events may be lower than those.
  const kinds = [
    [found.determinant, events],
    [found.parallel, events.filter(({ length }) => length === 1)],
    [found.worstEvent, events.filter(({ length }) => length > 1)],
  ];
  for (const [figure, some] of kinds) {
    if (some.length > 0) expect(figure).toBeDefined();
    if (!figure) continue;
    expect(figure.certainty).toBe('exact');
    expectRealEvent(scheme, figure.witness);
    expect(rate(sumOf(figure.witness))).toEqual({
      rank: figure.rank,
      product: close(figure.product),
    });
    for (const line of spectrumOf(some).slice(0, 1)) {
      expect(worseFirst(figure, line)).toBeLessThan(1e-6);
    }
  }
  expectRealEvent(scheme, found.trace.witness);
  expect(traceOf(sumOf(found.trace.witness))).toBeCloseTo(found.trace.value, 6);
  expect(events.every(({ gram }) => traceOf(gram) > found.trace.value - 1e-6)).toBe(true);

  expect(found.sumBound.value).toBeLessThanOrEqual(found.determinant.value + 1e-6);
  expect(found.minkowskiBound?.value ?? 0).toBeLessThanOrEqual(
    (found.worstEvent?.value ?? 0) + 1e-6,
  );
  return found;
}

/** A shift register with random labels, on random subsets of Gaussian integers. */
const tableScheme = fc
  .record({
    states: fc.constantFrom(1, 2, 4),
    inputs: fc.constantFrom(2, 4),
    members: fc.constantFrom(1, 2),
    tx: fc.constantFrom(1, 2, 2),
    uses: fc.constantFrom(1, 2),
    labels: fc.noBias(fc.array(fc.nat(7), { minLength: 16, maxLength: 16 })),
    parts: fc.noBias(fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 128, maxLength: 128 })),
  })
  .map(({ states, inputs, members, tx, uses, labels, parts }) => {
    const list = (length, make) => Array.from({ length }, (_, i) => make(i));
    const table = (entry) => list(states, (s) => list(inputs, (i) => entry(s * inputs + i)));
    let at = 0;
    // The shift keeps the energy above 0, and changes no difference.
    const entry = () => ({ re: parts[at++] + 0.5, im: parts[at++] });
    return defineScheme({
      trellis: tableTrellis({
        next: table((branch) => branch % states),
        label: table((branch) => labels[branch]),
        labels: 8,
      }),
      signals: tableSignals(list(8, () => list(members, () => list(tx, () => list(uses, entry))))),
      frameLength: 8 * uses,
    });
  });

describe('against every pair of paths and codewords', () => {
  it('agrees on random trellises that are not uniform', () => {
    const ranks = new Set();
    fc.assert(
      fc.property(tableScheme, (scheme) => {
        ranks.add(expectAgreement(scheme, scheme.trellis.inputs === 2 ? 3 : 2).rank);
      }),
      { seed: 6, numRuns: 40 },
    );
    expect([...ranks].sort()).toEqual([0, 1, 2]);
  });

  const z4 = (...polynomials) => ({ modulus: 4, polynomials });
  // prettier-ignore
  const dispersion = [[[1, 0], [0, 1]], [['1j', 0], [0, '1j']], [[0, '1j'], [1, 0]], [[0, -1], ['1j', 0]]];
  const chain = [
    ['0001', '0110'],
    ['0011', '1111'],
  ];
  it.each([
    ['a cross constellation', 1, { inner: 'spatial-multiplexing-1', constellation: '32-QAM' }],
    ['a code that is not orthogonal', 1, { inner: { dispersion }, constellation: '16-QAM' }],
    [
      'Z4 labels on a partition',
      3,
      {
        inner: 'alamouti',
        constellation: '16-QAM',
        partition: { chain, levels: [0, 2] },
        trellis: z4('1+D', '2+D'),
      },
    ],
    [
      'steps that cannot have full rank',
      2,
      {
        inner: 'spatial-multiplexing-2',
        constellation: '4-QAM',
        partition: { chain, levels: [0, 2] },
        trellis: z4('1+2D', '2+D'),
      },
    ],
  ])('agrees on %s', (_, length, description) => {
    expectAgreement(buildScheme(description), length);
  });
});
