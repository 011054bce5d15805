import { buildScheme } from '@stc/catalog';
import { noiseVariance, rayleigh } from '@stc/channel';
import { createCodec } from '@stc/codec';
import {
  frameRandom,
  InputError,
  packBits,
  randomStream,
  type OuterCode,
  type OuterDecoder,
  type Transceiver,
  type TransceiverOptions,
} from '@stc/core';
import { concatenated, type ConcatenatedParts } from '@stc/iterative';
import { nrLdpc, nrTransport } from '@stc/ldpc';
import { simulate } from '@stc/sim';
import { convolutionalCode, poly2trellis, turboCode } from '@stc/trellis';
import { describe, expect, it } from 'vitest';
import { randomBits } from '../../../test/support/frames.js';

/** Sends each bit twice in a row. */
function repetition(messageBits: number, change: Partial<OuterDecoder> = {}): OuterCode {
  return {
    name: 'repetition',
    messageBits,
    codeBits: 2 * messageBits,
    encode: (message) => new Uint8Array(2 * messageBits).map((_, i) => message[i >> 1]),
    open() {
      const message = new Uint8Array(messageBits);
      return {
        message,
        update(priors, extrinsic) {
          priors.forEach((_, i) => (extrinsic[i] = priors[i ^ 1]));
          message.forEach((_, i) => (message[i] = Number(priors[2 * i] + priors[2 * i + 1] < 0)));
        },
        ...change,
      };
    },
  };
}

function run(
  system: Transceiver,
  snrDb: number,
  frames: number,
  more?: Partial<TransceiverOptions>,
) {
  const open = system.open({ frameLength: system.frameLength, rx: 2, ...more });
  const channel = rayleigh({ fading: 'fast' }).open(open.shape);
  return Array.from({ length: frames }, (_, frame) => {
    const sent = packBits(randomBits(randomStream(frame), open.payloadBits));
    const n0 = noiseVariance(snrDb, system);
    const decision = open.decodePacked(
      channel.transmit(open.encodePacked(sent), n0, frameRandom(1, frame)),
    );
    const payload = decision.payload.slice();
    return {
      ...decision,
      counters: { ...decision.counters },
      payload,
      isRight: payload.every((byte, i) => byte === sent[i]),
    };
  });
}

const golden = buildScheme('golden-8bpcu');
const short = {
  outer: nrLdpc({ messageBits: 360, codeBits: 480, rounds: 5 }),
  inner: golden,
  frameLength: 60,
};

