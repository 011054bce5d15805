import { qam4dFramings, qam4dSchemes } from '@stc/4d-qam-ri';
import { createCodec, defineScheme, type Codec } from '@stc/codec';
import { packBits, randomStream, type RandomStream } from '@stc/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import fixture from './fixtures/vectors.json' with { type: 'json' };

const PAYLOAD_BITS: Record<string, number> = {
  'tarokh-16': 516,
  '2d-nonlinear-16': 516,
  '2d-nonlinear-32': 515,
  '2d-nonlinear-64': 514,
  '4d-linear-32': 513,
  '4d-nonlinear-32': 513,
  '4d-nonlinear-64': 512,
  '4d-repaired-32': 509,
  '4d-repaired-64': 508,
};

/** Sends random bits through one 2×2 fading matrix, with noise of `deviation` per real sample. */
function transmit(codec: Codec, random: RandomStream, deviation: number) {
  const bits = Uint8Array.from({ length: codec.payloadBits }, () => Number(random.uniform() < 0.5));
  const sent = codec.encode(bits);
  const gains = new Float64Array(8);
  random.fillNormal(gains, Math.SQRT1_2);
  const samples = sent.map((_, i) => {
    const [x, h, part] = [i & ~3, 2 * (i & 2), i & 1];
    const term = (a: number): number =>
      gains[h + a] * sent[x + a + part] +
      (part ? 1 : -1) * gains[h + a + 1] * sent[x + a + 1 - part];
    return term(0) + term(2) + deviation * random.normal();
  });
  return { bits, gains, samples };
}

const quarterTurn = (values: Float64Array) =>
  values.map((_, i) => (i & 1 ? values[i - 1] : -values[i + 1]));

describe.each(fixture.vectors)('$scheme', (vector) => {
  const scheme = qam4dSchemes[vector.scheme]();
  const codec = createCodec(scheme);
  const decode = (samples: Float64Array, gains: Float64Array, by = codec): string =>
    by.decode(samples, gains, { rx: 2 }).bits.join('');

  it('has the stated rate, energy and payload', () => {
    expect(scheme).toMatchObject({ name: vector.scheme, bpcu: 4, energy: 20, frameLength: 130 });
    expect(codec.payloadBits).toBe(PAYLOAD_BITS[vector.scheme]);
  });

  it('sends the points, and visits the states, of an independent encoder', () => {
    const bits = Array.from(vector.bits, Number);
    const short = createCodec(scheme, { frameLength: vector.channel_uses });
    const expected = vector.antenna1.flatMap((point, t) => [...point, ...vector.antenna2[t]]);
    expect([...short.encode(bits)]).toEqual(expected);

    const { trellis, signals, framing } = scheme;
    const path = {
      start: 0,
      inputs: new Int32Array(short.steps),
      members: new Int32Array(short.steps),
    };
    framing.open(trellis, signals, short.steps).toPath(packBits(bits), path);
    const states = [path.start];
    for (const input of path.inputs)
      states.push(trellis.next[states.at(-1)! * trellis.inputs + input]);
    expect(states).toEqual(vector.states);
  });

  it('returns the payload of a noiseless frame of any length', () => {
    const property = fc.property(fc.nat(), fc.integer({ min: 4, max: 13 }), (seed, steps) => {
      const short = createCodec(scheme, {
        frameLength: steps * scheme.signals.uses,
        engine: 'plain',
      });
      const { bits, gains, samples } = transmit(short, randomStream(seed), 0);
      expect(decode(samples, gains, short)).toBe(bits.join(''));
    });
    fc.assert(property, { seed: 1, numRuns: 12 });
  });

  const isInvariant = vector.scheme.startsWith('4d');

  it(`${isInvariant ? 'keeps' : 'loses'} the payload when samples or gains turn by 90°, 180°, 270°`, () => {
    const random = randomStream(3);
    let failed = 0;
    for (let frame = 0; frame < 16; frame++) {
      const { bits, gains, samples } = transmit(codec, random, frame % 2 ? 0.9 : 0);
      const upright = decode(samples, gains);
      if (upright !== bits.join('')) failed++;
      let [turnedSamples, turnedGains] = [samples, gains];
      for (let turns = 1; turns < 4; turns++) {
        [turnedSamples, turnedGains] = [quarterTurn(turnedSamples), quarterTurn(turnedGains)];
        expect(decode(turnedSamples, gains) === upright).toBe(isInvariant);
        expect(decode(samples, turnedGains) === upright).toBe(isInvariant);
      }
    }
    expect(failed, 'wrong payloads are among those compared').toBeGreaterThan(0);
  });
});

describe('the framings', () => {
  it('refuse a frame too short for the tail', () => {
    const open = (name: string, frameLength: number) => () =>
      createCodec(qam4dSchemes[name](), { frameLength });
    expect(open('4d-repaired-32', 6)).toThrow(/at least 8 channel uses, not 6/);
    expect(open('2d-nonlinear-64', 2)).toThrow(/at least 3 channel uses, not 2/);
  });

  it('refuse the signal set of another kind of code, and a trellis that their tail does not close', () => {
    for (const name of ['2d-nonlinear-32', '4d-linear-32', '4d-repaired-32']) {
      const scheme = qam4dSchemes[name]();
      const next = scheme.trellis.next.map((state) => state ^ 1);
      const rewired = defineScheme({ ...scheme, trellis: { ...scheme.trellis, next } });
      expect(() => createCodec(rewired)).toThrow(/The framing ".*" needs/);
      for (const framing of Object.values(qam4dFramings)) {
        if (framing === scheme.framing) continue;
        expect(() => createCodec(defineScheme({ ...scheme, framing }))).toThrow(/for each label/);
      }
    }
  });
});
