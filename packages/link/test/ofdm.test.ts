import * as fs from 'node:fs';
import { awgn, rayleigh } from '@stc/channel';
import { randomStream } from '@stc/core';
import { decodeBytes, encodeBytes, FrameGenerator, readSamples, Synchroniser } from '@stc/link';
import { applyChannel, decodeFile, encodeFile } from '@stc/link/node';
import { describe, expect, it } from 'vitest';
import { gaussian, throughChannel } from '../../../test/support/frames.js';
import { blanked, randomBytes, transmission } from './support/recordings.js';

const scheme = 'gst-ldpc-6bpcu';
const waveform = 'ofdm';
const BURST = 7320;
/** The bytes of a file of more than 255 bytes in one burst. */
const BURST_BYTES = 16 * 182;

const echoes = [0, -3, -9].map((powerDb, i) => ({ delay: [0, 3, 10][i], powerDb }));
const WORST = { echoes, delay: 1234.5, gap: 777, dcOffsetDb: -20 };

/** A file of three bursts, sent, and received with the given impairments. */
async function overTheAir(options: object = {}, sent = scheme, length = 3 * BURST_BYTES) {
  const link = await transmission({ scheme: sent, length, waveform });
  const air = { channel: rayleigh({ rx: 2 }), snrDb: 30, ...options };
  await applyChannel(link.path('sent'), link.meta, air);
  return link;
}

describe('the waveform', () => {
  const { samples } = encodeBytes(scheme, randomBytes(300), { waveform });
  /** By the definition, for one antenna. */
  const fourier = (first: number, count: number, frequency: number, antenna: number) => {
    let [re, im] = [0, 0];
    for (let n = 0; n < count; n++) {
      const [x, y] = samples.subarray(4 * (first + n) + 2 * antenna);
      const angle = -2 * Math.PI * frequency * n;
      re += x * Math.cos(angle) - y * Math.sin(angle);
      im += x * Math.sin(angle) + y * Math.cos(angle);
    }
    return [re, im];
  };

  it('stays within ±1 and 85% of the band, and spends under 35% of its samples on overhead', () => {
    expect(samples.length).toBe(4 * BURST);
    expect(samples.every((x) => Math.abs(x) < 1)).toBe(true);
    const energy = samples.reduce((sum, x, i) => (i & 2 ? sum : sum + x * x), 0);
    const outside = Array.from({ length: 60 }, (_, i) => 0.425 + (0.15 * (i + 0.5)) / 60).map(
      (frequency) => Math.hypot(...fourier(0, BURST, frequency, 0)) ** 2,
    );
    expect((0.15 * outside.reduce((a, b) => a + b)) / 60 / energy).toBeLessThan(1e-3);
    const { burstFrames, frameLength, burstLength } = new FrameGenerator(scheme, { waveform })
      .layout;
    expect(1 - (burstFrames * frameLength) / ((200 / 256) * burstLength)).toBeLessThan(0.35);
  });

  it('has the subcarriers and the training that ofdm-waveform.md states', () => {
    const bit = (seed: number, i: number) => {
      let x = BigInt.asUintN(32, BigInt(seed) + BigInt((i >> 5) + 1) * 0x9e3779b9n);
      x = BigInt.asUintN(32, (x ^ (x >> 16n)) * 0x85ebca6bn);
      x = BigInt.asUintN(32, (x ^ (x >> 13n)) * 0xc2b2ae35n);
      return Number(((x ^ (x >> 16n)) >> BigInt(31 - (i & 31))) & 1n);
    };
    const pilots = [-98, -71, -48, -19, 19, 48, 71, 98];
    const all = Array.from({ length: 256 }, (_, i) => i - 128);
    const data = all.filter((k) => Math.abs(k) > 5 && Math.abs(k) < 106 && !pilots.includes(k));
    const wanted = new Map<number, number[]>();
    const chip = (seed: number, i: number, sign: number) =>
      [0, 1].map((part) => sign * (1 - 2 * bit(seed, 2 * i + part)));
    // Antenna 1 in symbol 1, which has the weight −1 in row 1.
    data.forEach((_, slot) => wanted.set(data[(73 * slot) % 192], chip(1, slot, -1)));
    pilots.forEach((k, p) => wanted.set(k, chip(257, p, p % 2 ? -1 : 1)));
    const unit = (0.25 * 256) / Math.sqrt(2 * 200);
    for (const k of all) {
      const found = fourier(288 + 280 + 24, 256, k / 256, 1).map((x) => x / unit);
      (wanted.get(k) ?? [0, 0]).forEach((x, part) => expect(found[part]).toBeCloseTo(x, 6));
    }
  });
});

