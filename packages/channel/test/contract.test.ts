import { awgn, customFading, dopplerFading, measured, ofdm, rayleigh } from '@stc/channel';
import { withCorrelation, withLineOfSight, withPhaseOffset, withPilots } from '@stc/channel';
import { frameRandom, type Channel } from '@stc/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawGains, expectMean, gaussian, inputError, power } from './support.js';
import { residual, shapeOf, signal } from './support.js';

const rx = 3;
const shape = { ...shapeOf(2, 22, 2), energy: 5 };
const small = { rx, subcarriers: 8, spacing: 480_000 };
const twisted = [
  [1, [0.3, 0.6]],
  [[0.3, -0.6], 1],
];

const CHANNELS: Record<string, Channel> = {
  awgn: awgn({ rx }),
  slow: rayleigh({ rx }),
  fast: rayleigh({ rx, fading: 'fast' }),
  block: rayleigh({ rx, fading: 5 }),
  doppler: dopplerFading({ rx, doppler: 0.05 }),
  rician: withLineOfSight(rayleigh({ rx }), 10),
  correlated: withCorrelation(rayleigh({ rx, fading: 3 }), { tx: twisted, rx: 0.7 }),
  'correlated Rician': withLineOfSight(withCorrelation(rayleigh({ rx }), { tx: 0.9, rx: 1 }), 2),
  'OFDM along time': ofdm({ ...small, profile: 'epa', allocation: 'time' }),
  'OFDM across subcarriers': ofdm({ ...small, interleave: true }),
  'OFDM waveform in motion': ofdm({ ...small, profile: 'epa', path: 'waveform', doppler: 0.1 }),
  measured: measured({ rx, tx: 2, gains: gaussian(12 * 50, 3, 1e-5) }, { fading: 'fast' }),
  custom: customFading({ rx, draw: (gains, random) => random.fillNormal(gains, Math.SQRT1_2) }),
};

describe.each(Object.entries(CHANNELS))('%s', (_, channel) => {
  const sent = signal(shape);

  it('gives Y = HX with the gains that it reports', () => {
    const reception = channel.open(shape).transmit(sent, 0, frameRandom(1, 4));
    expect(reception.gains.length).toBe(12 * Math.ceil(22 / reception.coherence));
    expect(power(residual(reception, sent, 2))).toBeLessThan(1e-26);
  });

  it('adds noise of variance n0, not of amplitude n0', () => {
    const open = channel.open(shape);
    const noise = Array.from({ length: 100 }, (_, frame) => {
      const reception = open.transmit(sent, 0.25, frameRandom(2, frame));
      expect(reception.n0).toBe(0.25);
      return residual(reception, sent, 2);
    }).flat();
    expectMean(
      noise.map(({ re }) => re * re),
      0.125,
    );
    expectMean(
      noise.map(({ im }) => im * im),
      0.125,
    );
  });

  it('has gains of mean power 1', () => {
    const frames = drawGains(channel, shape, 1000);
    const powers = frames.map((h) => (2 * h.reduce((sum, x) => sum + x * x, 0)) / h.length);
    expectMean(powers, 1);
  });

  it('depends on its arguments alone, and fades alike at any SNR', () => {
    const first = channel.open(shape).transmit(sent, 0.5, frameRandom(3, 9));
    const used = channel.open(shape);
    const other = used.transmit(signal(shape, 8), 2, frameRandom(3, 9));
    expect(other.gains).toEqual(first.gains);
    used.transmit(sent, 0.5, frameRandom(3, 10));
    expect(used.transmit(sent, 0.5, frameRandom(3, 9))).toEqual(first);
  });

  it('refuses a frame of another size, and a noise variance that is not one', () => {
    const open = channel.open(shape);
    const random = frameRandom(1, 0);
    expect(() => open.transmit(sent.subarray(4), 1, random)).toThrow(inputError(/88 numbers/));
    for (const n0 of [NaN, -1]) {
      expect(() => open.transmit(sent, n0, random)).toThrow(inputError(/noise variance/));
    }
  });
});

it('the kernel and its plain twin agree bit for bit, for any shape', () => {
  const size = fc.integer({ min: 1, max: 8 });
  const length = fc.integer({ min: 1, max: 40 });
  const property = fc.property(size, size, length, length, (tx, rx, uses, fading) => {
    const shape = shapeOf(tx, uses);
    const [tuned, plain] = (['wasm', 'plain'] as const).map((engine) =>
      rayleigh({ rx, fading, engine })
        .open(shape)
        .transmit(signal(shape), 0.3, frameRandom(5, uses)),
    );
    expect([...tuned.samples]).toEqual([...plain.samples]);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

it('two schemes meet the same fading, whatever their frames', () => {
  for (const name of ['slow', 'fast', 'block', 'doppler', 'OFDM across subcarriers']) {
    const [short] = drawGains(CHANNELS[name], shapeOf(2, 6, 1), 1);
    const [long] = drawGains(CHANNELS[name], { ...shapeOf(2, 40, 4), energy: 9 }, 1);
    expect([...long.subarray(0, short.length)], name).toEqual([...short]);
  }
});

it('one white matrix decides the frame in slow fading alone', () => {
  const able = Object.keys(CHANNELS).filter(
    (name) => CHANNELS[name].open(shape).gaussian?.blockLength === shape.frameLength,
  );
  expect(able).toEqual(['slow', 'rician', 'correlated Rician', 'OFDM along time']);
});

it('a given white matrix passes through every wrapper', () => {
  const correlated = withCorrelation(rayleigh({ rx }), { tx: twisted });
  const channel = withPhaseOffset(withPilots(withLineOfSight(correlated, 3)), 30);
  const [white] = drawGains(rayleigh({ rx }), shape, 1);
  const args = [signal(shape), 0.1, frameRandom(1, 0)] as const;
  const drawn = channel.open(shape).transmit(...args);
  const open = channel.open(shape);
  expect(open.gaussian!.transmit(white, ...args)).toEqual(drawn);
  expect(open.gaussian!.transmit(gaussian(12), ...args).samples).not.toEqual(drawn.samples);
});

it('a phase offset turns the samples and leaves the gains', () => {
  const args = [signal(shape), 0.1, frameRandom(1, 0)] as const;
  const { samples, gains } = rayleigh({ rx })
    .open(shape)
    .transmit(...args);
  const turned = withPhaseOffset(rayleigh({ rx }), 90)
    .open(shape)
    .transmit(...args);
  expect([...turned.samples]).toEqual(
    [...samples].map((_, i) => (i & 1 ? 1 : -1) * samples[i ^ 1]),
  );
  expect([...turned.gains]).toEqual([...gains]);
});

it.each([
  [() => rayleigh({ rx: 9 }), /receive antennas .* 1 to 8/],
  [() => rayleigh({ fading: 0 }), /block length/],
  [() => rayleigh({ fading: 'quick' as 'fast' }), /slow, fast/],
  [() => awgn().open(shapeOf(1, 2 ** 21)), /frame length/],
  [() => withPhaseOffset(awgn(), NaN), /degrees/],
  [() => withLineOfSight(rayleigh(), -1), /Rician factor/],
  [() => dopplerFading({ doppler: 70 }), /cycles per channel use/],
  [() => drawGains(customFading({ draw: (h) => void h.fill(NaN) }), shape, 1), /finite/],
])('refuses bad settings: %s', (make, message) => {
  expect(make).toThrow(inputError(message));
});
