import { frameRandom, type Reception } from '@stc/core';
import { curvesToCsv, formatResults, parseResults, toResults } from '@stc/results';
import { describe, expect, it } from 'vitest';
import { mergeCurves, replayFrame, simulate } from '../src/index.js';
import { combine } from '../src/run/chase.js';
import { counts, jumbledRunner } from './support.js';

/** One bit of BPSK on all antennas together. It counts its antennas, and is sure beyond `doubt`. */
function bpsk(doubt: number, more = {}) {
  const decide = ({ rx, samples, gains, n0 }: Reception, earlier = 0) => {
    const llr = samples.reduce((sum, y, i) => sum + (4 * y * gains[i]) / n0, earlier);
    const status = Math.abs(llr) > doubt ? 'verified' : 'failed';
    const counters = { antennas: rx, maxAntennas: rx };
    return { payload: Uint8Array.of(llr < 0 ? 0x80 : 0), status, counters, llr, ...more };
  };
  const open = () => ({
    shape: { tx: 1, frameLength: 1, codewordLength: 1, energy: 1 },
    payloadBits: 1,
    bitOffsets: Int32Array.of(0, 1),
    encodePacked: (payload: Uint8Array) => Float64Array.of(payload[0] ? -1 : 1, 0),
    decodePacked: decide,
  });
  return { name: 'bit', tx: 1, rx: 1, bpcu: 1, energy: 1, frameLength: 1, open };
}

/** The rate of a bit on two Rayleigh branches at 0 dB (Proakis). */
const p = (1 - Math.SQRT1_2) / 2;
const TWO_BRANCHES = p * p * (3 - 2 * p);

const FRAMES = { snrDb: 0, errors: Infinity, maxFrames: 5000 };
const LDPC = { scheme: 'bicm-2x2-2bpcu', frameLength: 32, snrDb: 0, harq: 3, errors: Infinity };

const holds = (point, field: string, value: number) =>
  Math.abs(point[field] - value) < point[`${field}High`] - point[`${field}Low`];

describe('a status', () => {
  it('counts the errors that were taken for right', async () => {
    const [sure] = (await simulate({ scheme: bpsk(0), ...FRAMES })).points;
    expect(sure).toMatchObject({
      undetectedErrors: sure.frameErrors,
      undetectedHigh: sure.ferHigh,
    });
    const [unsure] = (await simulate({ scheme: bpsk(Infinity), ...FRAMES })).points;
    expect(unsure).toMatchObject({
      undetectedErrors: 0,
      undetectedHigh: expect.closeTo(3.69 / 5000, 5),
    });
    const [none] = (await simulate({ scheme: bpsk(0, { status: undefined }), ...FRAMES })).points;
    expect(none).not.toHaveProperty('undetectedErrors');
  });

  it('is weighted under importance sampling, like the counters', async () => {
    const [point] = (await simulate({ scheme: bpsk(0), snrDb: 40, importance: true, errors: 20 }))
      .points;
    expect([point.undetectedRate, point.meanAntennas]).toEqual([point.fer, 1]);
  });

  it.each([
    [{ status: 'good' }, '"verified" or "failed"'],
    [{ counters: { rounds: -1 } }, 'counter rounds'],
    [{ counters: { 'a,b': 1 } }, "counter's name"],
  ])('is checked, like the counters: %j', async (fields, cause) => {
    await expect(simulate({ scheme: bpsk(0, fields), ...FRAMES })).rejects.toThrow(cause);
  });
});

