import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { goldenCodec } from '../src/index.js';

const { cases } = JSON.parse(
  readFileSync(new URL('fixtures/golden.json', import.meta.url), 'utf8'),
);
const NAMES = { 4: 'golden-4bpcu', 16: 'golden-8bpcu', 64: 'golden-12bpcu' };

/** Y has receive antennas as rows; samples go use by use. */
const samplesOf = (Y) => [0, 1].flatMap((use) => Y.flatMap((row) => row[use]));

describe.each(['wasm', 'plain'])('on the %s engine', (engine) => {
  it('gives every answer of IT++', () => {
    expect(cases).toHaveLength(270);
    const codecs = Object.fromEntries(
      Object.entries(NAMES).map(([size, name]) => [
        size,
        goldenCodec(name, { frameLength: 2, engine }),
      ]),
    );
    for (const { qam, H, Y, expected, dist2 } of cases) {
      const { symbols, residual } = codecs[qam].decode(samplesOf(Y), H);
      expect([...symbols]).toEqual(expected);
      expect(Math.abs(residual - dist2)).toBeLessThan(1e-8 * dist2 + 1e-12);
    }
  });

  it('gives them as one frame, with a matrix for each codeword and in single precision', () => {
    const some = cases.filter(
      ({ qam, nr, kind }) => qam === 16 && nr === 2 && kind !== 'illConditioned',
    );
    const codec = goldenCodec('golden-8bpcu', { frameLength: 2 * some.length, engine });
    const samples = Float32Array.from(some.flatMap(({ Y }) => samplesOf(Y)));
    const gains = Float32Array.from(some.flatMap(({ H }) => H.flat(2)));
    expect([...codec.decode(samples, gains).symbols]).toEqual(
      some.flatMap(({ expected }) => expected),
    );
  });
});

it('suggests the nearest name', () => {
  expect(() => goldenCodec('gst-6bpcu-16')).toThrow('Did you mean "gst-6bpcu-16s"?');
});
