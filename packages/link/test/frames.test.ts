import { crc32 } from 'node:zlib';
import { buildScheme, schemeNames } from '@stc/catalog';
import { asTransceiver, createCodec } from '@stc/codec';
import { InputError, randomStream, unpackBits } from '@stc/core';
import { decodeBytes, encodeBytes } from '@stc/link';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { gaussian, throughChannel } from '../../../test/support/frames.js';
import { blanked, randomBytes } from './support/recordings.js';

const scheme = buildScheme('silver-6bpcu');

/** 16 pilots and 40 uses of data make a frame of 30 bytes, of which a short file gets 19. */
const SHORT = { frameLength: 40 };
const FRAME = 4 * 56;

describe('the frame format', () => {
  it('is the one that stc.sigmf-ext.md states', () => {
    const file = randomBytes(300);
    const payload = Buffer.alloc(30);
    payload[4] = 0x12;
    payload.writeUInt32BE(crc32(file), 5);
    payload.writeUInt16BE(300, 9);
    payload.writeUInt16BE(17, 11);
    file.copy(payload, 13, 17 * 17);
    const crc = crc32(payload.subarray(4));
    payload.writeUInt32BE(crc, 0);
    const key = Buffer.alloc(28);
    for (let k = 0; k < 7; k++) {
      let x = BigInt.asUintN(32, BigInt(crc) + BigInt(k + 1) * 0x9e3779b9n);
      x = BigInt.asUintN(32, (x ^ (x >> 16n)) * 0x85ebca6bn);
      x = BigInt.asUintN(32, (x ^ (x >> 13n)) * 0xc2b2ae35n);
      key.writeUInt32BE(Number(x ^ (x >> 16n)), 4 * k);
    }
    for (let i = 4; i < 30; i++) payload[i] ^= key[i - 4];

    const { samples, frames, usesPerFrame } = encodeBytes(scheme, file, SHORT);
    expect([frames, usesPerFrame]).toEqual([18, 56]);
    const last = samples.subarray(17 * FRAME);
    expect(last.subarray(64)).toEqual(createCodec(scheme, SHORT).encode(unpackBits(payload, 240)));
    for (let i = 0; i < 32; i++) {
      const [use, antenna] = [i >> 1, i & 1];
      const angle = (Math.PI * use * (use - 2 * antenna)) / 16;
      expect(last[2 * i]).toBeCloseTo(Math.sqrt(scheme.energy / 2) * Math.cos(angle), 12);
      expect(last[2 * i + 1]).toBeCloseTo(Math.sqrt(scheme.energy / 2) * Math.sin(angle), 12);
    }
  });

  it("sends a file of zeros at the scheme's mean energy", () => {
    const { samples } = encodeBytes(scheme, new Uint8Array(20_000));
    const energy = samples.reduce((sum, x) => sum + x * x, 0) / (samples.length / 4);
    // Over 58,000 symbols of 8-QAM, 1.2% is four standard deviations.
    expect(Math.abs(energy / scheme.energy - 1)).toBeLessThan(0.012);
  });
});

