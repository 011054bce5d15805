import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import {
  curvesToCsv,
  curveWarnings,
  formatResults,
  mergeCurves,
  parseResults,
  requireSimulated,
  simulate,
  toResults,
} from '../src/index.js';
import { counts, QUICK } from './support.js';

const WHOLE = { ...QUICK, errors: Infinity, maxFrames: 301 };
const whole = await simulate(WHOLE);

async function shard(index: number, count: number, change = {}) {
  const curve = await simulate({ ...WHOLE, errors: 1, shard: { index, count }, ...change });
  return { name: `${index}-of-${count}`, curves: [curve] };
}

const shards = await Promise.all([1, 2, 3, 4].map((index) => shard(index, 4)));

describe('mergeCurves', () => {
  it('equals the unsharded run, in any order and with any repeats', () => {
    const picks = fc.array(fc.constantFrom(...shards), { maxLength: 3 });
    const orders = fc.shuffledSubarray(shards, { minLength: 4 });
    fc.assert(
      fc.property(picks, orders, (extra, order) => {
        const { curves, missing, repeated } = mergeCurves([...extra, ...order]);
        expect(counts(curves[0])).toEqual(counts(whole));
        expect(missing).toEqual([]);
        expect(repeated.toSorted()).toEqual([...new Set(extra.map(({ name }) => name))].sort());
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it('names what is missing, which a later merge or a resumed run then fills', async () => {
    const { curves, missing } = mergeCurves([shards[0], shards[3]]);
    expect(missing).toEqual([
      'golden-4bpcu at 8, 14 dB is missing shard 2/4 to 3/4 (frames 75 to 224).',
    ]);
    expect(curves[0].points[0]).toMatchObject({ frames: 151, stop: 'interrupted' });
    expect(counts(mergeCurves([{ name: 'part', curves }, ...shards]).curves[0])).toEqual(
      counts(whole),
    );
    expect(counts(await simulate({ ...WHOLE, resume: curves[0] }))).toEqual(counts(whole));
  });

  it('adds up weights', async () => {
    const rare = { importance: true, snrDb: 30 };
    const [point] = mergeCurves([await shard(2, 2, rare), await shard(1, 2, rare)]).curves[0]
      .points;
    const [expected] = (await simulate({ ...WHOLE, ...rare })).points;
    expect(point.bitErrors).toBe(expected.bitErrors);
    expect(point.ferHigh / expected.ferHigh).toBeCloseTo(1, 10);
  });

  it('refuses other runs, partial overlaps and contradictions', async () => {
    const merging = (other) => () => mergeCurves([shards[1], other]);
    expect(merging(await shard(1, 4, { seed: 2 }))).toThrow('another seed (2, not 1)');
    expect(merging(await shard(1, 3))).toThrow('only some of its frames');
    const altered = structuredClone(shards[1]);
    altered.curves[0].points[0].bitErrors++;
    expect(merging(altered)).toThrow('other counts');
  });
});

describe('results files', () => {
  const text = formatResults(toResults([whole]));

  it('read back as they were written, also with a byte-order mark and CRLF', () => {
    expect(requireSimulated(parseResults(text)).curves).toEqual([whole]);
    expect(parseResults(`\uFEFF${text.replaceAll('\n', '\r\n')}`).curves).toEqual([whole]);
  });

  it.each([
    [text.slice(0, 200), 'malformed'],
    [' \n', 'it is empty'],
    ['{\n"fer": NaN\n}', /^[^\n]*malformed[^\n]*$/],
    ['null', 'lacks "format"'],
    [text.replace(/"version": 2,\s*"curves"/, '"version": 3, "curves"'), 'format version 3'],
    [text.replace('"frames": 301', '"frames": -1'), 'curves.0.points.0.frames'],
    [text.replace('"frames": 301', '"frames": 300'), 'do not fit the frame ranges'],
    [text.replace('"setup"', '"other"'), 'how they were made'],
  ])('refuse damage %#', (damaged, cause) => {
    expect(() => requireSimulated(parseResults(damaged))).toThrow(cause);
  });

  it('record a command without its password', () => {
    const { command } = toResults([], {
      command: ['--redis=redis://me:p@s/s?@host:1/0?password=x'],
    });
    expect(command).toEqual(['--redis=redis://host:1/0']);
  });
});

describe('curvesToCsv', () => {
  const rows = (curves) =>
    Papa.parse(curvesToCsv(curves), { header: true, skipEmptyLines: true }).data;

  it('writes every digit, and a bound alone where there are no errors', async () => {
    const curve = await simulate({ ...WHOLE, snrDb: [-3, 60], channel: 'fast:pilots=2,k=1' });
    const [noisy, clean] = rows([curve]);
    expect(noisy).toMatchObject({ snr_db: '-3', frames: '301', ber: String(curve.points[0].ber) });
    expect(clean).toMatchObject({ fer: '', ber: '', fer_high: String(curve.points[1].ferHigh) });
    expect(curvesToCsv([curve])).not.toContain('"');
  });

  it.each([
    ['=1+1', "'=1+1"],
    [' @SUM(A1)\nx', "' @SUM(A1)\nx"],
    ['a, "b"', 'a, "b"'],
  ])('keeps the name %j as text', (scheme, cell) => {
    expect(rows([{ ...whole, scheme }])[0]).toMatchObject({ scheme: cell, snr_db: '8' });
  });
});

it('warns when curves differ in rate or frame length', () => {
  expect(curveWarnings([whole, { ...whole, scheme: 'b' }])).toEqual([]);
  expect(curveWarnings([whole, { ...whole, scheme: 'b', bpcu: 6, frameLength: 20 }])).toEqual([
    expect.stringMatching(/differ in rate.*golden-4bpcu has 4, b has 6/),
    expect.stringMatching(/differ in frame length.*has 8, b has 20/),
  ]);
});
