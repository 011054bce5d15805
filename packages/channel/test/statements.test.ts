import { customFading, dopplerFading, measured, ofdm, rayleigh } from '@stc/channel';
import { withCorrelation, withLineOfSight, withPhaseOffset } from '@stc/channel';
import { frameRandom, onWarning } from '@stc/core';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { drawGains, inputError, shapeOf, signal } from './support.js';

const shape = shapeOf(2, 8, 2);
let warnings: string[];
beforeEach(() => {
  warnings = [];
  return onWarning((message) => warnings.push(message));
});
afterEach(() => void vi.restoreAllMocks());

it("refuses a user's fading that does nothing, or comes too late", () => {
  expect(() => customFading({ draw() {} }).open(shape)).toThrow(inputError(/passes no signal/));
  const draw = async (gains) => void gains.fill(1);
  expect(() => customFading({ draw }).open(shape)).toThrow(inputError(/must not be async/));
});

it("warns of a user's gains whose mean power is not 1, and of no others", () => {
  const ofDeviation = (x) => customFading({ draw: (gains, random) => random.fillNormal(gains, x) });
  ofDeviation(Math.SQRT1_2).open(shape);
  expect(warnings).toEqual([]);
  ofDeviation(1).open(shape);
  expect(warnings).toEqual([expect.stringMatching(/SNR is (2\.[7-9]|3\.[0-3]) dB above/)]);
});

it('warns of dead antennas, and leaves them out of the mean power', () => {
  const channel = measured({ rx: 2, tx: 1, gains: [0, 3, 0, 0] });
  expect(warnings).toEqual([expect.stringContaining('receive antenna 2 of 2')]);
  expect([...drawGains(channel, shapeOf(1, 1), 1)[0]]).toEqual([0, 1, 0, 0]);
});

it('tells measured sets apart by a digest, also behind an effect', () => {
  const digestOf = (gains, options?) =>
    withPhaseOffset(measured({ rx: 1, tx: 1, gains }, options), 5).digest;
  const digests = [
    digestOf([1, 0, 0, 1]),
    digestOf([0, 1, 1, 0]),
    digestOf([1, 0, 0, 1], { fading: 2 }),
  ];
  expect(new Set(digests).size).toBe(3);
  expect(digestOf([1, 0, 0, 1])).toBe(digests[0]);
});

it('states how many frames use up a measured set', () => {
  const channel = measured({ rx: 1, tx: 2, gains: new Array(4 * 10).fill(1) }, { fading: 'fast' });
  expect(channel.open(shape).framesPerPass).toBe(2.5);
});

it('finds the white matrix that cancels a line of sight', () => {
  const { gaussian } = withLineOfSight(withCorrelation(rayleigh(), { tx: 0.6, rx: 0.3 }), 4).open(
    shape,
  );
  const white = gaussian.whiteOf(new Float64Array(8));
  const { gains } = gaussian.transmit(white, signal(shape), 0, frameRandom(1, 0));
  expect(Math.hypot(...gains)).toBeLessThan(1e-12);
});

it.each([
  ['Doppler', () => withPhaseOffset(dopplerFading({ doppler: 0.01 }), 10)],
  ['OFDM', () => ofdm({ profile: 'eva', doppler: 0.01 })],
  ['a waveform', () => ofdm({ profile: { spread: 900 }, subcarriers: 16, path: 'waveform' })],
])("gives the same samples of %s whatever the engine's own functions return", (_, make) => {
  const samples = () => [
    ...make().open(shape).transmit(signal(shape), 0.1, frameRandom(1, 0)).samples,
  ];
  const expected = samples();
  for (const name of ['sin', 'cos', 'exp', 'log', 'log10', 'pow']) {
    const own = Math[name];
    vi.spyOn(Math, name).mockImplementation((...x) => own(...x) * (1 + 1e-15));
  }
  expect(samples()).toEqual(expected);
});

it('warns of an option that it does not know', () => {
  rayleigh({ fadeing: 'fast' });
  expect(warnings).toEqual([expect.stringContaining('Did you mean fading?')]);
});

it('refuses correlation or a line of sight that would change the SNR', () => {
  const fixed = customFading({ draw: (gains) => gains.fill(Math.SQRT1_2) });
  // All gains are equal, so each end multiplies their power by 1 + ρ.
  expect(() => withCorrelation(fixed, { tx: 0.5, rx: 0.5 }).open(shape)).toThrow(/SNR by 3\.5 dB/);
  expect(() => withLineOfSight(fixed, 1).open(shape)).toThrow(/SNR by 2\.3 dB/);
  const white = customFading({ draw: (gains, random) => random.fillNormal(gains, Math.SQRT1_2) });
  expect(withLineOfSight(withCorrelation(white, { tx: 0.9 }), 1).open(shape).coherence).toBe(8);
});
