// Every detector under every kind of outer code.
import { buildScheme } from '@stc/catalog';
import { noiseVariance, rayleigh } from '@stc/channel';
import { asTransceiver, DECODERS, detectorFor, linearModel } from '@stc/codec';
import { frameRandom, qam, type Detector, type Engine, type Transceiver } from '@stc/core';
import { golden, goldenChain } from '@stc/golden';
import { concatenated, graphCoded } from '@stc/iterative';
import { nrLdpc } from '@stc/ldpc';
import { describe, expect, it } from 'vitest';
import estimating from '../examples/detector-soft.js';
import deciding from '../examples/detector.js';

const around = (
  inner: string,
  frameLength: number,
  codeBits: number,
  passes: number,
): Transceiver =>
  concatenated({
    outer: nrLdpc({ messageBits: codeBits / 2, codeBits }),
    inner: buildScheme(inner),
    frameLength,
    passes,
  });

/** Each with an SNR at which `ml` loses some frames. */
const CODES: Record<string, [Transceiver, number]> = {
  'a trellis': [asTransceiver({ ...buildScheme('gst-5bpcu-4s'), frameLength: 12 }), 11],
  'a concatenation': [around('golden-4bpcu', 24, 96, 1), 3],
  'a concatenation in passes': [around('multiplexing-2tx-16qam', 16, 128, 3), 8],
  'a graph code': [
    graphCoded({
      inner: golden,
      constellation: qam(4),
      chain: goldenChain,
      bpcu: 2,
      frameLength: 24,
    }),
    3,
  ],
};

/** A user's detector of the other kind: it lists every point of one label. */
const listing: Detector = {
  name: 'every-point',
  open(setup) {
    const model = linearModel(setup);
    const points: number[][][] = [];
    const members = Array.from({ length: 2 ** setup.signals.memberFields[0] }, (_, i) => [i]);
    return {
      receive: model.receive,
      list: (step, label, add) =>
        (points[label] ??= members.map((member) => model.toPoint(label, member))).forEach((u, i) =>
          add(members[i], model.cost(step, u)),
        ),
    };
  },
};

function decisions(
  code: Transceiver,
  decoder: string | Detector,
  snrDb: number,
  frames: number,
  engine?: Engine,
) {
  const link = code.open({ frameLength: code.frameLength, rx: 2, decoder, engine });
  const channel = rayleigh({ rx: 2, fading: 'fast' }).open(link.shape);
  return Array.from({ length: frames }, (_, frame) => {
    const random = frameRandom(1, frame);
    const sent = new Uint8Array(Math.ceil(link.payloadBits / 8));
    random.stream('bits').fillBytes(sent);
    sent[sent.length - 1] &= 0xff << (8 * sent.length - link.payloadBits);
    const reception = channel.transmit(link.encodePacked(sent), noiseVariance(snrDb, code), random);
    const decided = link.decodePacked(reception).payload.join();
    return { decided, isRight: decided === sent.join() };
  });
}

describe.each(Object.entries(CODES))('under %s', (kind, [code, noisy]) => {
  const detectors = [...DECODERS, estimating, listing].map((decoder) => ({
    decoder,
    name: detectorFor(decoder).name,
  }));

  it.each(detectors)(
    '$name decodes clear frames, and noisy ones alike on both engines',
    ({ decoder }) => {
      expect(decisions(code, decoder, 45, 2).map(({ isRight }) => isRight)).toEqual([true, true]);
      if (typeof decoder !== 'string') return;
      expect(decisions(code, decoder, noisy, 3, 'plain')).toEqual(
        decisions(code, decoder, noisy, 3),
      );
    },
  );

  it('k-best with every path, and a list of every point, decide as ml does', () => {
    const exact = decisions(code, 'ml', noisy, 10);
    expect(new Set(exact.map(({ isRight }) => isRight)).size).toBe(2);
    expect(decisions(code, 'k-best:1024', noisy, 10)).toEqual(exact);
    expect(decisions(code, listing, noisy, 10)).toEqual(exact);
  });

  it("a user's MMSE filter decides as ours does", () => {
    expect(decisions(code, estimating, noisy, 10)).toEqual(decisions(code, 'mmse', noisy, 10));
  });

  it.runIf(kind !== 'a trellis')('a detector of hard decisions is told what it lacks', () => {
    expect(() => decisions(code, deciding, 45, 1)).toThrow(/hard decisions only.* list.* estimate/);
  });

  it('zero forcing is refused where antennas are too few', () => {
    const open = () => code.open({ frameLength: code.frameLength, rx: 1, decoder: 'zf' });
    expect(open).toThrow(/needs an equation for each.*`rx: 2`/);
  });
});
