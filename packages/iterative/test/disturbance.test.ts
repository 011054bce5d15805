import { describe, expect, test } from 'vitest';
import { golden } from '@stc/golden';
import { noiseCeiling } from '../src/disturbance/ceiling.js';
import { disturbanceMeter } from '../src/disturbance/index.js';
import { graphCoded } from '../src/index.js';
import { framesOf, isLost } from './frames.js';

test('the ceiling is the noise at which the capacity equals the rate', () => {
  // Gains of 1 and 2j on two separate paths: (1 + 1/N)(1 + 4/N) = 2⁴ at N = 0.7093.
  const gains = Float64Array.of(1, 0, 0, 0, 0, 0, 0, 2);
  const reception = { rx: 2, gains, samples: new Float64Array(4), coherence: 1 };
  const ceiling = noiseCeiling({ tx: 2, energy: 2, bpcu: 4 });
  expect(ceiling(reception) / 0.7093).toBeCloseTo(1, 1.3);
  expect(ceiling(reception, 0.5)).toBe(0.5);
});

describe('with a stated noise that is wrong', () => {
  const system = graphCoded({ inner: golden, bpcu: 6, interleaved: false });

  test.each([0, 1e-4, 0.1, 10, 1e4])(
    'by a factor of %d, the meter finds it within 1.5 dB',
    (factor) => {
      const meter = disturbanceMeter({ ...system, steps: 130, engine: 'wasm' });
      for (const { reception } of framesOf(system, 19, 3, 'fast')) {
        const found = meter.revise(reception, factor * reception.n0!)!;
        expect(Math.abs(10 * Math.log10(found / reception.n0!))).toBeLessThan(1.5);
      }
    },
  );

  test('and only then, the meter revises it', () => {
    const meter = disturbanceMeter({ ...system, steps: 130, engine: 'wasm' });
    for (const { reception } of framesOf(system, 22, 10, 'fast')) {
      expect(meter.revise(reception, reception.n0!)).toBeUndefined();
    }
  });

  test.each([0, 0.01, 0.3, 3, 1000])(
    'by a factor of %d, a code near its threshold loses no frame',
    (factor) => {
      const link = system.open();
      const frames = framesOf(system, 14.3, 6, 'fast');
      const misled = frames.map(({ payload, reception }) => ({
        payload,
        reception: { ...reception, n0: factor * reception.n0! },
      }));
      expect(misled.filter((frame) => isLost(link, frame))).toHaveLength(0);
    },
  );
});

test('a long frame is measured on a sample of its codewords', () => {
  const system = graphCoded({ inner: golden, bpcu: 6, interleaved: false, frameLength: 1400 });
  const meter = disturbanceMeter({ ...system, steps: 700, engine: 'wasm' });
  const [{ reception }] = framesOf(system, 19, 1, 'fast');
  const found = meter.revise(reception, reception.n0! / 100)!;
  expect(Math.abs(10 * Math.log10(found / reception.n0!))).toBeLessThan(1.5);
});
