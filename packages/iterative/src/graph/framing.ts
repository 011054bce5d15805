import { appendField, paddedBytes, readField } from '@stc/core/internal';
import type { FrameCode } from './code.js';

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
  const { bits, size } = field;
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
  return {
    bitOffsets,
    toMembers(payload, members) {
      sent.bytes.set(payload.subarray(0, sent.bytes.length));
      for (let step = 0, place = 0, offset = 0, at = 0; step < steps; step++) {
        let first = 0;
        for (const end = place + symbols; place < end; offset += widths[place++]) {
          first = (first << bits) | readField(sent.view, offset, widths[place]);
        }
        records[step * fields.length] = first;
        for (let k = 1; k < fields.length; offset += fields[k++]) {
          records[step * fields.length + k] = readField(sent.view, offset, fields[k]);
        }
        const views = labels.viewsOfLabel.field(records, step, 0);
        for (let k = group - 1; k >= 0; k--) word[at++] = (views >>> (k * bits)) & (size - 1);
      }
      code.writeParity(word);
      for (let step = 0; step < steps; step++) {
        let first = 0;
        for (let k = 0; k < symbols; k++) first = (first << bits) | word[step * group + k];
        records[step * fields.length] = first;
      }
      labels.toMember.apply(records, members);
    },
    toPayload(members) {
      for (let step = 0, place = 0, offset = 0, last = 0; step < steps; step++) {
        const first = labels.ofMember.field(members, step, 0);
        for (let shift = fields[0] - bits; shift >= 0; shift -= bits, offset += widths[place++]) {
          const width = widths[place];
          if (width === 0) continue;
          last = appendField(
            decided.view,
            offset,
            width,
            last,
            (first >>> shift) & ((1 << width) - 1),
          );
        }
        for (let k = 1; k < fields.length; offset += fields[k++]) {
          const free = labels.ofMember.field(members, step, k);
          last = appendField(decided.view, offset, fields[k], last, free);
        }
      }
      return decided.bytes;
    },
  };
}
