import { buildScheme } from '@stc/catalog';
import { noiseVariance, rayleigh } from '@stc/channel';
import { createCodec, createSoftDecoder, detectorFor, linearModel, uncoded } from '@stc/codec';
import { frameRandom, qam, randomStream, type Detector, type Path, type Scheme } from '@stc/core';
import { linearCode } from '@stc/lattice';
import { describe, expect, it } from 'vitest';
import { gaussian, randomBits } from '../../../test/support/frames.js';
import { largestError, noisyFrame } from '../../../validation/soft-output.mjs';

const golden = buildScheme('golden-8bpcu');

function frameOf(scheme: Scheme, frameLength: number, snrDb: number, seed: number) {
  const codec = createCodec(scheme, { frameLength });
  const sent = codec.encode(randomBits(randomStream(seed), codec.payloadBits));
  const n0 = noiseVariance(snrDb, scheme);
  return rayleigh().open(codec.shape).transmit(sent, n0, frameRandom(seed, 0));
}

function expectClose(actual: ArrayLike<number>, expected: ArrayLike<number>) {
  expect(actual.length).toBe(expected.length);
  const errors = Array.from(actual, (value, i) => Math.abs(value - expected[i]));
  expect(Math.max(...errors)).toBeLessThan(1e-7);
}

describe('clipping', () => {
  it.each(['golden-8bpcu', 'golden-7bpcu', 'golden-e8-6bpcu', 'silver-12bpcu'])(
    'changes no LLR of %s within the level, on either engine',
    (name) => {
      const [scheme, frameLength] = [buildScheme(name), 32];
      const exact = createSoftDecoder(scheme, { frameLength });
      const [tuned, plain] = (['wasm', 'plain'] as const).map((engine) =>
        createSoftDecoder(scheme, { frameLength, engine, clip: 12 }),
      );
      const clipped = [0, 0];
      for (let seed = 0; seed < 8; seed++) {
        const reception = frameOf(scheme, frameLength, 2 * scheme.bpcu + 5, seed);
        const expected = exact
          .decode(reception)
          .llrs.map((llr) => Math.max(-12, Math.min(12, llr)));
        const { llrs } = tuned.decode(reception);
        expectClose(llrs, expected);
        expect(plain.decode(reception).llrs).toEqual(llrs);
        for (const llr of expected) clipped[Number(Math.abs(llr) === 12)]++;
      }
      expect(Math.min(...clipped)).toBeGreaterThan(50);
    },
  );

  it('leaves the extrinsic value of a bit that is known, or nearly so', () => {
    const soft = createSoftDecoder(golden, { frameLength: 2, clip: 12 });
    const reception = frameOf(golden, 2, 8, 1);
    const [unknown] = soft.decode(reception).llrs;
    expect(Math.abs(unknown)).toBeLessThan(12);
    for (const prior of [50, -1e6, 1e300, -Infinity]) {
      const priors = [prior, ...Array(15).fill(0)];
      const { llrs, extrinsic } = soft.decode(reception, { priors });
      expect(llrs[0]).toBe(12 * Math.sign(prior));
      expect(extrinsic[0]).toBeCloseTo(unknown, 8);
    }
  });
});

it.each([
  'golden-8bpcu',
  'silver-6bpcu',
  'multiplexing-2tx-16qam',
  'gst-5bpcu-4s',
  'gst-7bpcu-16s',
  'sst-6bpcu-16s',
  'gst-10bpcu-16s',
])('the short cuts for %s give the LLRs of whole tree searches, alike on both engines', (name) => {
  const scheme = buildScheme(name);
  // Twenty codewords fill one group of lanes, and a part of another.
  const options = { frameLength: 20 * scheme.signals.uses, extrinsicClip: 15, clip: 10 };
  const [tuned, plain, searched] = [{}, { engine: 'plain' } as const, { work: true }].map((more) =>
    createSoftDecoder(scheme, { ...options, ...more }),
  );
  for (const size of [0, 4]) {
    const reception = frameOf(scheme, options.frameLength, 2 * scheme.bpcu + 4, size);
    const priors = gaussian(randomStream(1), tuned.payloadBits, size);
    const { extrinsic } = tuned.decode(reception, { priors });
    expectClose(extrinsic, searched.decode(reception, { priors }).extrinsic);
    expect(plain.decode(reception, { priors }).extrinsic).toEqual(extrinsic);
  }
});

