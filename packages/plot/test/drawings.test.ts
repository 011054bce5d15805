import { buildScheme } from '@stc/catalog';
import { expect, test } from 'vitest';
import { constellationToSvg, partitionToSvg, trellisToSvg } from '../src/index.js';
import { textsOf } from './support/svg.js';

/** The labels of each state, from the top. Each row ends with the state's own number. */
const rowsOf = (svg) =>
  svg
    .split('<g class="state">')
    .slice(1)
    .reverse()
    .map((state) => textsOf(state.split('</g>')[0]).join(' '));

test('the 4-state code has the labels of Tarokh, Seshadri and Calderbank, 1998', () => {
  expect(rowsOf(trellisToSvg(buildScheme('tarokh-4psk-4s')))).toEqual([
    '00 01 02 03 0',
    '10 11 12 13 1',
    '20 21 22 23 2',
    '30 31 32 33 3',
  ]);
});

test('the code (1, D) over Z4 is labelled by the input, then the state', () => {
  const svg = trellisToSvg(buildScheme('gst-5bpcu-4s'));
  expect(rowsOf(svg)).toEqual([0, 1, 2, 3].map((s) => `0${s} 1${s} 2${s} 3${s} ${s}`));
  const ends = [...svg.matchAll(/<line x1="(?!-)[^"]*" y1="([^"]*)" x2="[^"]*" y2="([^"]*)"/g)];
  expect(new Set(ends.map(([, from, to]) => `${from} ${to}`)).size).toBe(16);
});

test('a part of a trellis says that it is one', () => {
  const scheme = buildScheme('gst-6bpcu-64s');
  const svg = trellisToSvg(scheme, { from: 8, states: 4 });
  expect(rowsOf(svg).map((row) => row.split(' ').at(-1))).toEqual(['8', '9', '10', '11']);
  expect(textsOf(svg).join(' ')).toContain('Only those from states 8 to 11 are drawn');
  expect(() => trellisToSvg(scheme, { from: 64 })).toThrow('first state');
});

// Hong, Viterbo and Belfiore, "Golden Space-Time Trellis Coded Modulation", 2007.
test.each([
  ['gst-6bpcu-16s', ['δ', '2δ', '4δ', '8δ']],
  ['gst-5bpcu-4s', ['δ', '4δ', '8δ', '16δ']],
])('the tree of %s has the published determinants', (name, determinants) => {
  const texts = textsOf(partitionToSvg(buildScheme(name)));
  expect(texts.filter((text) => /^\d*δ$/.test(text))).toEqual(determinants);
  expect(texts).toContain('2Z⁸ + (8, 4, 4)');
  expect(texts.join(' ')).toContain('δ\u00a0=\u00a01/5');
});

test('a 4-D code shows 32 subsets of 8 points, and 4 rings of 4', () => {
  const scheme = buildScheme('4d-linear-32');
  const subsets = textsOf(partitionToSvg(scheme));
  expect(new Set(subsets.filter((text) => /^S[₀-₉]+$/.test(text))).size).toBe(32);
  expect(subsets.join(' ')).toContain('32 subsets of 8 points in 4-D');
  const names = textsOf(constellationToSvg(scheme)).filter((text) => /^[A-D][₀-₃]$/.test(text));
  expect(new Set(names).size).toBe(16);
});

test('neighbours in the drawing of 16-QAM differ in one bit', () => {
  const svg = constellationToSvg(buildScheme('alamouti-16qam'));
  const labels = [...svg.matchAll(/<text x="([^"]*)" y="([^"]*)"[^>]*>([01]{4})</g)];
  const pairs = labels.flatMap((a) =>
    labels.map((b) => [
      Math.hypot(a[1] - b[1], a[2] - b[2]),
      parseInt(a[3], 2) ^ parseInt(b[3], 2),
    ]),
  );
  const pitch = Math.min(...pairs.map(([distance]) => distance || Infinity));
  const neighbours = pairs.filter(([distance]) => Math.abs(distance - pitch) < 0.1);
  expect(neighbours).toHaveLength(48);
  for (const [, bits] of neighbours) expect([1, 2, 4, 8]).toContain(bits);
});

test.each([
  'golden-5bpcu',
  'golden-e8-6bpcu',
  'gst-deep-6bpcu-256s',
  'tarokh-16',
  'ungerboeck-8psk-4s',
  'multiplexing-2tx-4qam',
])('%s has all three drawings, and its name stays text', (name) => {
  const scheme = { ...buildScheme(name), name: '"><script>' };
  for (const draw of [trellisToSvg, partitionToSvg, constellationToSvg]) {
    const svg = draw(scheme);
    expect(svg).not.toMatch(/NaN|Infinity|undefined|<script/);
    expect(textsOf(svg)[0]).toBe(scheme.name);
  }
});
