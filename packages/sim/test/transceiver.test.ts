import { buildScheme } from '@stc/catalog';
import { rayleigh } from '@stc/channel';
import { createCodec } from '@stc/codec';
import { onWarning } from '@stc/core';
import { curveWarnings, replayFrame, simulate } from '@stc/sim';
import { expect, it, onTestFinished } from 'vitest';
import detector from '../../../examples/detector.js';
import bpsk from '../../../examples/transceiver.js';
import { counts, jumbledRunner, QUICK } from './support.js';

function warnings(): string[] {
  const said: string[] = [];
  onTestFinished(onWarning((message) => said.push(message)));
  return said;
}

/** The example, with some fields of each decision replaced. */
const deciding = (fields) => ({
  ...bpsk,
  open(options) {
    const open = bpsk.open(options);
    const decodePacked = (reception) => ({ ...open.decodePacked(reception), ...fields(reception) });
    return { ...open, decodePacked };
  },
});

it.each([
  [10, false],
  [50, true],
])("gives a user's transceiver the closed form of BPSK at %d dB", async (snrDb, importance) => {
  const options = { scheme: bpsk, rx: 1, frameLength: 1, snrDb, importance, errors: 400 };
  const { points, setup, rx } = await simulate(options);
  const exact = (1 - Math.sqrt(1 / (1 + 10 ** (-snrDb / 10)))) / 2;
  // Four standard errors of 400 errors.
  expect(Math.abs(points[0].ber / exact - 1)).toBeLessThan(0.2);
  expect([setup.decoder, rx]).toEqual(['own', 1]);
});

it('runs a codec as it was made, unless the options say otherwise', async () => {
  const made = { decoder: 'zf', frameLength: 2, rx: 3 } as const;
  const scheme = createCodec(buildScheme(QUICK.scheme), made);
  const run = { snrDb: 8, errors: 20 };
  const curve = await simulate({ scheme, ...run });
  expect(curve).toMatchObject({ frameLength: 2, rx: 3, setup: { decoder: 'zf' } });
  expect(counts(curve)).toEqual(counts(await simulate({ scheme: QUICK.scheme, ...made, ...run })));
  expect((await simulate({ scheme, ...run, decoder: 'ml' })).setup.decoder).toBe('ml');
});

it("runs and replays a user's detector, which never passes for ml", async () => {
  const run = { ...QUICK, snrDb: 8, errors: 10 };
  const exact = await simulate(run);
  const curve = await simulate({ ...run, decoder: { ...detector, name: 'ml' } });
  expect(counts(curve)).toEqual(counts(exact));
  expect(curve.setup.decoder).toBe('own-ml');
  const replayed = replayFrame(exact, { snrDb: 8, decoder: detector });
  expect(replayed).toEqual({ ...replayFrame(exact, { snrDb: 8 }), decoder: detector.name });
});

it('averages nodes and rounds over exactly the frames that count', async () => {
  const seen: number[] = [];
  const scheme = deciding(({ gains }) => {
    const rounds = Math.ceil(10 * Math.abs(gains[0]));
    seen.push(rounds);
    return { counters: { rounds, nodes: 8 * rounds, maxNodes: 3 * rounds } };
  });
  const [point] = (await simulate({ scheme, frameLength: 4, snrDb: 0, errors: 30, work: true }))
    .points;
  const counted = seen.slice(0, point.frames);
  const mean = counted.reduce((sum, rounds) => sum + rounds) / point.frames;
  expect(point.meanRounds).toBeCloseTo(mean, 12);
  expect(point.meanNodes).toBeCloseTo(2 * mean, 12);
  expect(point.maxNodes).toBe(3 * Math.max(...counted));
});

it('counts the same nodes on any workers, and the same errors as without them', async () => {
  const curve = await simulate({ ...QUICK, work: true });
  expect(counts(await simulate({ ...QUICK, work: true, runner: jumbledRunner(3) }))).toEqual(
    counts(curve),
  );
  expect(curve.points).toMatchObject(
    counts(await simulate(QUICK)).map(({ frames, bitErrors }) => ({ frames, bitErrors })),
  );
  // A search reaches a point through one node for each of the eight real coordinates.
  expect(curve.points[0].meanNodes).toBeGreaterThanOrEqual(8);
  const none = await simulate({ scheme: bpsk, snrDb: 0, errors: 1, work: true });
  expect(curveWarnings([none])).toEqual([expect.stringContaining('no nodes')]);
});

it('warns of an unknown option, and refuses a misstated energy', async () => {
  const said = warnings();
  const open = (options) => {
    const frames = bpsk.open(options);
    return { ...frames, shape: { ...frames.shape, energy: 2 } };
  };
  const options = { scheme: { ...bpsk, energy: 2, open }, snrDb: 0, errors: 1, maxframes: 5 };
  await expect(simulate(options)).rejects.toThrow('3.0 dB lower');
  expect(said).toEqual([expect.stringContaining('maxFrames')]);
});

it.each([
  [{ scheme: bpsk, decoder: 'ml' }, 'has a receiver of its own'],
  [{ scheme: Promise.resolve(bpsk) }, 'a promise'],
  [{ scheme: deciding(() => ({ payload: [0] })) }, 'Uint8Array of 8 bytes'],
  [{ scheme: bpsk, channel: rayleigh({ rx: 2 }), rx: 1 }, 'Leave one out'],
])('refuses bad input %#', async (options, cause) => {
  await expect(simulate({ snrDb: 0, ...options })).rejects.toThrow(cause);
});
