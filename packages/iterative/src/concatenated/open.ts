import { createCodec, type CodecOptions } from '@stc/codec';
import { InputError, type OpenTransceiver } from '@stc/core';
import { placement } from './antennas.js';
import { filledUses } from './fit.js';
import type { Concatenation } from './parts.js';
import { requireBits } from './outer.js';
import { packInOrder, unpack } from './packing.js';
import { openReceiver } from './receiver.js';
import { transmissionsOf } from './transmissions.js';

export function openConcatenation(
  parts: Concatenation,
  options: CodecOptions & { readonly frameLength: number },
): OpenTransceiver {
  const { outer, inner, interleaver, tx } = parts;
  const { messageBits, codeBits } = outer;
  const frameLength = filledUses(inner, options.frameLength);
  const codec = createCodec(inner, { frameLength, engine: options.engine });
  const { shape, spread, narrow } = placement(codec.shape, tx, options.frameLength);
  // The padding sends the first bits again.
  const order = new Int32Array(codec.payloadBits).map((_, i) => interleaver.order[i % codeBits]);
  const transmissions = transmissionsOf(outer);
  // The receiver has arrays of its own, so that it never holds what was sent.
  const receiver = openReceiver(parts, order, transmissions, { ...options, frameLength });

  const message = new Uint8Array(messageBits);
  const messageView = new DataView(message.buffer);
  const words: Uint8Array[] = [];
  const interleaved = new Uint8Array(Math.ceil(order.length / 8));

  /** The code bits of one transmission. */
  function encode(payload: Uint8Array, transmission = 0): Uint8Array {
    if (8 * payload.length < messageBits) {
      throw new InputError(
        `A frame takes ${Math.ceil(messageBits / 8)} bytes, not ${payload.length}.`,
      );
    }
    unpack(payload, messageView);
    const { index, start } = transmissions.locate(transmission);
    const code = transmissions.codeOf(index);
    const word = code.encode(message, (words[index] ??= new Uint8Array(code.codeBits)));
    requireBits(code, 'what encode returns', word, code.codeBits);
    return index === 0 ? word : word.slice(start, start + codeBits);
  }

  function encodePacked(payload: Uint8Array, transmission?: number): Float64Array {
    packInOrder(encode(payload, transmission), order, interleaved);
    return spread(codec.encodePacked(interleaved));
  }

  return {
    shape,
    payloadBits: messageBits,
    // No codeword carries particular bits of the message, so each is given its share.
    bitOffsets: codec.bitOffsets.map((bits) => Math.round((bits * messageBits) / order.length)),
    hasStatus: receiver.hasStatus,
    encodePacked: (payload) => encodePacked(payload),
    decodePacked: (reception) => receiver.decode(narrow(reception)),
    outerCode: {
      length: codeBits,
      encode: (payload) => encode(payload),
      llrs: (reception) => receiver.llrs(narrow(reception)),
    },
    incremental: outer.extend && {
      encodePacked,
      decodePacked: (reception, transmission) => receiver.combine(narrow(reception), transmission),
    },
  };
}
