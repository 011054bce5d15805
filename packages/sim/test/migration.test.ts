// Version 0.2.0 wrote fixtures/release-0.2/run.json from options.json. Never regenerate it.
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { formatResults, mergeCurves, parseResults, simulate } from '../src/index.js';
import { readResults, repeatCampaign, runCampaign } from '../src/node/index.js';
import { jumbledRunner, storedCounts } from './support.js';

const fixture = (name) => fileURLToPath(new URL(`fixtures/release-0.2/${name}`, import.meta.url));
const raw = JSON.parse(readFileSync(fixture('run.json'), 'utf8'));
const options = JSON.parse(readFileSync(fixture('options.json'), 'utf8'));
const results = readResults(fixture('run.json'));
const [piloted, counted, , , graph, bicm] = results.curves;
const runner = jumbledRunner(1, [0]);

function scratchFile(): string {
  const folder = mkdtempSync(join(tmpdir(), 'stc-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, 'run.json');
}

it('keeps every count, and migrates once only', () => {
  const tally = ({ curves }) =>
    curves.map(({ points }) =>
      points.map((p) => [p.frames, p.frameErrors, p.bitErrors, p.fer, p.meanRounds, p.meanNodes]),
    );
  expect(tally(results)).toEqual(tally(raw));
  expect(counted.points[0].counters?.nodes).toBe(raw.curves[1].points[0].work.nodes);
  expect(parseResults(formatResults(results))).toEqual(results);
});

it('moves Eb/N0 to the true rate, where the same frames fail', async () => {
  // Eight pilots beside eight data uses halve the rate.
  expect(piloted.points.map(({ snrDb }) => snrDb)).toEqual([9.0103, 12.0103]);
  expect(counted.points[0].snrDb).toBe(6);
  const { curves } = await repeatCampaign([piloted], { runner });
  expect(storedCounts(curves[0])).toEqual(storedCounts(piloted));
});

it('never adds new frames to a point of the old axis', async () => {
  const { points } = await simulate({ ...options[0], errors: 30, resume: piloted });
  const fresh = await simulate({ ...options[0], errors: 30 });
  expect(points.map(({ snrDb }) => snrDb)).toEqual([6, 9, 9.0103, 12.0103]);
  expect(storedCounts({ points })).toEqual([...storedCounts(fresh), ...storedCounts(piloted)]);
});

it('resumes schemes at the frame lengths that they began with', async () => {
  const out = scratchFile();
  writeFileSync(out, JSON.stringify({ ...raw, curves: raw.curves.slice(2, 4) }));
  const more = options.slice(2, 4).map((each) => ({ ...each, errors: 15 }));
  const { curves } = await runCampaign(more, { out, runner });
  expect(curves.map(({ frameLength }) => frameLength)).toEqual([130, 260]);
  for (const i of [0, 1])
    expect(storedCounts(curves[i])).toEqual(storedCounts(await simulate(more[i])));
});

it('adds nothing to the counts of a receiver that has changed', async () => {
  const out = scratchFile();
  copyFileSync(fixture('run.json'), out);
  await expect(runCampaign(options, { out, runner })).rejects.toThrow('another receiver');
  expect(readFileSync(out)).toEqual(readFileSync(fixture('run.json')));
  const today = await simulate({ ...options[5], maxFrames: 1 });
  const inputs = [bicm, today].map((curve, i) => ({ name: `${i}.json`, curves: [curve] }));
  expect(() => mergeCurves(inputs)).toThrow('another receiver');
});

it('reads an open graph as the code that it was', async () => {
  const { curves } = await repeatCampaign([graph], { runner });
  expect(curves[0].frameBits).toBe(graph.frameBits);
  expect(curves[0].setup.scheme).toMatchObject({
    description: { version: 2, graph: { fieldBits: 8, degrees: [1, 1] } },
  });
});
