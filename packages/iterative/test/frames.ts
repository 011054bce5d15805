import { noiseVariance, rayleigh } from '@stc/channel';
import { frameRandom, type Decision, type OpenTransceiver, type Reception } from '@stc/core';
import type { GraphCoded } from '../src/index.js';

export const range = (length: number): number[] => [...Array(length).keys()];

export interface Frame {
  readonly payload: Uint8Array;
  readonly reception: Reception;
}

/** Seeded payloads, each with its reception. */
export function framesOf(
  system: GraphCoded,
  snrDb: number,
  count: number,
  fading: 'slow' | 'fast' = 'slow',
): Frame[] {
  const link = system.open();
  const channel = rayleigh({ rx: system.rx ?? 2, fading }).open(link.shape);
  return range(count).map((frame) => {
    const random = frameRandom(1, frame);
    const payload = new Uint8Array(Math.ceil(link.payloadBits / 8));
    random.stream('bits').fillBytes(payload);
    payload[payload.length - 1] &= 0xff << (8 * payload.length - link.payloadBits);
    const seen = channel.transmit(link.encodePacked(payload), noiseVariance(snrDb, system), random);
    const reception = { ...seen, samples: seen.samples.slice(), gains: seen.gains.slice() };
    return { payload, reception };
  });
}

export function decide(link: OpenTransceiver, reception: Reception): Decision {
  const decision = link.decodePacked(reception);
  return { ...decision, payload: decision.payload.slice() };
}

export const isLost = (link: OpenTransceiver, { payload, reception }: Frame): boolean =>
  link.decodePacked(reception).payload.join() !== payload.join();
