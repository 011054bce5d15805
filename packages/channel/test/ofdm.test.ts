import { ofdm, type OfdmOptions } from '@stc/channel';
import { complex, frameRandom, type Complex, type FrameShape } from '@stc/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawGains, entry, expectCorrelation, expectMean, inputError } from './support.js';
import { power, residual, shapeOf, signal } from './support.js';

/** One sample lasts 1000 ns. */
const MICROSECOND = { subcarriers: 16, spacing: 62_500 };

function send(options: OfdmOptions, shape: FrameShape, n0: number, frame = 0) {
  return ofdm(options).open(shape).transmit(signal(shape, frame), n0, frameRandom(1, frame));
}

describe('the waveform path', () => {
  it('equals the per-subcarrier model when the prefix covers the delays', () => {
    const settings = fc.record({
      delays: fc.array(
        fc.integer({ min: 0, max: 60 }).map((n) => 250 * n),
        { minLength: 1 },
      ),
      layout: fc.constantFrom<OfdmOptions>({ allocation: 'time' }, {}, { interleave: true }),
      doppler: fc.constantFrom(0, 0.1),
      tx: fc.integer({ min: 1, max: 3 }),
      rx: fc.integer({ min: 1, max: 3 }),
      uses: fc.integer({ min: 3, max: 70 }),
      codeword: fc.integer({ min: 1, max: 3 }),
    });
    const property = fc.property(settings, ({ delays, layout, tx, uses, codeword, ...rest }) => {
      const profile = { delays, powers: delays.map((_, i) => -i) };
      const [quick, full] = (['subcarrier', 'waveform'] as const).map((path) =>
        send(
          { ...MICROSECOND, ...layout, ...rest, profile, path },
          shapeOf(tx, uses, codeword),
          0.1,
        ),
      );
      const gaps = full.samples.map((value, i) => Math.abs(value - quick.samples[i]));
      expect(Math.max(...gaps)).toBeLessThan(1e-12);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it.each(['epa', 'eva', 'etu', 'independent'] as const)('does so for %s', (profile) => {
    const shape = shapeOf(2, 260, 2);
    const reception = send({ profile, path: 'waveform' }, shape, 0);
    expect(power(residual(reception, signal(shape, 0), 2))).toBeLessThan(1e-24);
  });

  // An echo m samples past the prefix fills m of the N samples with the symbol before in place of
  // its own. Both have unit power, so the error has 2m/N of the echo's power.
  it.each([
    ['frequency', 4000, 1],
    ['frequency', 7500, 5],
    ['time', 7000, 4],
  ] as const)(
    'shows the interference of theory past the prefix: %s, %i ns',
    (allocation, delay, m) => {
      const shape = shapeOf(1, 12);
      const profile = { delays: [0, delay], powers: [0, 0] };
      const open = ofdm({
        ...MICROSECOND,
        rx: 1,
        profile,
        allocation,
        prefix: 3,
        path: 'waveform',
      }).open(shape);
      const errors = Array.from({ length: 1500 }, (_, frame) => {
        const sent = signal(shape, frame);
        return power(residual(open.transmit(sent, 0, frameRandom(1, frame)), sent, 1));
      });
      expectMean(errors, (0.5 * 2 * m) / 16);
    },
  );

  it('keeps the energy of one tap at half a sample, on every subcarrier', () => {
    const shape = shapeOf(1, 16);
    const through = (delay: number) =>
      send(
        { ...MICROSECOND, rx: 1, profile: { delays: [delay], powers: [0] }, path: 'waveform' },
        shape,
        0,
      );
    const [prompt, late] = [through(0).samples, through(500).samples];
    for (let k = 0; k < 16; k++) {
      expect(entry(late, k).abs2() / entry(prompt, k).abs2()).toBeCloseTo(1, 12);
    }
  });
});

describe('frequency correlation', () => {
  /** The Fourier transform of the power delay profile. */
  function theory(delays: number[], powers: number[], hertz: number): Complex {
    const shares = powers.map((db) => 10 ** (db / 10));
    const angles = delays.map((ns) => -2 * Math.PI * hertz * ns * 1e-9);
    return angles
      .reduce(
        (sum, angle, i) => sum.plus(complex(Math.cos(angle), Math.sin(angle)).times(shares[i])),
        complex(0),
      )
      .over(shares.reduce((a, b) => a + b));
  }

  // 3GPP TS 36.101, Annex B.2.
  it.each([
    ['epa', [0, 30, 70, 90, 110, 190, 410], [0, -1, -2, -3, -8, -17.2, -20.8]],
    [
      'eva',
      [0, 30, 150, 310, 370, 710, 1090, 1730, 2510],
      [0, -1.5, -1.4, -3.6, -0.6, -9.1, -7, -12, -16.9],
    ],
    ['etu', [0, 50, 120, 200, 230, 500, 1600, 2300, 5000], [-1, -1, -1, 0, 0, 0, -3, -5, -7]],
  ] as const)('follows the taps of %s', (profile, delays, powers) => {
    const frames = drawGains(ofdm({ rx: 1, profile }), shapeOf(1, 256), 4000);
    for (const gap of [0, 5, 30, 100, 250]) {
      expectCorrelation(frames, 3 + gap, 3, theory([...delays], [...powers], 15_000 * gap));
    }
  });

  it('is (1 − q) / (1 − q·exp(−jω)) for an exponential profile that falls by q a sample', () => {
    const frames = drawGains(
      ofdm({ ...MICROSECOND, rx: 1, profile: { spread: 1500 } }),
      shapeOf(1, 16),
      4000,
    );
    const q = Math.exp(-1000 / 1500);
    for (const gap of [0, 1, 3, 8]) {
      const angle = (2 * Math.PI * gap) / 16;
      const expected = complex(1 - q).over(complex(1 - q * Math.cos(angle), q * Math.sin(angle)));
      expectCorrelation(frames, gap, 0, expected);
    }
  });

  it('is zero between independent subcarriers', () => {
    const frames = drawGains(ofdm({ rx: 1, subcarriers: 16 }), shapeOf(1, 16), 4000);
    for (let k = 0; k < 16; k++) expectCorrelation(frames, k, 0, complex(Number(k === 0)));
  });
});

describe('allocations', () => {
  const gainsOf = (options: OfdmOptions, codewords: number): Complex[] => {
    const [gains] = drawGains(
      ofdm({ rx: 1, subcarriers: 8, ...options }),
      shapeOf(1, 2 * codewords, 2),
      1,
    );
    return Array.from({ length: gains.length / 2 }, (_, i) => entry(gains, i));
  };
  const band = gainsOf({}, 8);

  it('along time, a frame stays on the middle subcarrier', () => {
    const gains = gainsOf({ allocation: 'time' }, 20);
    expect(gains).toHaveLength(1);
    expect(gains[0].minus(band[4]).abs2()).toBeLessThan(1e-28);
  });

  it('across frequency, a long frame returns to the same subcarriers', () => {
    expect(gainsOf({}, 11)).toEqual([...band, ...band.slice(0, 3)]);
  });

  it('the interleaver visits them in bit-reversed order', () => {
    expect(gainsOf({ interleave: true }, 8)).toEqual([0, 4, 2, 6, 1, 5, 3, 7].map((k) => band[k]));
  });

  it('with Doppler, the two symbols of a codeword correlate as J0(2π · 0.24) = 0.507', () => {
    const channel = ofdm({ rx: 1, profile: 'epa', doppler: 0.24 });
    expectCorrelation(drawGains(channel, shapeOf(1, 6, 2), 4000), 2, 3, complex(0.50738));
  });
});

it.each<[OfdmOptions, RegExp]>([
  [{ subcarriers: 4097 }, /from 1 to 4096/],
  [{ profile: 'etu', prefix: 18 }, /need 20\. Lengthen it, or set path to waveform/],
  [{ allocation: 'time', interleave: true }, /nothing to interleave/],
  [{ profile: { delays: [0, 1], powers: [0] } }, /2 delays but 1 powers/],
  [{ profile: { delays: [], powers: [] } }, /number of taps/],
  [{ profile: { spread: 1e300 } }, /within one OFDM symbol/],
  [{ profile: 'tdl' as 'eva' }, /epa, eva, etu/],
])('refuses %j', (options, message) => {
  expect(() => ofdm(options)).toThrow(inputError(message));
});
