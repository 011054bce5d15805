import { parseTransceiver } from '@stc/catalog/text';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { choose } from '../src/menus/menus.js';
import { DEFAULTS } from '../src/setup/fields.js';
import { readFields } from '../src/setup/reading.js';
import { clickThrough, expectToWork, PART_MENUS } from './support/menus.js';

const from = (scheme: string, more = {}) => ({ ...DEFAULTS, rivals: 'none', scheme, ...more });
const after = (fields, ...choices) =>
  choices.reduce((now, [menu, key]) => choose(now, menu, key).fields, fields);

test('no choice of a part ends in a fault', () => {
  clickThrough(from('gst-6bpcu-16s', { frameLength: '24' }), PART_MENUS);
});

describe('a choice brings along what it needs', () => {
  test('Alamouti takes the place of the trellis, at the same rate', () => {
    const { scheme } = after(from('gst-6bpcu-16s'), ['inner', 'alamouti']);
    expect(parseTransceiver(scheme)).toMatchObject({ inner: 'alamouti', constellation: '64-QAM' });
    expect(scheme).not.toMatch(/trellis|partition/);
  });

  test('Silver takes its own chain, and new levels a trellis for them', () => {
    const fields = after(from('gst-6bpcu-16s'), ['inner', 'silver'], ['partition', '2 4']);
    expect(parseTransceiver(fields.scheme)).toMatchObject({
      partition: { chain: 'silver', levels: [2, 4] },
      trellis: { polynomials: ['D', '1+D^2'] },
    });
  });

  test('a code for four antennas takes four at the receiver', () => {
    expect(after(from('golden-4bpcu', { rx: '2' }), ['named', 'perfect-4x4-4qam']).rx).toBe('4');
  });

  test('a polar code takes a frame that it can fill, and says so', () => {
    const start = from('graph-2x2-8bpcu', { frameLength: '1024' });
    const { fields, remark } = choose(start, 'outer', 'nr-polar');
    expect(expectToWork(fields).scheme.source).toBe('polar-2x2-8bpcu');
    expect(remark).toContain(`“Frame length” is now ${fields.frameLength}`);
  });

  test('a punctured code takes the nearest rate that it has, and keeps the frame', () => {
    const { fields } = choose(from('graph-2x2-5bpcu'), 'outer', 'turbo');
    expect(fields.frameLength).toBe('');
    expect(parseTransceiver(fields.scheme).outer.bpcu).toBeCloseTo((2 / 3) * 8);
  });

  test('fewer antennas take a rate that they carry', () => {
    expect(after(from('bicm-4x4-16bpcu'), ['rx', '1']).scheme).toBe('bicm-4x1-6bpcu');
  });

  test.each(['graph', 'nr-transport', 'nr-ldpc', 'nr-polar', 'turbo', 'convolutional'])(
    'the outer code %s keeps the rate, but for its tail',
    (outer) => {
      const fields = after(from('gst-6bpcu-16s', { frameLength: '80' }), ['outer', outer]);
      expect(Number(readFields(fields).menus.bpcu.chosen)).toBeCloseTo(5.9, 0.5);
    },
  );
});

test.each([
  '{\n  "inner": "golden", // mine\n  "constellation": "16-QAM"\n}',
  '\ufeffinner: golden\r\nconstellation:\u00a016-QAM\r\n',
])('menus work on a text that is not quite YAML: %#', (scheme) => {
  const fields = after(from(scheme), ['inner', 'silver'], ['outer', 'graph']);
  expect(parseTransceiver(fields.scheme)).toMatchObject({ inner: 'silver', graph: {} });
});

test('a menu mends the field of a description that does not build', () => {
  const start = from('inner: silver # mine\nconstellation: 17-QAM');
  expect(after(start, ['constellation', '64-QAM']).scheme).toBe(
    'inner: silver # mine\nconstellation: 64-QAM',
  );
});

test.each([
  'inner: golden # mine\n\nconstellation: [4-QAM, 8-QAM, 4-QAM, 8-QAM]\nframeLength: 20',
  '# mine\ninner: golden\npartition:\n\tchain: golden\n\tlevels:\n\t\t- 0\n\t\t- 2\ntrellis:\n  modulus: 4\n  polynomials: [1, D]\n# mine\nconstellation: 16-QAM\nframeLength: 20\n',
  '{ "name": "x", "inner": "golden", "constellation": "16-QAM", "frameLength": 20 }',
  '{ partition: { chain: golden, levels: [2, 2] }, inner: golden, constellation: 16-QAM, frameLength: 20 } # mine',
])('menus keep the comments, the frame length and the style of a text: %#', (scheme) => {
  const choices = fc.array(fc.tuple(fc.constantFrom(...PART_MENUS), fc.nat(20)), { maxLength: 4 });
  const comments = (text) => text.match(/# mine/g)?.length;
  const property = fc.property(choices, (steps) => {
    steps.reduce((fields, [menu, n]) => {
      const offered = readFields(fields).menus[menu].choices;
      if (offered.length === 0) return fields;
      const next = after(fields, [menu, offered[n % offered.length][0]]);
      expect(parseTransceiver(next.scheme).frameLength).toBe(20);
      expect(comments(next.scheme)).toBe(comments(scheme));
      if (scheme.startsWith('{ "')) JSON.parse(next.scheme);
      return next;
    }, from(scheme));
  });
  fc.assert(property, { seed: 1, numRuns: 2 });
});
