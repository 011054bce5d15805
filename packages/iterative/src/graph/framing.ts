import { appendField, paddedBytes, readField } from '@stc/core/internal';
import type { FrameCode } from './code.js';
import { FIELD_BITS } from './labels.js';

/**
 * The map between a payload and the members of a frame. The payload is the labels of the codewords,
 * one after another, without their parity symbols and the bits that shorten the code.
 */
export interface GraphFraming {
  readonly bitOffsets: Int32Array;
  toMembers(payload: Uint8Array, members: Int32Array): void;
  /** The result is overwritten by the next call. */
  toPayload(members: Int32Array): Uint8Array;
}

export function graphFraming({ code, labels, shortened, shortenedBits }: FrameCode): GraphFraming {
  const { field, nodes: steps, group, isMessage } = code;
  const { bits } = field;
  const fields = Int32Array.from(labels.fields);
  const symbols = fields[0] / bits;
  /** The payload bits in each symbol. */
  const widths = isMessage.map((is) => is * bits);
  const message = [...isMessage.keys()].filter((place) => isMessage[place]);
  for (const place of message.slice(message.length - shortened)) widths[place] -= shortenedBits;
  const freeBits = fields.reduce((sum, width) => sum + width) - fields[0];
  const bitOffsets = new Int32Array(steps + 1);
  widths.forEach((width, place) => (bitOffsets[Math.floor(place / symbols) + 1] += width));
  for (let step = 0; step < steps; step++) bitOffsets[step + 1] += bitOffsets[step] + freeBits;

  const sent = paddedBytes(Math.ceil(bitOffsets[steps] / 8));
  const decided = paddedBytes(sent.bytes.length);
  const word = new Uint8Array(steps * group);
  const records = new Int32Array(steps * fields.length);
  const views = new Int32Array(steps);
  const pieces = piecesOf(widths, fields, bits);
  const parity = Int32Array.from(
    [...isMessage.keys()]
      .filter((place) => !isMessage[place])
      .flatMap((place) => {
        const [step, k] = [Math.floor(place / symbols), place % symbols];
        return [step * group + k, step * fields.length, (symbols - 1 - k) * bits];
      }),
  );
  return {
    bitOffsets,
    toMembers(payload, members) {
      sent.bytes.set(payload.subarray(0, sent.bytes.length));
      readPieces(sent.view, pieces, records);
      labels.viewsOfLabel.apply(records, views);
      splitViews(views, bits, group, word);
      code.writeParity(word);
      takeParity(word, parity, records);
      labels.toMember.apply(records, members);
    },
    toPayload(members) {
      labels.ofMember.apply(members, records);
      writePieces(records, pieces, decided.view);
      return decided.bytes;
    },
  };
}

/** Runs of payload bits, in order, as `[piece][field of a record, shift, width]`. */
function piecesOf(widths: Uint8Array, fields: Int32Array, bits: number): Int32Array {
  const pieces: number[] = [];
  for (let place = 0, field = 0; place < widths.length; field += fields.length) {
    for (let shift = fields[0] - bits; shift >= 0; shift -= bits) {
      const width = widths[place++];
      const last = pieces.length - 3;
      const joins =
        pieces[last] === field &&
        pieces[last + 1] === shift + width &&
        pieces[last + 2] + width <= FIELD_BITS;
      if (joins) [pieces[last + 1], pieces[last + 2]] = [shift, pieces[last + 2] + width];
      else if (width > 0) pieces.push(field, shift, width);
    }
    for (let k = 1; k < fields.length; k++) pieces.push(field + k, 0, fields[k]);
  }
  return Int32Array.from(pieces);
}

function readPieces(payload: DataView, pieces: Int32Array, records: Int32Array): void {
  records.fill(0);
  for (let at = 0, offset = 0; at < pieces.length; offset += pieces[at + 2], at += 3) {
    records[pieces[at]] |= readField(payload, offset, pieces[at + 2]) << pieces[at + 1];
  }
}

function writePieces(records: Int32Array, pieces: Int32Array, payload: DataView): void {
  for (let at = 0, offset = 0, last = 0; at < pieces.length; at += 3) {
    const width = pieces[at + 2];
    const value = (records[pieces[at]] >>> pieces[at + 1]) & ((1 << width) - 1);
    last = appendField(payload, offset, width, last, value);
    offset += width;
  }
}

function splitViews(views: Int32Array, bits: number, group: number, word: Uint8Array): void {
  const mask = (1 << bits) - 1;
  for (let k = 0, shift = (group - 1) * bits; k < group; k++, shift -= bits) {
    for (let step = 0; step < views.length; step++) {
      word[step * group + k] = (views[step] >>> shift) & mask;
    }
  }
}

/** `places` is `[parity symbol][place in the word, field of a record, shift]`. */
function takeParity(word: Uint8Array, places: Int32Array, records: Int32Array): void {
  for (let at = 0; at < places.length; at += 3) {
    records[places[at + 1]] |= word[places[at]] << places[at + 2];
  }
}
