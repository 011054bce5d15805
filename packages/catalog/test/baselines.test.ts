import { buildTransceiver, describeTransceiver } from '@stc/catalog';
import { rayleigh } from '@stc/channel';
import { frameRandom, packBits, randomStream, type Transceiver } from '@stc/core';
import { nrTransport } from '@stc/ldpc';
import { simulate } from '@stc/sim';
import { describe, expect, it } from 'vitest';
import { randomBits } from '../../../test/support/frames.js';

/** Sends one frame at 60 dB. */
function roundTrip(system: Transceiver) {
  const { frameLength, rx = 2, energy } = system;
  const open = system.open({ frameLength, rx });
  const sent = packBits(randomBits(randomStream(1), open.payloadBits));
  const channel = rayleigh({ rx, fading: 'fast' }).open(open.shape);
  const { payload, status } = open.decodePacked(
    channel.transmit(open.encodePacked(sent), 1e-6 * energy, frameRandom(1, 0)),
  );
  return { bits: open.payloadBits, isRight: payload.join() === sent.join(), status };
}

describe('the families', () => {
  it.each([
    ['bicm-1x1-0.5bpcu', 16],
    ['bicm-2x1-1.5bpcu', 33],
    ['bicm-2x2-8bpcu', 17],
    ['bicm-8x1-6bpcu', 16],
    ['bicm-6x4-8bpcu', 21],
    ['bicm-4x8-24bpcu', 16],
    ['bicm-8x8-48bpcu', 16],
    ['polar-2x2-2bpcu', 128],
    ['polar-5x3-7bpcu', 31],
    ['polar-8x8-48bpcu', 16],
  ])('%s carries its rate in %i uses, and stands alone', (name, frameLength) => {
    const [tx, rx, bpcu] = name.match(/[\d.]+/g)!.map(Number);
    const system = buildTransceiver(name, { frameLength });
    expect(system).toMatchObject({ tx, rx, frameLength });
    const bits = Math.round(bpcu * frameLength);
    expect(system.bpcu).toBeCloseTo(bits / frameLength);
    expect(roundTrip(system)).toEqual({ bits, isRight: true, status: 'verified' });
    const stored = JSON.parse(JSON.stringify(system.description));
    expect(describeTransceiver(buildTransceiver(stored))).toEqual(stored);
  });

  it('round a long payload to a size that can be segmented', () => {
    // 9,999 bits and their CRC cannot be cut in two.
    const system = buildTransceiver('bicm-2x2-9bpcu', { frameLength: 1111 });
    expect(roundTrip(system)).toEqual({ bits: 9998, isRight: true, status: 'verified' });
  });

  it.each([
    ['polar-4x4-8bpcu', 128, /segmentation.* nearest `frameLength` that works is 108/],
    ['polar-2x2-0.5bpcu', 16, /the payload must be .* from 12.* works is 23/],
  ])('refuse %s in %i uses', (name, frameLength, words) => {
    expect(() => buildTransceiver(name, { frameLength })).toThrow(words);
  });
});

describe('an outer code with a rate', () => {
  const inner = 'multiplexing-2tx-16qam';
  const trellis = { constraintLength: 7, generators: ['171', '133'] };

  it.each([
    [{ code: 'nr-ldpc', bpcu: 4 }, 0],
    [{ code: 'nr-transport', bpcu: 4 }, 0],
    [{ code: 'nr-polar', bpcu: 4 }, 0],
    [{ code: 'convolutional', trellis, bpcu: 4 }, 6],
  ] as const)('%j suits any frame', (outer, tail) => {
    for (const frameLength of [32, 75]) {
      const system = buildTransceiver({ outer, inner } as never, { frameLength });
      expect(roundTrip(system)).toMatchObject({ bits: 4 * frameLength - tail, isRight: true });
    }
  });

  it("sends a transport block on the symbols of the frame, with 5G's labels", () => {
    const system = buildTransceiver({
      outer: { code: 'nr-transport', bpcu: 4 },
      inner,
      frameLength: 40,
    });
    const sizes = { messageBits: 160, codeBits: 320, targetRate: 0.5, bitsPerSymbol: 4, layers: 2 };
    expect(system.description).toMatchObject({ outer: sizes });
    const message = randomBits(randomStream(2), 160);
    const samples = system.open({ frameLength: 40, rx: 2 }).encodePacked(packBits(message));
    // In TS 38.211, 5.1.4, the first two bits of a symbol are its signs, and the others its sizes.
    const outer = 0.9 * Math.max(...samples);
    const symbols = Array.from({ length: 80 }, (_, i) => {
      const parts = [samples[2 * i], samples[2 * i + 1]];
      return [...parts.map((x) => x > 0), ...parts.map((x) => Math.abs(x) < outer)]
        .map(Number)
        .join('');
    });
    const expected = nrTransport(sizes).encode(message).join('').match(/..../g)!;
    expect(symbols.sort()).toEqual(expected.sort());
  });

  it.each([
    [{ code: 'nr-ldpc' }, /`messageBits`, or the rate as `bpcu`/],
    [{ code: 'nr-ldpc', bpcu: 2, codeBits: 100 }, /takes the place of/],
    [{ code: 'nr-transport', bpcu: 1e12 }, /to 1048576/],
    [{ code: 'nr-transport', bpcu: 8 }, /`codeBits` must be more/],
    [{ code: 'convolutional', trellis, bpcu: 6 }, /Use a code of 1040 bits/],
  ])('refuses %j', (outer, words) => {
    expect(() => buildTransceiver({ outer, inner } as never)).toThrow(words);
  });
});

it('loses no more frames as the SNR rises, when a short prefix disturbs them', async () => {
  const channel = 'ofdm:etu,path=waveform,prefix=0';
  const run = { scheme: 'bicm-ldpc-6bpcu', channel, snrDb: [22, 45], errors: 1000, maxFrames: 30 };
  const [low, high] = (await simulate(run)).points.map(({ frameErrors }) => frameErrors);
  expect(high).toBeLessThanOrEqual(low);
  // Trusting the stated noise, the receiver loses two frames in five.
  expect(high).toBeLessThan(6);
});
