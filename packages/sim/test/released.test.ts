// Version 0.1.0 wrote the files in fixtures/released. Users hold files like them, so never
// regenerate them: every later version must open them, and rerun and resume those that it can.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { loadChannel, loadTransceiver } from '@stc/catalog/node';
import { describe, expect, it } from 'vitest';
import { createExecutor, simulate } from '../src/index.js';
import { readResults, repeatCampaign } from '../src/node/index.js';
import { storedCounts } from './support.js';

const fixture = (name: string) =>
  fileURLToPath(new URL(`fixtures/released/${name}`, import.meta.url));
const [finished, interrupted] = ['finished.json', 'interrupted.json'].map(
  (name) => readResults(fixture(name)).curves,
);
const scheme = await loadTransceiver(fixture('scheme.mjs'));
const channel = await loadChannel(fixture('channel.mjs:pilots=2'));
const modules = [scheme, channel];
const execute = createExecutor(modules);
const runner = { concurrency: 1, run: async (job, range) => execute(job, range) };

const cases = JSON.parse(readFileSync(fixture('options.json'), 'utf8')).map((options, i) => ({
  name: `${options.scheme} on ${finished[i].channel}`,
  options: options.scheme === 'scheme.mjs' ? { ...options, scheme, channel } : options,
  i,
}));

/** These ran with a sampler or a receiver that has changed since. */
const hasChanged = ({ options }) =>
  options.importance || options.nodeBudget || ['sic', 'k-best'].includes(options.decoder);

it('opens every curve with its counts whole', () => {
  const stored = JSON.parse(readFileSync(fixture('finished.json'), 'utf8')).curves;
  expect(finished.map(storedCounts)).toEqual(stored.map(storedCounts));
});

it.each(cases.filter(({ options }) => options.importance))(
  'adds weighted frames to $name',
  async ({ options, i }) => {
    const [point] = (await simulate({ ...options, resume: interrupted[i] })).points;
    const [stored] = finished[i].points;
    expect(point.stop).toBe('errors');
    expect(point.frames).toBeGreaterThan(interrupted[i].points[0].frames);
    // The two 95% intervals overlap.
    expect(Math.max(point.ferLow, stored.ferLow)).toBeLessThan(
      Math.min(point.ferHigh, stored.ferHigh),
    );
  },
);

it.each(cases.filter((each) => hasChanged(each) && !each.options.importance))(
  'adds nothing to $name',
  async ({ options, i }) => {
    await expect(simulate({ ...options, resume: interrupted[i] })).rejects.toThrow(
      'another receiver',
    );
  },
);

describe.each(cases.filter((each) => !hasChanged(each)))('$name', ({ options, i }) => {
  it('runs again to the stored counts', async () => {
    const { curves } = await repeatCampaign([finished[i]], { runner, modules });
    expect(storedCounts(curves[0])).toEqual(storedCounts(finished[i]));
  });

  it('resumes to them', async () => {
    expect(interrupted[i].points[0].stop).toBe('interrupted');
    // On measured matrices a point would go on to the end of its pass.
    const maxFrames = finished[i].points[0].frames;
    const curve = await simulate({ ...options, maxFrames, resume: interrupted[i] });
    const [point] = curve.points;
    expect(storedCounts({ points: [{ ...point, stop: 'errors' }] })).toEqual(
      storedCounts(finished[i]),
    );
  });
});
