import { copyFileSync, lstatSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { simulate } from '../src/index.js';
import { readResults, repeatCampaign, runCampaign, saveResults } from '../src/node/index.js';
import { counts, jumbledRunner, QUICK, storedCounts } from './support.js';

const expected = counts(await simulate(QUICK));
const runner = jumbledRunner(2);
let folder: string;
let out: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'stc-'));
  out = join(folder, 'run.json');
  return () => rmSync(folder, { recursive: true });
});

const save = (change = {}, options = {}) =>
  runCampaign([{ ...QUICK, ...change }], { out, runner, ...options });

it('starts from an empty file, extends it, and leaves nothing else behind', async () => {
  writeFileSync(out, '');
  await save({ snrDb: 14, errors: 5 });
  const results = await save();
  expect(counts(results.curves[0])).toEqual(expected);
  expect(readResults(out)).toEqual(results);
  expect(readdirSync(folder)).toEqual(['run.json']);
});

it('keeps stored points that the command leaves out, and takes further schemes', async () => {
  await save();
  const more = [
    { ...QUICK, scheme: 'silver-4bpcu' },
    { ...QUICK, snrDb: 8, errors: 1 },
  ];
  expect(counts((await runCampaign(more, { out, runner })).curves[1])).toEqual(expected);
});

it('refuses a file from another run and leaves it untouched, unless forced', async () => {
  await save();
  const before = readFileSync(out, 'utf8');
  await expect(save({ seed: 2 })).rejects.toThrow(/another seed.*`force`/);
  await expect(save({ scheme: 'silver-4bpcu' })).rejects.toThrow('another scheme');
  expect(readFileSync(out, 'utf8')).toBe(before);
  await save({ seed: 2 }, { force: true });
  expect(readResults(out).curves[0].setup.seed).toBe(2);
});

it.each(['run.json', 'run.csv'])('refuses to replace a stranger called %s', async (name) => {
  out = join(folder, name);
  writeFileSync(out, 'my notes');
  await expect(save()).rejects.toThrow('left as it is');
  expect(readFileSync(out, 'utf8')).toBe('my notes');
});

it('resumes a CSV from the JSON beside it', async () => {
  out = join(folder, 'run.csv');
  await save({ snrDb: 8 });
  await save({ snrDb: 14 });
  expect(counts(readResults(`${out}.json`).curves[0])).toEqual(expected);
  expect(readFileSync(out, 'utf8').match(/^golden-4bpcu,\d+/gm)).toEqual([
    'golden-4bpcu,8',
    'golden-4bpcu,14',
  ]);
});

it.each([
  ['none/run.json', 'there is no folder'],
  ['.', 'it is a folder'],
  ['run.svg', '`plot`'],
])('refuses --out %s before the first frame', async (name, cause) => {
  const unused = { concurrency: 1, run: () => expect.unreachable() };
  await expect(save({}, { out: join(folder, name), runner: unused })).rejects.toThrow(cause);
});

it('never saves fewer frames over more', async () => {
  const more = await save();
  const fewer = await runCampaign([{ ...QUICK, errors: 1 }], { runner });
  await expect(saveResults(out, fewer)).rejects.toThrow('holds other frames');
  expect(readResults(out)).toEqual(more);
});

it('caps states × length × threads before any thread starts', async () => {
  const long = { scheme: 'gst-deep-6bpcu-256s', frameLength: 2 ** 12, snrDb: 20 };
  await expect(runCampaign([long], { threads: 129 })).rejects.toThrow('Lower `threads` to 128');
});

describe('the lock', () => {
  it('keeps out a second run, also through a link', async () => {
    const stop = new AbortController();
    const stuck = { concurrency: 1, run: vi.fn(() => new Promise(() => {})) };
    const first = save({}, { runner: stuck, signal: stop.signal });
    await vi.waitUntil(() => stuck.run.mock.calls.length, 60_000);
    const link = join(folder, 'link.json');
    symlinkSync(out, link);
    await expect(save({}, { force: true })).rejects.toThrow('Another run is writing');
    await expect(save({}, { out: link })).rejects.toThrow('Another run is writing');
    stop.abort();
    await first;
    await save({}, { out: link });
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
    expect(counts(readResults(out).curves[0])).toEqual(expected);
  });

  it("honours another machine's claim until its heartbeat stops", async () => {
    const claim = join(folder, '.run.json.lock');
    writeFileSync(claim, '7-00000000-1');
    await expect(save()).rejects.toThrow('process 7 on another machine');
    utimesSync(claim, 0, 0);
    await save();
    expect(readdirSync(folder)).toEqual(['run.json']);
  });
});

// Users hold files like these. Never regenerate them: every release must open and resume them.
describe('files of format version 1', () => {
  const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
  const finished = readResults(fixture('results-v1.json'));

  /** The sampler has changed, so a weighted curve is held only to its stored interval. */
  function expectStored(curves) {
    const plain = (all) => all.filter(({ importance }) => !importance).map(storedCounts);
    expect(plain(curves)).toEqual(plain(finished.curves));
    const [ours, stored] = [curves[1].points[0], finished.curves[1].points[0]];
    expect(Math.max(ours.ferLow, stored.ferLow)).toBeLessThan(
      Math.min(ours.ferHigh, stored.ferHigh),
    );
  }

  it('run again to the same counts', async () => {
    const { curves } = await repeatCampaign(finished.curves, { runner });
    expectStored(curves);
  });

  it('resume from a half-done checkpoint to the finished counts', async () => {
    copyFileSync(fixture('checkpoint-v1.json'), out);
    const stops = readResults(out).curves.map(({ points }) => points.map(({ stop }) => stop));
    expect(stops).toEqual([['errors', 'interrupted'], ['interrupted'], []]);
    const common = { frameLength: 12, errors: 40, seed: 5 };
    const { curves } = await runCampaign(
      [
        { ...common, scheme: 'gst-6bpcu-16s', snrDb: [14, 18] },
        { ...common, scheme: 'silver-4bpcu', snrDb: 30, importance: true },
        { ...common, scheme: '4d-repaired-32', snrDb: 12, channel: 'fast:pilots=4' },
      ],
      { out, runner },
    );
    expectStored(curves);
  });
});
