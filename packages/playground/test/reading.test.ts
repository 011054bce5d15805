import { buildTransceiver } from '@stc/catalog';
import { polarCode } from '@stc/polar';
import { describe, expect, test } from 'vitest';
import { nameOf } from '../src/curves/recipe.js';
import { picturesOf, polarChecks } from '../src/pictures/drawings.js';
import { DEFAULTS } from '../src/setup/fields.js';
import { readFields } from '../src/setup/reading.js';

const read = (fields) => readFields({ ...DEFAULTS, rivals: 'none', ...fields });
const namesOf = ({ orders }) => orders.map(({ recipe }) => nameOf(recipe));

describe('Run counts', () => {
  test("at the form's frame length, and says that it overrules the description's", () => {
    const scheme = 'inner: alamouti\nconstellation: BPSK\nframeLength: 20';
    const { orders, remarks } = read({ scheme, frameLength: '8' });
    expect([orders[0].recipe.frameLength, remarks]).toEqual([
      8,
      [expect.stringMatching(/is 8.* 20/)],
    ]);
  });

  test('the three families of a link, and says why one is left out', () => {
    const long = read({ rivals: 'best', scheme: 'bicm-2x2-8bpcu', frameLength: '256' });
    expect(namesOf(long)).toEqual(['bicm-2x2-8bpcu', 'graph-2x2-8bpcu']);
    expect(long.remarks).toEqual([expect.stringMatching(/^polar-2x2-8bpcu is left out/)]);
    const { orders } = read({
      rivals: 'best',
      scheme: 'alamouti-4qam',
      rx: '1',
      frameLength: '32',
    });
    expect(orders.map(({ recipe }) => [recipe.scheme, recipe.rx, recipe.frameLength])).toEqual(
      ['alamouti-4qam', 'graph-2x1-2bpcu', 'bicm-2x1-2bpcu', 'polar-2x1-2bpcu'].map((name) => [
        name,
        1,
        32,
      ]),
    );
  });

  test.each([
    ['gst-6bpcu-16s', 'golden-6bpcu'],
    ['gst-5bpcu-4s', 'golden-5bpcu'],
    ['golden-e8-6bpcu', 'golden-6bpcu'],
    ['sst-6bpcu-16s', 'silver-6bpcu'],
    ['gst-ldpc-6bpcu', 'golden-6bpcu'],
    ['bicm-ldpc-6bpcu', 'golden-6bpcu'],
    ['tarokh-16', 'alamouti-16qam'],
    ['tarokh-8psk-8s', 'uncoded alamouti'],
    ['ungerboeck-8psk-4s', 'uncoded spatial-multiplexing-1'],
    ['golden-4bpcu', undefined],
  ])('beside %s the uncoded code %s, at the same rate', (scheme, expected) => {
    const reading = read({ scheme, rivals: 'uncoded' });
    expect(namesOf(reading)[1]).toBe(expected);
    for (const { recipe } of reading.orders)
      expect(buildTransceiver(recipe.scheme).bpcu).toBe(buildTransceiver(scheme).bpcu);
  });

  test.each(['gst-6bpcu-16s', '4d-repaired-32', 'graph-3x2-2.5bpcu', 'polar-2x2-2bpcu'])(
    '%s under its name, until its text describes another',
    (scheme) => {
      const { text } = read({ scheme, frameLength: '24' });
      expect(read({ scheme: `${text}# A note\n` }).orders[0].recipe).toMatchObject({
        scheme,
        frameLength: 24,
      });
      const edited = text.replace(/^rx: \d\n/m, '').concat('rx: 5\n');
      expect(namesOf(read({ scheme: edited }))).toEqual([expect.stringMatching(/, [\d.]+ bpcu/)]);
    },
  );
});

test.each([
  ['scheme', { scheme: 'gst-6bpcu-16' }, /gst-6bpcu-16s.*Start from/],
  ['scheme', { scheme: './mine.js' }, /scheme description/],
  ['scheme', { scheme: ' '.repeat(200_001) }, /200000 characters/],
  ['channel', { channel: 'mine.js' }, /mine.js/],
  ['channel', { channel: 'slow:pilots=1' }, /pilot/],
  ['frameLength', { frameLength: '5' }, /16 to 4096/],
  ['frameLength', { scheme: 'golden-4bpcu', frameLength: '7' }, /whole codewords/],
  ['decoder', { scheme: 'golden-4bpcu', rx: '1', decoder: 'zf' }, /antennas/],
  ['gainAt', { gainAt: '2' }, /0.99/],
  ['snr', { snr: '0:1e-6:100' }, /10/],
  ['rx', { rx: '0' }, /whole number/],
  ['seed', { seed: '' }, /whole number/],
])('fault %# is laid at the field %s', (name, fields, cause) => {
  const { faults, orders } = read(fields);
  expect([faults, orders]).toEqual([{ [name]: expect.stringMatching(cause) }, []]);
});

