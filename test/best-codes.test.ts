import { buildScheme } from '@stc/catalog';
import { simulate } from '@stc/sim';
import { isCatastrophic } from '@stc/trellis';
import { expect, test } from 'vitest';
import { CODES, commandOf, crossing, isFoundAgain } from '../validation/best-codes.mjs';
import { screenedPoint } from '../validation/screened.mjs';

test.each(Object.keys(CODES))('%s is what its name says, and has a command', (name) => {
  const { bpcu, trellis, signals } = buildScheme(name);
  expect(name).toBe(`${signals.inner.name[0]}st-best-${bpcu}bpcu-${trellis.states}s`);
  expect(isCatastrophic(trellis)).toBe(false);
  expect(commandOf(name)).toContain('--candidates');
});

test('the command of gst-best-6bpcu-16s finds it again', () => {
  expect(isFoundAgain('gst-best-6bpcu-16s')).toBe(true);
});

test('screening gives the rate of a plain simulation of the same frames', async () => {
  const scheme = buildScheme('gst-best-6bpcu-16s');
  const run = { snrDb: 15, seed: 1, errors: Infinity, maxFrames: 1200 };
  const screened = screenedPoint(scheme, run);
  const [plain] = (await simulate({ scheme, snrAs: 'gst', ...run })).points;
  expect(screened.decoded).toBeLessThan(run.maxFrames / 3);
  // Nearly every failure is in a frame that both decode, so they agree within one standard error.
  expect(Math.abs(screened.fer / plain.fer - 1)).toBeLessThan(screened.relativeError);
  expect(plain.frameErrors).toBeGreaterThan(10);
});

test('a crossing halfway between two points averages their errors', () => {
  const above = { snrDb: 20, fer: 1e-3 * Math.E, relativeError: 0.03 };
  const below = { snrDb: 22, fer: 1e-3 / Math.E, relativeError: 0.04 };
  expect(crossing(above, below)).toEqual({
    snrDb: expect.closeTo(21),
    error: expect.closeTo(0.025, 6),
  });
});
