import { createCodec, createSoftDecoder, type CodecOptions } from '@stc/codec';
import {
  InputError,
  type Counters,
  type Decision,
  type OpenTransceiver,
  type OuterCode,
  type Reception,
  type Scheme,
} from '@stc/core';
import type { Interleaver } from '@stc/trellis';
import { packInOrder, refuse, requireDecoder, statusOf, unpackInOrder } from './outer.js';

/** The parts of a concatenation, with every default filled in. */
export interface Concatenation {
  readonly outer: OuterCode;
  readonly inner: Scheme;
  readonly interleaver: Interleaver;
  readonly passes: number;
  readonly extrinsicClip: number;
}

export function openConcatenation(parts: Concatenation, options: CodecOptions): OpenTransceiver {
  const { outer, inner, interleaver, passes, extrinsicClip } = parts;
  const { messageBits, codeBits } = outer;
  const { order } = interleaver;
  const codec = createCodec(inner, options);
  const demodulator = createSoftDecoder(inner, { ...options, extrinsicClip });
  const decoder = outer.open({ engine: options.engine });
  requireDecoder(outer, decoder);

  const inTurn = Int32Array.from({ length: messageBits }, (_, i) => i);
  // The receiver has arrays of its own, so that it never holds what was sent.
  const message = new Uint8Array(messageBits);
  const codeword = new Uint8Array(codeBits);
  const interleaved = new Uint8Array(Math.ceil(codeBits / 8));
  const decided = new Uint8Array(codeBits);
  const [toInner, fromInner, toOuter, fromOuter] = [0, 1, 2, 3].map(
    () => new Float64Array(codeBits),
  );
  const payload = new Uint8Array(Math.ceil(messageBits / 8));
  const counters: Counters = { rounds: 0 };
  const decision: Decision = { payload, counters, searchLimitHit: false };
  const hasStatus = decoder.status !== undefined;

  /** Passes values between the two stages until the outer one is content. Counts its rounds. */
  function iterate(): number {
    let rounds = 0;
    toInner.fill(0);
    for (let pass = 1; ; pass++) {
      demodulator.update(toInner, fromInner);
      for (let i = 0; i < codeBits; i++) toOuter[order[i]] = fromInner[i];
      const answer: unknown =
        pass === passes && decoder.decide
          ? decoder.decide(toOuter)
          : decoder.update(toOuter, fromOuter.fill(NaN));
      if (answer instanceof Promise) refuse(outer, 'its decoder must not be async');
      const { rounds: more = 1, isSettled } = decoder;
      if (!(Number.isInteger(more) && more >= 0)) {
        refuse(outer, `its decoder's rounds must be a count, not ${more}`);
      }
      rounds += more;
      if (pass === passes || isSettled === true) return rounds;
      for (let i = 0; i < codeBits; i++) {
        if (!Number.isNaN((toInner[i] = fromOuter[order[i]]))) continue;
        refuse(outer, `update must write every extrinsic value, but entry ${order[i]} is NaN`);
      }
    }
  }

  function decodePacked(reception: Reception): Decision {
    demodulator.receive(reception);
    decoder.reset?.();
    // If the inner code's own decision is a word of the outer code, no other word can be likelier.
    const hard = decoder.accept && codec.decodePacked(reception);
    if (hard) unpackInOrder(hard.payload, order, decided);
    decision.rounds = counters.rounds = hard && decoder.accept?.(decided) === true ? 0 : iterate();
    packInOrder(outer, "its decoder's message", decoder.message, inTurn, payload);
    if (hasStatus) decision.status = statusOf(outer, decoder);

    const soft = demodulator.work();
    decision.searchLimitHit = soft.searchLimitHit || hard?.searchLimitHit === true;
    if (soft.nodes !== undefined) {
      decision.nodes = counters.nodes = soft.nodes + (hard?.nodes ?? 0);
      decision.maxNodes = counters.maxNodes = Math.max(soft.maxNodes ?? 0, hard?.maxNodes ?? 0);
    }
    return decision;
  }

  return {
    shape: codec.shape,
    payloadBits: messageBits,
    hasStatus,
    // No codeword carries particular bits of the message, so each is given its share.
    bitOffsets: codec.bitOffsets.map((bits) => Math.round((bits * messageBits) / codeBits)),
    encodePacked(bytes) {
      if (bytes.length < payload.length) {
        throw new InputError(`A frame takes ${payload.length} bytes, not ${bytes.length}.`);
      }
      unpackInOrder(bytes, inTurn, message);
      const bits = outer.encode(message, codeword);
      packInOrder(outer, 'what encode returns', bits, order, interleaved);
      return codec.encodePacked(interleaved);
    },
    decodePacked,
  };
}