describe('bursts', () => {
  it.each([1, -1])('bear every impairment at once, and show each (sign %i)', async (sign) => {
    const offsets = { carrierOffset: 0.02 * sign, clockOffsetPpm: -50 * sign };
    const link = await overTheAir({ ...WORST, ...offsets, gainsDb: [0, -10], datatype: 'ci8' });
    // GNU Radio's SigMF sink states no number of channels.
    link.disown({ 'core:datatype': 'ci8', 'core:num_channels': undefined });
    const report = await link.decode({ scheme, waveform });
    expect(link.output()).toEqual(link.bytes);
    expect(report.bursts).toBe(3);
    expect(report.offset! - 1234).toBeLessThan(11);
    expect(report.carrierOffset).toBeCloseTo(offsets.carrierOffset, 5);
    expect(Math.abs(report.clockOffsetPpm! - offsets.clockOffsetPpm)).toBeLessThan(3);
    expect(Math.abs(report.dcOffsetDb! + 20)).toBeLessThan(3);
  });

  it('show the SNR of a subcarrier, and an EVM to match', async () => {
    const link = await overTheAir({ channel: awgn({ rx: 2 }), snrDb: 20 });
    const { snrDb, evm } = await link.decode();
    // Six noise estimates of 310 samples each have a deviation of 0.1 dB.
    expect(Math.abs(snrDb! - 20)).toBeLessThan(0.4);
    expect(Math.abs(evm! - 0.1)).toBeLessThan(0.005);
  });

  it.each([
    ['ungerboeck-8psk-4s', 1, 30],
    ['alamouti-bpsk', 1, 14],
    ['tarokh-4psk-4s', 2, 25],
    ['perfect-3x3-4hex', 3, 25],
    ['bicm-ldpc-6bpcu', 2, 25],
    ['graph-4x4-8bpcu', 4, 20],
    ['graph-8x8-8bpcu', 8, 20],
    ['graph-2x4-1bpcu', 4, 2],
  ])('carry %s to %i antennas at %i dB', async (name, rx, snrDb) => {
    const offsets = { carrierOffset: -0.013, clockOffsetPpm: 50 };
    const air = { ...WORST, ...offsets, channel: rayleigh({ rx }), snrDb };
    const link = await overTheAir(air, name, 300);
    link.disown({ 'core:num_channels': rx });
    await link.decode({ scheme: name, waveform });
    expect(link.output()).toEqual(link.bytes);
  });

  it('state their frame length', () => {
    const bytes = randomBytes(500);
    const { samples } = encodeBytes('golden-8bpcu', bytes, { waveform, frameLength: 90 });
    expect(bytes.equals(decodeBytes('golden-8bpcu', samples, { waveform, rx: 2 }).data)).toBe(true);
  });

  it('carry frames that are no whole number of codewords', () => {
    const [name, bytes] = ['bicm-2x2-4bpcu', randomBytes(500)];
    const { samples } = encodeBytes(name, bytes, { waveform, frameLength: 37 });
    expect(bytes.equals(decodeBytes(name, samples, { waveform, rx: 2 }).data)).toBe(true);
  });

  it.each([1, 100, 5000])('lose %i samples at no cost to the others', async (count) => {
    const link = await overTheAir({ lose: [{ first: BURST + 2000, count }] });
    const { damaged, bursts, clockOffsetPpm } = await link.decode();
    expect(bursts).toBe(3);
    expect(Math.abs(clockOffsetPpm!)).toBeLessThan(5);
    expect(damaged.length).toBeGreaterThan(0);
    expect(damaged.every((run) => run.first >= BURST_BYTES && run.last < 2 * BURST_BYTES)).toBe(
      true,
    );
    expect(link.output()).toEqual(blanked(link.bytes, damaged));
  });

  it('are followed by their own frames where the channel moves', () => {
    const bytes = randomBytes(16 * 247);
    const { samples } = encodeBytes('golden-8bpcu', bytes, { waveform });
    // One antenna fades to two thirds, which no pilot's phase shows.
    const fading = samples.map((x, i) => (i & 2 ? x * (1 - i / samples.length / 3) : x));
    const noise = gaussian(randomStream(1), samples.length, 0.002);
    const heard = fading.map((x, i) => x + noise[i]);
    expect(decodeBytes('golden-8bpcu', heard, { waveform, rx: 2 }).intact).toBe(true);
  });

  it('bear a tone on a pilot, 20 dB below the signal', () => {
    const bytes = randomBytes(BURST_BYTES);
    const { samples } = encodeBytes(scheme, bytes, { waveform });
    const noise = gaussian(randomStream(1), samples.length, 0.005);
    const heard = samples.map((x, i) => {
      const angle = 2 * Math.PI * (47.9 / 256) * (i >> 2);
      return x + noise[i] + 0.025 * (i & 1 ? Math.sin(angle) : Math.cos(angle));
    });
    const { intact, clockOffsetPpm } = decodeBytes(scheme, heard, { waveform, rx: 2 });
    expect([intact, Math.abs(clockOffsetPpm!) < 3]).toEqual([true, true]);
  });

  it('come out the same, however the samples are cut up', () => {
    const bytes = randomBytes(4000);
    const random = randomStream(3);
    const { samples } = encodeBytes(scheme, bytes, { waveform });
    const heard = throughChannel(samples, gaussian(random, 8, 1), 2, 2);
    const data = Buffer.alloc(bytes.length);
    const onData = (piece: Uint8Array, position: number) => data.set(piece, position);
    const synchroniser = new Synchroniser(scheme, { waveform, rx: 2, onData });
    for (let at = 0; at < heard.length;) {
      synchroniser.push(heard.subarray(at, (at += Math.floor(999 * random.uniform()))));
    }
    expect({ ...synchroniser.end(), data: new Uint8Array(data) }).toEqual(
      decodeBytes(scheme, heard, { waveform, rx: 2 }),
    );
    expect(data).toEqual(bytes);
  });

  it.each([
    ['cf32', 3],
    ['ci16', 2],
    ['cu8', 4],
  ])('are found in raw %s samples of %i channels', async (datatype, rx) => {
    const link = await overTheAir({ ...WORST, channel: rayleigh({ rx }), datatype }, scheme, 300);
    fs.renameSync(link.data, link.path('raw.bin'));
    const report = await decodeFile(link.path('raw.bin'), link.path('out'), { scheme, waveform });
    expect([report.channels, link.output()]).toEqual([rx, link.bytes]);
  });
});