const TRELLIS =
  '# Mine\ninner: golden\nconstellation: 16-QAM\npartition:\n  chain: golden\n  levels: [0, 3]\n' +
  'trellis:\n  modulus: 4\n  polynomials: [D, D^2, 1+D^2]\nframeLength: 20\n';
const GRAPH =
  '# Mine\ninner: golden\nconstellation: 16-QAM\nbpcu: 6\ngraph:\n  seed: 1\n  mixing: 2\n';
const OUTER =
  '# Mine\nouter:\n  code: nr-ldpc\n  messageBits: 1560\n  codeBits: 2080\ninner: golden-8bpcu';

test.each(
  [
    [TRELLIS, 'levels: [0, 3]', 'levels: [0, 3'],
    [TRELLIS, 'levels: [0, 3]', 'levels: [0, 9]'],
    [TRELLIS, 'chain: golden', 'chain: "golden'],
    [TRELLIS, 'chain: golden', 'chain: gold'],
    [TRELLIS, 'modulus: 4', 'modulus 4'],
    [TRELLIS, 'modulus: 4', 'modulos: 4'],
    [TRELLIS, 'polynomials: [D, D^2, 1+D^2]', 'polynomials: [D, D^2]'],
    [TRELLIS, 'polynomials: [D, D^2, 1+D^2]', 'polynomials: [D, D^2, 1+X]'],
    [TRELLIS, 'polynomials: [D, D^2, 1+D^2]', 'polynomials [D, D^2, 1+D^2]'],
    [TRELLIS, 'constellation: 16-QAM', 'constellation:16-QAM'],
    [TRELLIS, 'constellation: 16-QAM', 'constellation: 8-PSK'],
    [TRELLIS, 'frameLength: 20', 'frameLength: 21'],
    [GRAPH, 'bpcu: 6', 'bpcu: 9'],
    [GRAPH, 'mixing: 2', 'mixing: 999'],
    [OUTER, 'codeBits: 2080', 'codeBits: 2090'],
    [OUTER, 'code: nr-ldpc', 'code: nr-lpdc'],
  ].map(([text, right, wrong]) => [wrong, text.replace(right, wrong)]),
)('the mistake %s is underlined on its own line', (wrong, scheme) => {
  const { from, to } = read({ scheme }).span!;
  const start = scheme.indexOf(wrong);
  expect([from >= start, to > from, to <= start + wrong.length]).toEqual([true, true, true]);
});

test('the block diagram has the sizes of a frame', () => {
  const sizes = (scheme) =>
    read({ scheme }).scheme!.blocks.map(({ role, size }) => `${role}: ${size}`);
  // 260 uses of two antennas hold 520 symbols of four bits.
  expect(sizes('bicm-ldpc-6bpcu')).toEqual([
    'Payload: 1,560 bits',
    'Outer code: 2,080 bits, rate 0.75',
    'Interleaver: 2,080 bits',
    'Constellation: 520 symbols',
    'Inner code: 130 codewords of 2 × 2',
    'Channel: 2 × 260 samples',
    'Receiver: 1,560 bits',
  ]);
  expect(sizes('gst-ldpc-6bpcu')).toEqual(sizes('bicm-ldpc-6bpcu').toSpliced(2, 1));
});

const around = (outer: string) =>
  `outer: { bpcu: 2, ${outer} }\ninner: multiplexing-2tx-4qam\nframeLength: 40`;

test.each([
  ['tarokh-4psk-4s', 'Trellis'],
  ['graph-3x2-2bpcu', 'Check graph'],
  ['bicm-2x2-2bpcu', 'Check graph'],
  ['polar-2x1-1bpcu', 'Check graph'],
  [around('code: nr-ldpc'), 'Check graph'],
  [
    around('code: convolutional, trellis: { constraintLength: 3, generators: [7, 5] }'),
    'Trellis of the outer code',
  ],
])('%s has a constellation and a picture of its code', (scheme, title) => {
  const pictures = [...picturesOf(buildTransceiver(read({ scheme }).scheme!.source), 2)];
  expect(pictures.filter(({ svg, report }) => !svg && !report)).toEqual([]);
  expect(pictures.slice(0, 2).map(({ title }) => title)).toEqual(['Constellation', title]);
  expect(pictures[1].svg.match(/<circle|M[\d.]+ [\d.]+h/g).length).toBeGreaterThan(7);
});

test('the checks that are drawn for a polar code hold for its words', () => {
  const code = polarCode({ length: 8, frozen: [0, 1, 2, 4] });
  const { checks } = polarChecks(8, code.informationSet);
  for (const one of [0, 1, 2, 3]) {
    const word = code.encode([0, 1, 2, 3].map((bit) => Number(bit === one)));
    expect(checks.map((check) => check.reduce((sum, bit) => sum ^ word[bit], 0))).toEqual([
      0, 0, 0, 0,
    ]);
  }
});