describe('concatenated', () => {
  it('sends code bit order[i] as bit i of the inner payload', () => {
    const inner = buildScheme('golden-4bpcu');
    const interleaver = [0, 2, 4, 6, 7, 5, 3, 1];
    const system = concatenated({ outer: repetition(4), inner, interleaver, frameLength: 2 });
    const sent = system.open({ frameLength: 2, rx: 2 }).encodePacked(packBits([1, 1, 0, 1]));
    expect(sent).toEqual(createCodec(inner, { frameLength: 2 }).encode([1, 1, 0, 1, 1, 0, 1, 1]));
    expect([system.bpcu, system.name]).toEqual([2, 'repetition+golden-4bpcu']);
  });

  it("meets the closed form of eight branches with a user's repetition code on Alamouti", async () => {
    // Bits 0 and 1 go in the first codeword, and again in the second, which fades apart from it.
    const inner = buildScheme('alamouti-bpsk');
    const scheme = concatenated({
      outer: repetition(2),
      inner,
      interleaver: [0, 2, 1, 3],
      frameLength: 4,
    });
    const channel = rayleigh({ rx: 2, fading: 'fast' });
    const [point] = (await simulate({ scheme, channel, snrDb: -5, errors: 2000 })).points;
    const branch = 10 ** -0.5 / 2;
    const p = (1 - Math.sqrt(branch / (1 + branch))) / 2;
    const binomials = [1, 8, 36, 120, 330, 792, 1716, 3432];
    const expected = p ** 8 * binomials.reduce((sum, c, k) => sum + c * (1 - p) ** k, 0);
    // 10% is more than four standard deviations.
    expect(Math.abs(point.ber / expected - 1)).toBeLessThan(0.1);
  });

  it.each([
    ['gst-5bpcu-4s', 40, 9],
    ['4d-repaired-32', 40, 9],
    ['tarokh-4psk-8s', 60, 3],
  ])('mends the frames that %s loses', (name, frameLength, snrDb) => {
    const inner = buildScheme(name);
    const codeBits = createCodec(inner, { frameLength }).payloadBits;
    const outer = nrLdpc({ messageBits: Math.round(codeBits / 3), codeBits });
    const frames = run(concatenated({ outer, inner, frameLength, passes: 4 }), snrDb, 6);
    expect(
      frames.filter(({ isRight, counters }) => isRight && counters.rounds > 0).length,
    ).toBeGreaterThan(3);
  });

  it('loses fewer frames with more passes', () => {
    const lost = (passes: number) =>
      run(concatenated({ ...short, passes }), 14.5, 20).filter(({ isRight }) => !isRight).length;
    expect(lost(6)).toBeLessThan(lost(1) - 6);
  });

  it('decides alike on both engines, and with its work counted', () => {
    const system = concatenated({ ...short, passes: 2 });
    const [tuned, plain] = (['wasm', 'plain'] as const).map((engine) =>
      run(system, 16, 4, { engine }),
    );
    expect(plain).toEqual(tuned);
    const counted = run(system, 16, 4, { work: true });
    expect(counted).toMatchObject(tuned);
    for (const { counters } of counted) expect(counters.nodes).toBeGreaterThan(2 * 8 * 30);
  });

  it('counts no rounds for a frame whose hard decision is a codeword', () => {
    expect(run(concatenated(short), 60, 1)).toMatchObject([
      { isRight: true, counters: { rounds: 0 } },
    ]);
    const outer = repetition(240);
    expect(run(concatenated({ ...short, outer, passes: 3 }), 60, 1)[0].counters.rounds).toBe(3);
  });

  it('says when a search was cut short', () => {
    expect(run(concatenated(short), 12, 1, { nodeBudget: 20 })[0].searchLimitHit).toBe(true);
  });

  it('takes ml for its exact detector, but never calls itself so', () => {
    const system = concatenated(short);
    expect(system.decoders).not.toContain('ml');
    expect(run(system, 15, 3, { decoder: 'ml' })).toEqual(run(system, 15, 3));
  });

  it('takes its own detector unless it is given another', () => {
    const system = concatenated({ ...short, detector: 'zf' });
    expect(system.decoders![0]).toBe('zf');
    expect(run(system, 15, 3)).toEqual(run(concatenated(short), 15, 3, { decoder: 'zf' }));
    expect(run(system, 15, 3, { decoder: 'iterative' })).toEqual(run(concatenated(short), 15, 3));
  });

  it('has a status where the outer decoder has checks of its own', () => {
    const frames = run(concatenated(short), 15.5, 30);
    expect(new Set(frames.map(({ status }) => status))).toEqual(new Set(['verified', 'failed']));
    expect(frames.filter(({ status, isRight }) => status === 'verified' && !isRight)).toEqual([]);
    const trellis = poly2trellis(4, [13, 15], 13);
    const others = [
      convolutionalCode(trellis, { messageBits: 237 }),
      turboCode(trellis, { messageBits: 156 }),
    ];
    for (const outer of [short.outer, ...others]) {
      const system = concatenated({ ...short, outer });
      const has = outer === short.outer;
      expect(system.open({ frameLength: 60, rx: 2 }).hasStatus).toBe(has);
      expect(run(system, 40, 1)[0].status).toBe(has ? 'verified' : undefined);
    }
  });

  it('pads a code that is a few bits short with its first bits', () => {
    const inner = buildScheme('golden-4bpcu');
    const system = concatenated({
      outer: repetition(3),
      inner,
      interleaver: [4, 2, 0, 1, 3, 5],
      frameLength: 2,
    });
    const sent = system.open({ frameLength: 2, rx: 2 }).encodePacked(packBits([0, 1, 0]));
    expect(sent).toEqual(createCodec(inner, { frameLength: 2 }).encode([0, 1, 0, 0, 1, 0, 0, 1]));
    expect(system.bpcu).toBe(1.5);
    const padded = concatenated({
      ...short,
      outer: nrLdpc({ messageBits: 200, codeBits: 450 }),
      passes: 2,
    });
    expect(run(padded, 14, 5).map(({ isRight }) => isRight)).not.toContain(false);
  });

  it('gains the diversity of every antenna by switching', async () => {
    // Each bit goes once from each of two antennas, which makes two branches of combining.
    const inner = buildScheme({ inner: 'spatial-multiplexing-1', constellation: 'BPSK' });
    const scheme = concatenated({ outer: repetition(1), inner, tx: 2, frameLength: 2 });
    const channel = rayleigh({ rx: 1, fading: 'slow' });
    const [point] = (await simulate({ scheme, channel, snrDb: 0, errors: 2000 })).points;
    const p = (1 - Math.SQRT1_2) / 2;
    // 10% is more than four standard deviations.
    expect(Math.abs(point.ber / (p * p * (3 - 2 * p)) - 1)).toBeLessThan(0.1);
  });

  it.each([2, 5])('leaves the last channel use of an odd frame silent, on %i antennas', (tx) => {
    const system = concatenated({ ...short, tx, frameLength: 61 });
    const sent = system.open({ frameLength: 61, rx: 2 }).encodePacked(new Uint8Array(45).fill(27));
    expect([...sent.subarray(2 * tx * 60)]).toEqual(new Array(2 * tx).fill(0));
    expect([system.bpcu, system.energy / golden.energy]).toEqual([
      360 / 61,
      expect.closeTo(60 / 61),
    ]);
    expect(run(system, 22, 3).map(({ isRight }) => isRight)).not.toContain(false);
  });

  it('adds up the redundancy versions of a transport block, and starts anew with each payload', () => {
    const sizes = { messageBits: 360, codeBits: 480 };
    const system = concatenated({ ...short, outer: nrTransport(sizes), passes: 2 });
    const { incremental, shape, encodePacked } = system.open({ frameLength: 60, rx: 2 });
    const channel = rayleigh({ fading: 'fast' }).open(shape);
    const needed = [20, 8, 2, -2, 8].map((snrDb, seed) => {
      const payload = packBits(randomBits(randomStream(seed), 360));
      expect(incremental!.encodePacked(payload, 4).slice()).toEqual(encodePacked(payload));
      for (let t = 0; t < 32; t++) {
        const n0 = noiseVariance(snrDb, golden);
        const reception = channel.transmit(
          incremental!.encodePacked(payload, t),
          n0,
          frameRandom(seed, t),
        );
        const decision = incremental!.decodePacked(reception, t);
        if (decision.status !== 'verified') continue;
        expect(decision.payload).toEqual(payload);
        return t + 1;
      }
    });
    // Gaussian inputs would need so many channel uses for 6 bits, at these SNRs.
    [1, 2, 3, 5, 2].forEach((least, i) => {
      expect(needed[i]).toBeGreaterThanOrEqual(least);
      expect(needed[i]).toBeLessThan(3 * least);
    });
    expect(concatenated(short).open({ frameLength: 60, rx: 2 }).incremental).toBeUndefined();
  });

  it.each<[Partial<ConcatenatedParts>, RegExp]>([
    [
      { frameLength: 260 },
      /carries 2080\. Use a code of 2080 bits, or this code with a frame length of 60/,
    ],
    [
      { outer: repetition(250) },
      /480 bits, or one of 496 with a frame length of 62, or this code with a frame length of 64/,
    ],
    [
      { inner: buildScheme('gst-6bpcu-16s') },
      /carries 356\..* 476 with a frame length of 80.* this code with/,
    ],
    [{ tx: 1 }, /`tx`.* from 2 to 8/],
    [{ detector: 'mmes' as never }, /detector: .*mmse/],
    [{ passes: 0 }, /`passes`/],
    [{ extrinsicClip: Infinity }, /`extrinsicClip`/],
    [{ interleaver: [1, 0] }, /2 places, but there are 480/],
    [{ inner: 'golden-8bpcu' as never }, /`inner` must be a scheme/],
    [{ outer: {} as never }, /`outer` must be an outer code/],
    [{ outer: { ...repetition(240), messageBits: 481 } }, /messageBits/],
    [{ outer: { ...repetition(240), encode: () => new Uint8Array(9) } }, /480 bits, not 9/],
    [{ outer: { ...repetition(240), encode: () => new Uint8Array(480).fill(2) } }, /0s and 1s/],
    [{ outer: repetition(240, { message: new Uint8Array(9) }) }, /message must hold 240 bits/],
    [{ outer: repetition(240, { update: async () => {} }) }, /async/],
    [{ outer: repetition(240, { update() {} }), passes: 2 }, /every extrinsic value/],
    [{ outer: repetition(240, { rounds: -1 }) }, /rounds must be a count/],
  ])('refuses bad parts by cause (%#)', (change, message) => {
    const call = () => run(concatenated({ ...short, ...change }), 20, 1);
    expect(call).toThrow(InputError);
    expect(call).toThrow(message);
  });
});