describe('HARQ', () => {
  // Twice the half-width of an interval is four deviations.
  it('gives two copies on one antenna the rate of two antennas', async () => {
    const curve = await simulate({ scheme: bpsk(Infinity), harq: 2, ...FRAMES });
    const [point] = curve.points;
    expect(holds(point, 'fer', TWO_BRANCHES)).toBe(true);
    expect(holds(point, 'throughput', (1 - TWO_BRANCHES) / 2)).toBe(true);
    expect(point).toMatchObject({ meanTransmissions: 2, meanAntennas: 3, maxAntennas: 2 });
    expect(curvesToCsv([curve])).toMatch(/throughput_low.*mean_antennas,max_antennas/);
  });

  it('does so for a graph code, within 20% and apart from undetected errors', async () => {
    const link = { scheme: 'graph-2x1-2bpcu', frameLength: 32, snrDb: 3, errors: 500 };
    const [twice] = (await simulate({ ...link, harq: 2 })).points;
    const [once] = (await simulate({ ...link, rx: 2, seed: 2 })).points;
    expect(twice.fer / once.fer).toBeGreaterThan(0.8);
    expect((twice.fer - twice.undetectedRate) / once.fer).toBeLessThan(1.2);
  });

  it('charges the throughput for pilots, and goes on after a point without errors', async () => {
    const options = { scheme: bpsk(1), harq: 4, channel: 'slow:pilots=3', maxFrames: 50 };
    const { points } = await simulate({ ...options, snrDb: [60, 70] });
    expect(points.map(({ throughput }) => throughput)).toEqual([0.25, 0.25]);
    expect(points[0].throughputLow).toBeLessThan(0.24);
  });

  it('has intervals that hold the truth for at least 88 of 100 seeds', async () => {
    const options = { scheme: bpsk(3), harq: 3, ...FRAMES };
    const [truth] = (await simulate({ ...options, maxFrames: 20_000, seed: 0 })).points;
    const hits = { throughput: 0, meanTransmissions: 0 };
    for (let seed = 1; seed <= 100; seed++) {
      const [point] = (await simulate({ ...options, maxFrames: 80, seed })).points;
      for (const field of Object.keys(hits)) {
        hits[field] +=
          point[`${field}Low`] <= truth[field] && truth[field] <= point[`${field}High`];
      }
    }
    expect(Math.min(...Object.values(hits))).toBeGreaterThanOrEqual(88);
  });

  it('gives the same counts on any workers, after a pause, and in shards', async () => {
    const whole = await simulate({ ...LDPC, maxFrames: 60 });
    expect(whole.points[0].meanTransmissions).toBeGreaterThan(1.2);
    expect(counts(await simulate({ ...LDPC, maxFrames: 60, runner: jumbledRunner(3) }))).toEqual(
      counts(whole),
    );
    const [resume] = parseResults(
      formatResults(toResults([await simulate({ ...LDPC, maxFrames: 25 })])),
    ).curves;
    expect(counts(await simulate({ ...LDPC, maxFrames: 60, resume }))).toEqual(counts(whole));
    await expect(simulate({ ...LDPC, harq: 2, resume })).rejects.toThrow('limit on transmissions');
    const inputs = [];
    for (const index of [2, 1]) {
      const shard = await simulate({ ...LDPC, maxFrames: 60, shard: { index, count: 2 } });
      inputs.push({ name: String(index), curves: [shard] });
    }
    expect(counts(mergeCurves(inputs).curves[0])).toEqual(counts(whole));
    const replays = Array.from({ length: 60 }, (_, frame) =>
      replayFrame(whole, { snrDb: 0, frame }),
    );
    const sent = replays.reduce((sum, { transmissions }) => sum + transmissions, 0);
    expect(sent / 60).toBe(whole.points[0].meanTransmissions);
  });

  it.each([
    [{ scheme: 'golden-4bpcu' }, 'needs a decoder with a status'],
    [{ scheme: bpsk(0, { status: undefined }) }, 'needs a decoder with a status'],
    [{ scheme: bpsk(0), harq: 0 }, '`harq`'],
    [{ scheme: bpsk(0), importance: true }, 'one transmission'],
  ])('is refused by cause %#', async (options, cause) => {
    await expect(simulate({ harq: 2, snrDb: 0, ...options })).rejects.toThrow(cause);
  });
});

it.each([
  [1, 2, 3],
  [4, 4, 2],
  [8, 8, 1],
  [3, 5, 6],
])(
  'four copies on %i × %i keep the distances between frames, on at most 8 antennas',
  (tx, rx, coherence) => {
    const stream = frameRandom(tx, rx).stream('noise');
    const drawn = (length: number) => new Float64Array(length).map(() => stream.normal());
    const uses = 5;
    const copies = [0, 1, 2, 3].map(() => ({
      ...{ rx, coherence, n0: 1, samples: drawn(2 * rx * uses) },
      gains: drawn(2 * rx * tx * Math.ceil(uses / coherence)),
    }));
    const distance = ({ rx, samples, gains }: Reception, x: Float64Array) => {
      let sum = 0;
      for (let use = 0; use < uses; use++) {
        for (let r = 0; r < rx; r++) {
          let [re, im] = samples.subarray(2 * (use * rx + r));
          for (let t = 0; t < tx; t++) {
            const [a, b] = gains.subarray(2 * ((Math.floor(use / coherence) * rx + r) * tx + t));
            const [c, d] = x.subarray(2 * (use * tx + t));
            [re, im] = [re - a * c + b * d, im - a * d - b * c];
          }
          sum += re * re + im * im;
        }
      }
      return sum;
    };
    const [x, y] = [drawn(2 * tx * uses), drawn(2 * tx * uses)];
    const combined = copies.reduce((sofar, copy) => combine(sofar, copy, tx), undefined);
    expect(combined.rx).toBe(8);
    expect(distance(combined, x) - distance(combined, y)).toBeCloseTo(
      copies.reduce((sum, copy) => sum + distance(copy, x) - distance(copy, y), 0),
      8,
    );
  },
);