it('writes the datatype, the sample rate and the frequency that are asked for', async () => {
  const { path, meta, data } = await transmission({ waveform });
  const options = { waveform, datatype: 'ci16', sampleRate: 2e6, frequency: 915e6 } as const;
  await encodeFile('gst-6bpcu-16s', path('in'), meta, options);
  expect(JSON.parse(fs.readFileSync(meta, 'utf8'))).toMatchObject({
    global: { 'core:datatype': 'ci16_le', 'core:sample_rate': 2e6 },
    captures: [{ 'core:frequency': 915e6 }],
  });
  const floats = readSamples(fs.readFileSync(path('sent.sigmf-data')), 'cf32_le');
  const integers = readSamples(fs.readFileSync(data), 'ci16_le');
  expect(floats.every((x, i) => Math.abs(x - integers[i]) < 2 ** -15)).toBe(true);
});

describe('a capture that does not decode', () => {
  it('is not called clipped when it is too quiet for its converter', async () => {
    const link = await overTheAir({ datatype: 'ci8', gainsDb: [-38, -38] }, scheme, 300);
    expect(await link.decode()).toMatchObject({ goodFrames: 0, clipped: 0 });
  });

  it.each([
    [{ channels: 1 }, 'channel count is wrong: the samples decode as 2'],
    [{ channels: 2, datatype: 'ci16' }, 'decode as cf32_le'],
  ])('is refused by cause when raw samples are misstated as %j', async (stated, cause) => {
    const { path } = await overTheAir({}, scheme, 300);
    fs.copyFileSync(path('sent.sigmf-data'), path('raw.bin'));
    const decoding = decodeFile(path('raw.bin'), path('out'), { scheme, waveform, ...stated });
    await expect(decoding).rejects.toThrow(cause);
  });

  it.each([
    [{ snrDb: -40 }, 'synchronisation', /only noise/],
    [{ snrDb: 5, channel: awgn({ rx: 2 }) }, 'decoding', /SNR of [45]\.\d dB.*too weak/],
    [{ datatype: 'ci8', gainsDb: [30, 30] }, 'level', /clipped/],
  ])('names the stage that failed: %j', async (air, stage, message) => {
    const link = await overTheAir(air, scheme, 300);
    const { failure } = await link.decode();
    expect(failure).toEqual({ stage, message: expect.stringMatching(message) });
    expect(fs.existsSync(link.path('out'))).toBe(false);
  });

  it.each([
    [{}, { scheme: 'sst-ldpc-6bpcu' }, /another scheme than sst-ldpc-6bpcu: gst-ldpc-6bpcu/],
    [{}, { scheme: 'perfect-4x4-4qam' }, /another scheme/],
    [{ 'core:num_channels': 1 }, {}, /is 1, but the samples decode as 2/],
    [{ 'core:num_channels': 4 }, {}, /is 4, but the samples decode as 2/],
    [{}, { waveform: undefined }, /holds OFDM bursts/],
  ])('is refused by its cause: %j %j', async (fields, options, message) => {
    const link = await overTheAir(WORST, scheme, 300);
    link.disown(fields);
    await expect(link.decode({ scheme, waveform, ...options })).rejects.toThrow(message);
  });
});
