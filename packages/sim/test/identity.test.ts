import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { measured } from '@stc/channel';
import { onWarning } from '@stc/core';
import { Draft } from '@stc/core/node';
import { curveWarnings, mergeCurves, simulate } from '@stc/sim';
import { readResults, repeatCampaign, runCampaign } from '@stc/sim/node';
import { expect, it, onTestFinished, vi } from 'vitest';
import bpsk from '../../../examples/transceiver.js';
import { counts, jumbledRunner, QUICK } from './support.js';

function scratchFile(): string {
  const folder = fs.mkdtempSync(join(tmpdir(), 'stc-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return join(folder, 'run.json');
}

/** The gains of 2×2 matrices: the identity, or zero where `isBlocked` says so. */
const gainsOf = (matrices: number, isBlocked: (matrix: number) => boolean): number[] =>
  Array.from({ length: matrices }, (_, i) =>
    isBlocked(i) ? [0, 0, 0, 0, 0, 0, 0, 0] : [1, 0, 0, 0, 0, 0, 1, 0],
  ).flat();
const setOf = (gains: number[]) => measured({ rx: 2, tx: 2, gains: Float64Array.from(gains) });
const [blockedFirst, blockedLast] = [(i) => i < 100, (i) => i >= 900].map((isBlocked) =>
  setOf(gainsOf(1000, isBlocked)),
);

it('gives a measured set one rate in any order, or warns that the frames were too few', async () => {
  for (const channel of [blockedFirst, blockedLast]) {
    const curve = await simulate({ ...QUICK, snrDb: 30, channel });
    expect(curve.points[0].fer).toBe(0.1);
    expect(curveWarnings([curve])).toEqual([]);
    const cut = await simulate({ ...QUICK, snrDb: 30, channel, maxFrames: 500 });
    expect(curveWarnings([cut])).toEqual([expect.stringContaining('depends on their order')]);
  }
});

it('neither resumes nor merges another measured set of as many matrices', async () => {
  const run = { ...QUICK, snrDb: 30, maxFrames: 200 };
  const [first, last] = [
    await simulate({ ...run, channel: blockedFirst }),
    await simulate({ ...run, channel: blockedLast }),
  ];
  await expect(simulate({ ...run, channel: blockedLast, resume: first })).rejects.toThrow(
    'another definition of the channel',
  );
  expect(() =>
    mergeCurves([first, last].map((curve, i) => ({ name: `${i}`, curves: [curve] }))),
  ).toThrow('not from the same run');
  expect(
    (await simulate({ ...run, channel: blockedFirst, maxFrames: 300, resume: first })).points[0]
      .frames,
  ).toBe(300);
});

it('does not resume an object of the same name that decodes in another way', async () => {
  const run = { frameLength: 8, snrDb: 3, errors: 10 };
  const resume = await simulate({ ...run, scheme: bpsk });
  const open = (options) => ({
    ...bpsk.open(options),
    decodePacked: () => ({ payload: new Uint8Array(1) }),
  });
  await expect(simulate({ ...run, scheme: { ...bpsk, open }, resume })).rejects.toThrow(
    'another definition of the scheme',
  );
});

it("resumes another version's file only if its frames end as they did, and merges none", async () => {
  const options = { out: scratchFile(), runner: jumbledRunner(1) };
  const own = await runCampaign([QUICK], options);
  expect(Object.keys(own.versions!)).toEqual(
    expect.arrayContaining(['@stc/channel', '@stc/codec', '@stc/golden']),
  );
  const other = structuredClone(own);
  other.versions!['@stc/channel'] = '99.0.0';
  expect(() =>
    mergeCurves([own, other].map((results, i) => ({ name: `${i}`, ...results }))),
  ).toThrow('@stc/channel 99.0.0');

  fs.writeFileSync(options.out, JSON.stringify(other));
  expect((await runCampaign([QUICK], options)).versions).toEqual(own.versions);
  other.curves[0].points = (await simulate({ ...QUICK, seed: 2 })).points;
  fs.writeFileSync(options.out, JSON.stringify(other));
  await expect(runCampaign([QUICK], options)).rejects.toThrow(
    'counts that this version does not repeat',
  );
});

it('stores a large set once, and keeps it out of the checkpoints', async () => {
  const out = scratchFile();
  const gains = gainsOf(10_000, (i) => i % 10 === 0);
  const channel = { model: 'measured', rx: 2, tx: 2, gains };
  const curves = ['golden-4bpcu', 'silver-4bpcu'].map((scheme) => ({
    ...QUICK,
    scheme,
    channel,
    maxFrames: 100,
  }));
  let checkpoint;
  const onProgress = () => (checkpoint ??= { size: fs.statSync(out).size, ...readResults(out) });
  const results = await runCampaign(curves, { out, threads: 1, onProgress });
  const size = JSON.stringify(gains).length;
  expect(checkpoint.size).toBeLessThan(size / 10);
  expect(checkpoint.curves[1].setup.channel.description.gains).toEqual(gains);
  expect(fs.statSync(out).size).toBeLessThan(1.2 * size);
  expect(fs.readdirSync(join(out, '..'))).toEqual(['run.json']);
  const again = await repeatCampaign(readResults(out).curves, { runner: jumbledRunner(1) });
  expect(again.curves.map(counts)).toEqual(results.curves.map(counts));
});

it('goes on when a checkpoint cannot be renamed, and saves at the end', async () => {
  const out = scratchFile();
  const stop = new AbortController();
  onTestFinished(onWarning(() => stop.abort()));
  const { commit } = Draft.prototype;
  const spy = vi
    .spyOn(Draft.prototype, 'commit')
    .mockImplementationOnce(commit)
    .mockRejectedValueOnce(new Error('blocked', { cause: { syscall: 'rename' } }));
  onTestFinished(() => spy.mockRestore());
  const endless = { ...QUICK, errors: Infinity };
  const results = await runCampaign([endless], {
    out,
    runner: jumbledRunner(1),
    signal: stop.signal,
  });
  expect(results.curves[0].points[0].frames).toBeGreaterThan(0);
  expect(readResults(out)).toEqual(results);
});
