import { awgn, ofdm, outageProbability, rayleigh, type OutageOptions } from '@stc/channel';
import { expect, it } from 'vitest';
import { inputError } from './support.js';

const short = (options: Omit<OutageOptions, 'finiteLength'>) =>
  outageProbability({ ...options, finiteLength: true });

it('is the formula of Polyanskiy, Poor and Verdú without fading', () => {
  const setup = { channel: awgn(), tx: 1, bpcu: 1, frameLength: 128, samples: 100 };
  // From scipy.stats.norm.sf.
  const exact = [0.88884107475, 0.037931791031, 3.6243928365e-4, 3.2450473426e-12];
  short({ ...setup, snrDb: [-1, 1, 2, 4] }).forEach(({ probability }, i) =>
    expect(probability / exact[i]).toBeCloseTo(1, 7),
  );
});

// The 2×2 rows of slow fading integrate Wishart's density on a grid. The others are means over
// 400,000 matrices in NumPy, which are good to `doubt`.
it.each([
  ['slow', 2, 2, 16, 2, 5, 0.0769857, 0],
  ['slow', 2, 2, 16, 2, 25, 3.76964e-9, 0],
  ['slow', 2, 2, 64, 6, 20, 2.97573e-3, 0],
  ['slow', 4, 4, 32, 8, 9, 0.0528, 0.01],
  [8, 2, 2, 32, 4, 9, 0.0507, 0.02],
  [1, 3, 2, 40, 4, 7.5, 0.00999, 0.03],
] as const)(
  'meets an independent value: fading %s, %i × %i, %i uses at %i bpcu, %f dB',
  (fading, tx, rx, frameLength, bpcu, snr, expected, doubt) => {
    const setup = { channel: rayleigh({ rx, fading }), tx, frameLength, bpcu };
    const samples = fading === 1 ? 1500 : 8000;
    const [{ probability, low, high }] = short({ ...setup, snrDb: [snr], samples });
    // Twice the 95% interval is four standard errors.
    expect(Math.abs(probability - expected)).toBeLessThan(high - low + doubt * expected);
    expect(high - low).toBeLessThan(0.25 * expected);
  },
);

it('becomes outage in long frames', () => {
  const setup = { channel: rayleigh({ rx: 1 }), tx: 1, bpcu: 2, snrDb: [20], samples: 5000 };
  const [{ probability }] = short({ ...setup, frameLength: 100_000 });
  expect(probability / (1 - Math.exp(-3 / 100))).toBeCloseTo(1, 2);
});

it('charges Eb/N0 for a prefix', () => {
  const channel = ofdm({ allocation: 'time', rx: 1, prefix: 256 });
  const setup = { channel, tx: 1, bpcu: 2, snrDb: [20], samples: 100 };
  const [{ probability }] = outageProbability({ ...setup, snrAs: 'ebn0' });
  expect(probability).toBeCloseTo(1 - Math.exp(-3 / 100), 6);
});

it.each([
  [{}, /needs `frameLength`/],
  [{ frameLength: 16, bpcu: 0.1 }, /more than ½ log₂ n bits/],
  [{ frameLength: 16, scheme: {} as never }, /Gaussian inputs/],
])('refuses %j', (options, cause) => {
  const setup = { channel: rayleigh(), tx: 2, bpcu: 2, snrDb: [10] };
  expect(() => short({ ...setup, ...options })).toThrow(inputError(cause));
});
