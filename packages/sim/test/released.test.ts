// Version 0.1.0 wrote the files in fixtures/released. Users hold files like them, so never
// regenerate them: every later version must open them, and rerun and resume them to their counts.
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

describe.each(cases.slice(0, -1))('$name', ({ options, i }) => {
  it('runs again to the stored counts', async () => {
    const { curves } = await repeatCampaign([finished[i]], { runner, modules });
    expect(storedCounts(curves[0])).toEqual(storedCounts(finished[i]));
  });

  it('resumes to them', async () => {
    expect(interrupted[i].points[0].stop).toBe('interrupted');
    const curve = await simulate({ ...options, resume: interrupted[i] });
    expect(storedCounts(curve)).toEqual(storedCounts(finished[i]));
  });
});