describe('bytes in memory', () => {
  it('come back through every family of schemes', () => {
    const bytes = randomBytes(100);
    for (const name of schemeNames().filter((each) => !/printed|deep|-(32|64)s$/.test(each))) {
      const named = buildScheme(name);
      const { samples, tx } = encodeBytes(named, bytes);
      const received = throughChannel(samples, gaussian(randomStream(2), 2 * tx * tx, 1), tx, tx);
      const { intact, data } = decodeBytes(named, received, { rx: tx });
      expect([intact, bytes.equals(data)], name).toEqual([true, true]);
    }
  });

  it('come back at any length, gain, offset and number of antennas', () => {
    const cases = fc.record({
      length: fc.oneof(fc.nat(400), fc.constantFrom(0, 19, 38, 255, 256)),
      gain: fc.constantFrom(1e-300, 1e-6, 1, 32767, 1e300),
      offset: fc.nat(70),
      rx: fc.integer({ min: 1, max: 4 }),
      pilots: fc.constantFrom(4, 16),
      seed: fc.nat(),
    });
    const property = fc.property(cases, ({ length, gain, offset, rx, pilots, seed }) => {
      const [bytes, random] = [randomBytes(length, seed), randomStream(seed)];
      const { samples } = encodeBytes(scheme, bytes, { ...SHORT, pilots });
      const faded = throughChannel(samples, gaussian(random, 4 * rx, gain), 2, rx);
      const received = Float64Array.of(...gaussian(random, 2 * rx * offset, gain), ...faded, 0, 0);
      const { intact, data } = decodeBytes(scheme, received, { ...SHORT, pilots, rx, offset });
      expect([intact, bytes.equals(data)]).toEqual([true, true]);
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  });

  it('lose exactly the frames that were spoilt, in whatever order the others come', () => {
    const bytes = randomBytes(180);
    const { samples } = encodeBytes(scheme, bytes, SHORT);
    const spoilers = {
      none: (frame: Float64Array) => frame,
      silence: (frame: Float64Array) => frame.fill(0),
      'silent data': (frame: Float64Array) => frame.fill(0, 64),
      'not a number': (frame: Float64Array) => frame.fill(NaN, 96, 128),
      infinity: (frame: Float64Array) => frame.fill(Infinity, 96, 128),
      noise: () => gaussian(randomStream(1), FRAME, 1),
      'one wrong codeword': (frame: Float64Array) => frame.map((x, i) => (i >> 3 === 20 ? -x : x)),
    };
    const spoiler = fc.constantFrom('none', 'none', 'none', ...Object.keys(spoilers));
    const arrivals = fc.array(fc.tuple(fc.nat(9), spoiler), { maxLength: 20, size: 'max' });
    const property = fc.property(arrivals, (drawn) => {
      const frames = [...drawn, [4, 'none'] as const];
      const received = frames.flatMap(([number, how]) => [
        ...spoilers[how](samples.slice(number * FRAME, (number + 1) * FRAME)),
      ]);
      const good = new Set(frames.filter(([, how]) => how === 'none').map(([number]) => number));
      const result = decodeBytes(scheme, Float64Array.from(received), { ...SHORT, rx: 2 });
      const isLost = (at: number) => !good.has(Math.floor(at / 19));
      const ones = new Uint8Array(180).fill(1);
      expect([...blanked(ones, result.damaged)]).toEqual([...ones.map((_, at) => +!isLost(at))]);
      expect(blanked(bytes, result.damaged).equals(result.data)).toBe(true);
      expect(result).toMatchObject({ intact: good.size === 10, frames: 10, goodFrames: good.size });
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('never mix with those of another file of the same length', () => {
    const [ours, theirs] = [1, 2].map((seed) => encodeBytes(scheme, randomBytes(57, seed), SHORT));
    ours.samples.set(theirs.samples.subarray(FRAME, 2 * FRAME), FRAME);
    expect(decodeBytes(scheme, ours.samples, { ...SHORT, rx: 2 })).toMatchObject({
      intact: false,
      foreignFrames: 1,
      damaged: [{ first: 19, last: 37 }],
    });
  });

  it('are not taken for an empty file when nothing arrives', () => {
    const result = decodeBytes(scheme, new Float64Array(FRAME), { ...SHORT, rx: 2 });
    expect(result).toMatchObject({ intact: false, bytes: null });
  });

  it.each([
    [() => encodeBytes(scheme, 'text' as never), /Uint8Array/],
    [() => encodeBytes(scheme, randomBytes(1), { frameLength: 20 }), /holds 15 bytes/],
    [() => encodeBytes(scheme, randomBytes(1), { pilots: 2 }), /pilots .* from 3/],
    [() => encodeBytes(scheme, randomBytes(1), { pilots: 5 }), /whole codewords/],
    [() => encodeBytes(scheme, new Uint8Array(1e8)), /encodeFile/],
    [() => encodeBytes(scheme, randomBytes(1), { waveform: 'ofdm', pilots: 8 }), /of its own/],
    [() => encodeBytes(scheme, randomBytes(1), { waveform: 'fm' as never }), /plain, ofdm/],
    [() => decodeBytes(scheme, new Float64Array(8), {} as never), /receive antennas/],
    [() => decodeBytes(scheme, new Float64Array(8), { rx: 2, offset: -1 }), /offset/],
  ])('refuse bad input by cause (%#)', (call, message) => {
    expect(call).toThrow(InputError);
    expect(call).toThrow(message);
  });
});

it('follows a carrier offset from the pilots of one frame to those of the next', () => {
  const bytes = randomBytes(2000);
  const { samples } = encodeBytes('golden-8bpcu', bytes);
  const noise = gaussian(randomStream(1), samples.length, 0.05);
  // The last use of a frame has turned by half a radian, which 16-QAM cannot bear.
  const turned = samples.map((x, i) => {
    const angle = (0.5 * (i >> 2)) / 276;
    return x * Math.cos(angle) + (i & 1 ? 1 : -1) * samples[i ^ 1] * Math.sin(angle) + noise[i];
  });
  const { goodFrames, frames } = decodeBytes('golden-8bpcu', turned, { rx: 2 });
  expect(goodFrames).toBeGreaterThanOrEqual(frames! - 1);
});

it('finds the first frame, and the next one after lost samples', () => {
  const bytes = randomBytes(180);
  const { samples } = encodeBytes(scheme, bytes, SHORT);
  const lead = gaussian(randomStream(1), 4 * 1001, 1);
  const heard = [
    ...lead,
    ...samples.subarray(0, 3.5 * FRAME),
    ...samples.subarray(3.5 * FRAME + 28),
  ];
  const report = decodeBytes(scheme, Float64Array.from(heard), { ...SHORT, rx: 2 });
  expect(report).toMatchObject({ offset: 1001, damaged: [{ first: 57, last: 75 }] });
});

it("opens a user's transceiver once to send for the antennas that it states", () => {
  const plain = asTransceiver(scheme);
  const asked: unknown[] = [];
  const open: typeof plain.open = (options) => (asked.push(options.rx), plain.open(options));
  encodeBytes({ ...plain, scheme: undefined, rx: 3, open }, randomBytes(5));
  expect(asked).toEqual([3]);
});