describe('a prepared demodulator', () => {
  it('keeps nothing from earlier frames or priors', () => {
    const scheme = buildScheme('gst-5bpcu-4s');
    const options = { frameLength: 8, clip: 9 };
    const soft = createSoftDecoder(scheme, options);
    const [priors, extrinsic] = [0, 5].map((size) =>
      gaussian(randomStream(1), soft.payloadBits, size),
    );
    const first = soft.decode(frameOf(scheme, 8, 10, 1), { priors: extrinsic }).llrs;
    const kept = first.slice();
    const reception = frameOf(scheme, 8, 10, 2);
    soft.receive(reception);
    soft.update(priors, extrinsic);
    expect(extrinsic).toEqual(createSoftDecoder(scheme, options).decode(reception).llrs);
    expect(first).toEqual(kept);
  });

  it('counts the error of estimated gains as noise', () => {
    const soft = createSoftDecoder(golden, { frameLength: 4 });
    const reception = frameOf(golden, 4, 14, 3);
    // Two antennas send 16-QAM of energy 2.5 each.
    const expected = soft.decode({ ...reception, n0: reception.n0! + 0.01 * 5 }).llrs;
    expectClose(soft.decode({ ...reception, estimateError: 0.01 }).llrs, expected);
    expectClose(soft.decode(reception, { estimateError: 0.01 }).llrs, expected);
  });

  it.each(['gst-6bpcu-16s', 'gst-10bpcu-16s', 'golden-e8-12bpcu', 'golden-10bpcu'])(
    'still answers for %s when every search is cut short',
    (name) => {
      const scheme = buildScheme(name);
      const soft = createSoftDecoder(scheme, { frameLength: 12, nodeBudget: 1, clip: 9 });
      for (let seed = 0; seed < 6; seed++) {
        const priors = gaussian(randomStream(seed), soft.payloadBits, seed % 2);
        const { llrs, searchLimitHit } = soft.decode(frameOf(scheme, 12, 0, seed), { priors });
        expect([searchLimitHit, llrs.every(Number.isFinite)]).toEqual([true, true]);
      }
    },
  );

  it.each(['gst-5bpcu-4s', '4d-repaired-32', 'tarokh-16'])(
    'gives %s finite LLRs without noise, and the priors without a channel',
    (name) => {
      const scheme = buildScheme(name);
      const soft = createSoftDecoder(scheme, { frameLength: 10 });
      const reception = { ...frameOf(scheme, 10, 300, 1), n0: 0 };
      const { llrs } = soft.decode(reception);
      expect(llrs.every(Number.isFinite)).toBe(true);
      const sent = randomBits(randomStream(1), soft.payloadBits);
      expect(Array.from(llrs, Math.sign)).toEqual(Array.from(sent, (bit) => 1 - 2 * bit));
      const priors = gaussian(randomStream(2), soft.payloadBits, 2);
      const gains = reception.gains.map(() => 0);
      expectClose(soft.decode({ ...reception, gains }, { priors }).llrs, priors);
    },
  );

  it('refuses an update without a frame, or of the wrong size', () => {
    const soft = createSoftDecoder(golden, { frameLength: 2 });
    const [right, wrong] = [new Float64Array(16), new Float64Array(15)];
    expect(() => soft.update(right, right.slice())).toThrow(/receive before update/);
    soft.receive(frameOf(golden, 2, 10, 1));
    expect(() => soft.update(wrong, right)).toThrow(/16 bits, but there are 15 priors/);
    expect(() => soft.update(right, wrong)).toThrow(/room for 15/);
  });
});

