import type { Engine, OuterDecoder } from '@stc/core';
import { requireLength } from '@stc/core/internal';
import type { BcjrAlgorithm } from '../bcjr/contract.js';
import { bitBcjr } from '../binary/bit-bcjr.js';
import { areSent, MOST_PRIOR, pickExtrinsic, placeLlrs } from '../binary/sending.js';
import { turboEncoder, type Layout } from './layout.js';

/** How a turbo code is decoded. */
export interface TurboDecoding {
  /** The default is `max-log`, which is faster and ignores the scale of its input. */
  readonly algorithm?: BcjrAlgorithm;
  /** The most rounds in one update, 8 by default. A round runs each of the two decoders once. */
  readonly rounds?: number;
  /** The factor on what each decoder tells the other: 0.75 for `max-log`, and 1 for `log-map`. */
  readonly scale?: number;
  /** Whether an update ends after a round in which no decision changed. The default is true. */
  readonly stopEarly?: boolean;
}

/** It keeps what its two decoders told each other from one `update` to the next, until `reset`. */
export interface TurboDecoder extends Required<Omit<OuterDecoder, 'isSettled' | 'status'>> {
  /** The LLR of each message bit, as of the last `update`, `decide` or `decode`. */
  readonly posteriors: Float64Array;
  /** Decodes a new frame from the LLRs of its code bits. The next frame overwrites the message. */
  decode(llrs: ArrayLike<number>): Uint8Array;
}

/** Berrou, Glavieux and Thitimajshima, "Near Shannon limit error-correcting coding and decoding", 1993. */
export function openTurbo(
  layout: Layout,
  { algorithm, rounds, scale, stopEarly }: Required<TurboDecoding>,
  engine?: Engine,
): TurboDecoder {
  const { block, order, systematic, places } = layout;
  const half = block.n * block.steps;
  const [received, ofAllBits] = [0, 1].map(() => new Float64Array(2 * half));
  const sides = [order.map((_, i) => i), order].map((bits, side) => ({
    bits,
    bcjr: bitBcjr(block, algorithm, engine),
    received: received.subarray(side * half, (side + 1) * half),
    posteriors: ofAllBits.subarray(side * half, (side + 1) * half),
  }));
  // These are in the message's order. `heard` is what was received of the message bits themselves,
  // and `told` is what the last decoder to run has added.
  const [heard, told, posteriors] = [0, 1, 2].map(() => new Float64Array(order.length));
  // These are in the order of the decoder that runs.
  const [before, after] = [0, 1].map(() => new Float64Array(order.length));
  const message = new Uint8Array(order.length);
  const encode = turboEncoder(layout);

  /** Runs one of the two decoders. Returns 0 if it changed no decision. */
  function turn({ bits, bcjr }: (typeof sides)[number]): number {
    for (let i = 0; i < bits.length; i++) before[i] = heard[bits[i]] + scale * told[bits[i]];
    bcjr.run(before, after);
    let changed = 0;
    for (let i = 0; i < bits.length; i++) {
      const bit = bits[i];
      const added = after[i] - before[i];
      told[bit] = Math.abs(added) < MOST_PRIOR ? added : Math.sign(added) * MOST_PRIOR;
      posteriors[bit] = after[i];
      const decision = Number(after[i] < 0);
      // A bit of which nothing is known yet is not decided.
      changed |= (decision ^ message[bit]) | Number(after[i] === 0);
      message[bit] = decision;
    }
    return changed;
  }

  function decide(llrs: ArrayLike<number>): void {
    placeLlrs(llrs, places, received, MOST_PRIOR);
    // Both decoders take the systematic bits as priors, so neither may count them again.
    for (let i = 0; i < heard.length; i++) {
      if (systematic[i] < 0) continue;
      heard[i] = received[systematic[i]];
      received[systematic[i]] = 0;
    }
    for (const side of sides) side.bcjr.receive(side.received);
    for (decoder.rounds = 1; ; decoder.rounds++) {
      const changed = turn(sides[0]) | turn(sides[1]);
      // The first round is compared with decisions that came from other input.
      if (decoder.rounds === rounds || (stopEarly && !changed && decoder.rounds > 1)) return;
    }
  }

  const decoder = {
    message,
    posteriors,
    rounds: 0,
    decide,
    reset: (): void => void told.fill(0),
    update(llrs: Float64Array, extrinsic: Float64Array): void {
      decide(llrs);
      for (const side of sides) side.bcjr.codePosteriors(side.posteriors);
      for (let i = 0; i < heard.length; i++) {
        if (systematic[i] >= 0) ofAllBits[systematic[i]] = posteriors[i] - heard[i];
      }
      pickExtrinsic(ofAllBits, received, places, extrinsic);
    },
    accept(bits: Uint8Array): boolean {
      requireLength('decisions', bits, places.length);
      for (let i = 0; i < places.length; i++) received[places[i]] = bits[i];
      for (let i = 0; i < message.length; i++)
        message[i] = systematic[i] < 0 ? 0 : received[systematic[i]];
      return areSent(bits, encode(message), places);
    },
    decode(llrs: ArrayLike<number>): Uint8Array {
      decoder.reset();
      decide(llrs);
      return message;
    },
  };
  return decoder;
}
