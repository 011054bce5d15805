import { readFileSync } from 'node:fs';
import { buildScheme, describeScheme, schemeJsonSchema, schemeNames } from '@stc/catalog';
import { formatScheme, parseTransceiver } from '@stc/catalog/text';
import {
  createCodec,
  defineScheme,
  tableSignals,
  terminated,
  trellisCoded,
  uncoded,
} from '@stc/codec';
import { constellation, psk, qam, randomStream, type Scheme, type Trellis } from '@stc/core';
import { golden, goldenChain } from '@stc/golden';
import { linearCode, partitionChain } from '@stc/lattice';
import { poly2trellis, ringConvolutional, tableTrellis } from '@stc/trellis';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const SCHEMA_FILE = new URL('../scheme.schema.json', import.meta.url);
const published = JSON.parse(readFileSync(SCHEMA_FILE, 'utf8'));
const fitsSchema = new Ajv({ strict: false }).compile(published);

/** All that a simulation sees of a scheme. */
function behaviour(scheme: Scheme): unknown {
  const codec = createCodec(scheme, { engine: 'plain' });
  const random = randomStream(1);
  const frames = [1, 2, 3].map(() => {
    const bits = new Uint8Array(codec.payloadBits).map(() => Number(random.uniform() < 0.5));
    return codec.encode(bits).join();
  });
  const { name, bpcu, energy, frameLength } = scheme;
  return { name, bpcu, energy, frameLength, frames };
}

const throughJson = (value: unknown): Scheme => buildScheme(JSON.parse(JSON.stringify(value)));

describe.each(schemeNames())('%s', (name) => {
  it('has a short description that rebuilds it bit for bit, from YAML and from JSON', () => {
    const description = describeScheme(name);
    const yaml = formatScheme(description);
    expect(yaml.length).toBeLessThan(800);
    expect(fitsSchema(description)).toBe(true);
    expect(parseTransceiver(yaml)).toEqual(description);
    const expected = behaviour(buildScheme(name));
    expect(behaviour(throughJson(description))).toEqual(expected);
    expect(behaviour(throughJson(describeScheme(name, { expand: true })))).toEqual(expected);
  });
});

it("gives the journal paper's Example 3 by its polynomials", () => {
  expect(describeScheme('gst-6bpcu-16s')).toEqual({
    format: 'stc-scheme',
    version: 2,
    name: 'gst-6bpcu-16s',
    inner: 'golden',
    constellation: '16-QAM',
    partition: { chain: 'golden', levels: [0, 3] },
    trellis: { modulus: 4, polynomials: ['D', 'D^2', '1+D^2'] },
    frameLength: 260,
  });
});

it("gives Tarokh's 8-state code by its generator table", () => {
  expect(describeScheme('tarokh-4psk-8s')).toMatchObject({
    psk: 4,
    generatorTable: '02 20 / 01 10 22',
  });
});

describe("a program's own scheme", () => {
  const inner = linearCode({
    symbols: 2,
    codeword: ([a, b]) => [
      [a.times(3), b],
      [b.conj(), a.times([0.3, 1])],
    ],
  });
  const chain = partitionChain([['1000'], ['1010'], ['1100'], ['1111']]);
  const on = (trellis: Trellis, from = 0): Scheme =>
    trellisCoded({
      inner,
      constellation: [qam(16), qam(8)],
      partition: chain.levels(from, from + Math.log2(trellis.labels)),
      trellis,
      frameLength: 40,
    });
  const nonlinear = tableTrellis({
    next: [
      [0, 1],
      [1, 0],
    ],
    label: [
      [1, 2],
      [0, 0],
    ],
    labels: 4,
  });

  it.each<[string, () => Scheme]>([
    ['a table', () => on(nonlinear, 1)],
    [
      'two binary inputs',
      () =>
        on(
          poly2trellis(
            [2, 2],
            [
              [3, 1, 2],
              [1, 2, 3],
            ],
          ),
        ),
    ],
    ['a subcode', () => uncoded({ inner, constellation: qam(16), partition: chain.levels(2, 2) })],
    ['2Zⁿ', () => uncoded({ inner, constellation: qam(16), partition: chain.levels(4, 4) })],
    ['PSK', () => uncoded({ inner, constellation: psk(8) })],
    [
      'points of its own',
      () => uncoded({ inner, constellation: constellation([0, 1, [0, 2], [-1, 1]]) }),
    ],
    [
      'listed codewords',
      () =>
        defineScheme({
          trellis: nonlinear,
          signals: tableSignals(
            [1, 2, 3, 4].map((x) => [
              [[x], [1]],
              [[-1], [[0, x]]],
            ]),
          ),
        }),
    ],
  ])('with %s travels as JSON and as YAML', (_, make) => {
    const description = describeScheme(make());
    expect(fitsSchema(description)).toBe(true);
    expect(parseTransceiver(formatScheme(description))).toEqual(description);
    expect(behaviour(throughJson(description))).toEqual(behaviour(make()));
  });

  it('keeps the generators of a recursive code', () => {
    expect(describeScheme(on(poly2trellis(4, [13, 15], 13)))).toHaveProperty('trellis', {
      constraintLength: 4,
      generators: ['13', '15'],
      feedback: '13',
    });
  });

  it('keeps the polynomials of any code over Z4', () => {
    const row = fc.array(fc.stringMatching(/^[0-3]{1,3}$/), { minLength: 3, maxLength: 3 });
    fc.assert(
      fc.property(fc.array(row, { minLength: 1, maxLength: 2 }), (polynomials) => {
        const trellis = ringConvolutional(4, polynomials);
        const description = describeScheme({
          ...trellisCoded({
            inner: golden,
            constellation: qam(16),
            partition: goldenChain.levels(0, 3),
            trellis,
          }),
        });
        expect(description).toHaveProperty('trellis.polynomials');
        expect(buildScheme(description).trellis).toEqual(trellis);
      }),
      { seed: 5, numRuns: 25 },
    );
  });

  it('is refused when a description would lose some of its code', () => {
    const scheme = on(nonlinear);
    const silent = { ...scheme.signals, modulate: () => {} };
    expect(() => describeScheme({ ...scheme, framing: { ...terminated } })).toThrow(
      /framing.*module/,
    );
    expect(() => describeScheme({ ...scheme, signals: silent })).toThrow(/no description/);
    expect(() => describeScheme({ ...scheme, energy: 1 })).toThrow(/no description/);
  });
});

describe('the published JSON Schema', () => {
  it('is in step with the code; "node packages/catalog/scripts/write-schema.mjs" renews it', () => {
    expect(published).toEqual(schemeJsonSchema());
  });

  it('refuses a misspelt field', () => {
    expect(fitsSchema({ inner: 'golden', constellation: '4-QAM' })).toBe(true);
    expect(fitsSchema({ inner: 'golden', constellation: '4-QAM', trelis: {} })).toBe(false);
  });
});
