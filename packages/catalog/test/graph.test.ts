import { createHash } from 'node:crypto';
import { qam, type Transceiver } from '@stc/core';
import { golden } from '@stc/golden';
import { graphCoded } from '@stc/iterative';
import { partitionChain } from '@stc/lattice';
import { expect, test } from 'vitest';
import { buildTransceiver, describeTransceiver } from '../src/index.js';
import { graphForm } from '../src/transceivers/graph.js';

const names = Object.keys(graphForm.named);
const open = (system: Transceiver) => system.open({ frameLength: system.frameLength, rx: 4 });

/** A digest of the samples of one fixed payload, rounded to three decimals. */
function digest(system: Transceiver): string {
  const link = open(system);
  const payload = Uint8Array.from(
    { length: Math.ceil(link.payloadBits / 8) },
    (_, k) => 37 * k + 11,
  );
  const rounded = Array.from(link.encodePacked(payload), (x) => Math.round(1000 * x));
  return createHash('sha256').update(rounded.join()).digest('hex').slice(0, 12);
}

test.each(names)('%s has the rate in its name, or up to 0.5%% more', (name) => {
  const excess = open(buildTransceiver(name)).payloadBits / 260 / Number(/\d+/.exec(name)![0]);
  expect(excess).toBeGreaterThanOrEqual(1);
  expect(excess).toBeLessThan(1.005);
});

// Recordings and results depend on these codes, so the digests must never change.
test('the named codes send the same samples in every release', () => {
  expect(names.map((name) => `${name} ${digest(buildTransceiver(name))}`)).toMatchInlineSnapshot(`
    [
      "gst-ldpc-5bpcu 0eadd7cd31e4",
      "gst-ldpc-6bpcu f8c7b6cb0645",
      "gst-ldpc-7bpcu 9ce355469409",
      "gst-ldpc-10bpcu 0e0242f60d66",
      "gst-ldpc-fast-6bpcu a922ceea9307",
      "sst-ldpc-6bpcu 3e8d8c9bce34",
    ]
  `);
});

// Release 0.2.0 made these digests.
test.each<[string | object, number, string]>([
  ['gst-ldpc-6bpcu', 64, '7e44f8ae1a5d'],
  ['gst-ldpc-7bpcu', 1000, '91a45b4f3e5c'],
  ['gst-ldpc-fast-6bpcu', 130, '46220e149ea0'],
  [
    { inner: 'golden', constellation: '16-QAM', chain: 'golden', bpcu: 6, graph: {} },
    260,
    '75abea9f8e56',
  ],
  [{ inner: 'golden', constellation: '4-QAM', bpcu: 2, graph: {} }, 260, '5c873cb31d1b'],
  [
    { inner: 'golden', constellation: '64-QAM', chain: 'golden', bpcu: 9.3, graph: { seed: 7 } },
    100,
    '41aa2c6a2fe8',
  ],
  [
    {
      inner: 'golden',
      constellation: '4-QAM',
      chain: 'golden',
      bpcu: 1,
      graph: { fieldBits: 8, degrees: [2] },
    },
    260,
    '6dddd0b5ec4d',
  ],
  [
    { inner: 'spatial-multiplexing-4', constellation: '16-QAM', bpcu: 12, graph: {} },
    33,
    '05665d50a15f',
  ],
  [
    { inner: 'alamouti', constellation: '16-QAM', bpcu: 3, graph: { degrees: [1, 2] } },
    48,
    '850d3633c2c8',
  ],
  [{ inner: 'perfect-3x3', constellation: '4-QAM', bpcu: 4.5, graph: {} }, 60, '1d61ac0d6951'],
])('%j at %i uses sends what version 1 sent', (given, frameLength, expected) => {
  const stored = typeof given === 'string' ? given : { version: 1, ...given };
  const system = buildTransceiver(stored as never, { frameLength });
  expect(digest(system)).toBe(expected);
  expect(digest(buildTransceiver(system.description))).toBe(expected);
});

test('a description, short or expanded, builds the same code again', () => {
  const chain = partitionChain([['11000000', '01100000'], ['11110000']]);
  const parts = { inner: golden, constellation: qam(16), bpcu: 6, frameLength: 40, seed: 5 };
  const systems = [
    buildTransceiver('sst-ldpc-6bpcu'),
    graphCoded(parts),
    graphCoded({ ...parts, chain, fieldBits: 4, degrees: [[2, 1, 1], [1]] }),
  ];
  for (const system of systems) {
    for (const expand of [false, true]) {
      const text = JSON.stringify(describeTransceiver(system, { expand }));
      expect(digest(buildTransceiver(JSON.parse(text)))).toBe(digest(system));
    }
  }
});

test('a changed copy does not pass for the code that it came from', () => {
  const copy = { ...buildTransceiver('gst-ldpc-6bpcu'), energy: 1 };
  expect(() => describeTransceiver(copy)).toThrow('code of your own');
});

test.each([
  [{ graph: { degree: [1, 1] } }, 'degree'],
  [{ graph: { degrees: '11' } }, 'graph.degrees'],
  [{ chain: 'gold' }, 'chain'],
  [{ frameLength: 259 }, '258 and 260'],
])('refuses %j', (change, words) => {
  const description = { ...describeTransceiver('gst-ldpc-6bpcu'), ...change };
  expect(() => buildTransceiver(description as never)).toThrow(words);
});