describe('other detectors', () => {
  it('give the closed form for zf and mmse on two streams of 4-QAM', () => {
    const pair = linearCode({ symbols: 2, codeword: ([a, b]) => [[a], [b]] });
    const scheme = uncoded({ inner: pair, constellation: qam(4), frameLength: 1 });
    const [n0, y] = [0.4, [0.3, -0.2, 0.9, 0.1]];
    const zero = createCodec(scheme).encode([0, 0, 0, 0]);
    for (const [decoder, load] of [
      ['zf', 0],
      ['mmse', n0 / 0.5],
    ] as const) {
      // H has the rows (1, 1) and (0, 1). P is the inverse of HᵀH + load·I.
      const determinant = (1 + load) * (2 + load) - 1;
      const P = [
        [2 + load, -1],
        [-1, 1 + load],
      ].map((row) => row.map((p) => p / determinant));
      const expected = [0, 1, 2, 3].map((bit) => {
        const [stream, axis] = [bit >> 1, bit & 1];
        const estimate = P[stream][0] * y[axis] + P[stream][1] * (y[axis] + y[2 + axis]);
        return (4 * zero[bit] * estimate) / (n0 * P[stream][stream]);
      });
      const soft = createSoftDecoder(scheme, { decoder });
      expectClose(soft.decode(y, [1, 0, 1, 0, 0, 0, 1, 0], { n0 }).llrs, expected);
    }
  });

  it("take a user's list, which may build on ours", () => {
    const halved: Detector = {
      name: 'halved',
      open(setup) {
        const { receive, list } = detectorFor('ml').open(setup);
        return {
          receive,
          list: (step, label, add) => list!(step, label, (member, cost) => add(member, cost / 2)),
        };
      },
    };
    for (const scheme of [golden, buildScheme('gst-5bpcu-4s'), buildScheme('4d-repaired-32')]) {
      const reception = frameOf(scheme, 8, 16, 4);
      const own = createSoftDecoder(scheme, { frameLength: 8, decoder: halved, clip: 5 });
      const ours = createSoftDecoder(scheme, { frameLength: 8, clip: 10 }).decode(reception).llrs;
      expectClose(
        own.decode(reception).llrs,
        ours.map((llr) => llr / 2),
      );
    }
  });

  const hard: Detector = {
    name: 'hard',
    open(setup) {
      const model = linearModel(setup);
      return {
        receive: model.receive,
        detect: (step, label, member) =>
          model.cost(step, model.toMember([0, 0, 0, 0], label, member)),
      };
    },
  };

  it('need only detect where a label names one codeword', () => {
    const scheme = buildScheme('tarokh-4psk-8s');
    const { reception } = noisyFrame(createCodec(scheme, { frameLength: 6 }), 5);
    const [own, ours] = [hard, 'ml' as const].map(
      (decoder) => createSoftDecoder(scheme, { frameLength: 6, decoder }).decode(reception).llrs,
    );
    expectClose(own, ours);
  });
});

describe("a user's framing", () => {
  const scheme = buildScheme('tarokh-4psk-4s');
  const reframed = (
    change: (framing: ReturnType<Scheme['framing']['open']>) => object,
  ): Scheme => ({
    ...scheme,
    framing: {
      name: 'mine',
      open(...parts) {
        const framing = scheme.framing.open(...parts);
        return { ...framing, ...change(framing) };
      },
    },
  });
  const swapPairs = (byte: number) => ((byte & 0x55) << 1) | ((byte >> 1) & 0x55);
  const swapped: Parameters<typeof reframed>[0] = ({ toPath, toPayload }) => ({
    toPath: (payload: Uint8Array, path: Path) => toPath(payload.map(swapPairs), path),
    toPayload(path: Path, payload: Uint8Array) {
      toPayload(path, payload);
      payload.set(payload.map(swapPairs));
    },
  });

  it('has soft output once it says where its bits lie', () => {
    const places = (step: number) => (step < 4 ? [0, 1] : []);
    const told = reframed((framing) => ({
      ...swapped(framing),
      payloadTrellis: () => ({ places }),
    }));
    expect(largestError(createCodec(told, { frameLength: 5 }))).toBeLessThan(1e-9);
  });

  it('is refused if it says nothing, or something untrue', () => {
    const silent = reframed(() => ({ payloadTrellis: undefined }));
    expect(() => createSoftDecoder(silent)).toThrow(/"mine" has no `payloadTrellis`/);
    expect(() => createSoftDecoder(reframed(swapped))).toThrow(/sends other frames/);
  });
});
