import { InputError, type Framing, type FramingRule, type Path } from '@stc/core';
import { appendField, paddedBytes, readField } from '@stc/core/internal';
import { terminatedFrame, termination } from '@stc/trellis';
import { nextRows } from './encoder.js';
import { bitsIn } from './signals/labelling.js';

/**
 * Starts in state 0 and closes with the shortest tail that returns there. A step's payload is its
 * trellis input, top bit first, then its member. Steps of the tail carry a member alone.
 */
export const terminated: FramingRule = {
  name: 'terminated',
  open(trellis, { memberFields, uses }, steps): Framing {
    const tail = termination(trellis);
    const memberBits = bitsIn(memberFields);
    const free = steps - tail.length;
    if (free < (memberBits === 0 ? 1 : 0)) {
      throw new InputError(
        `A frame of ${steps * uses} channel uses is too short: the tail of the trellis takes ` +
          `${tail.length * uses}. Raise the frame length (\`frameLength\`).`,
      );
    }
    const inputBits = Math.log2(trellis.inputs) | 0;
    const bitOffsets = Int32Array.from(
      { length: steps + 1 },
      (_, step) => step * memberBits + Math.min(step, free) * inputBits,
    );
    const widths = Int32Array.from(memberFields);
    const layout = { free, inputBits, memberBits, widths, rows: nextRows(trellis) };
    const { bytes, view } = paddedBytes(Math.ceil(bitOffsets[steps] / 8));
    return {
      ...terminatedFrame(trellis, steps),
      bitOffsets,
      payloadTrellis: () => ({}),
      toPath(payload, path) {
        bytes.set(payload.length > bytes.length ? payload.subarray(0, bytes.length) : payload);
        path.start = 0;
        let state = readSteps(layout, view, path) >> inputBits;
        for (let step = free; step < steps; step++) {
          path.inputs[step] = tail.input(steps - step, state);
          state = trellis.next[state * trellis.inputs + path.inputs[step]];
        }
      },
      toPayload(path, payload) {
        writeSteps(layout, view, path);
        payload.set(bytes);
      },
    };
  },
};

interface Layout {
  /** The steps before the tail. */
  readonly free: number;
  readonly inputBits: number;
  readonly memberBits: number;
  readonly widths: Int32Array;
  readonly rows: Int32Array;
}

/** The most bits that move as one field. */
const WIDEST = 24;

/** Whole steps can move as one field each, which is twice as fast. */
const quickSteps = ({ free, inputBits, memberBits, widths }: Layout): number =>
  widths.length === 1 && inputBits + memberBits <= WIDEST ? free : 0;

/** Returns the first branch of the state in which the tail begins. */
function readSteps(layout: Layout, view: DataView, { inputs, members }: Path): number {
  const { free, inputBits, memberBits, widths, rows } = layout;
  const width = inputBits + memberBits;
  const mask = (1 << memberBits) - 1;
  let step = 0;
  let offset = 0;
  let row = 0;
  for (const end = quickSteps(layout); step < end; step++, offset += width) {
    const word = readField(view, offset, width);
    members[step] = word & mask;
    if (inputBits > 0) row = rows[row + (inputs[step] = word >> memberBits)];
  }
  for (let at = step; step < inputs.length; step++) {
    if (inputBits > 0 && step < free) {
      row = rows[row + (inputs[step] = readField(view, offset, inputBits))];
      offset += inputBits;
    }
    for (let f = 0; f < widths.length; offset += widths[f++]) {
      members[at++] = readField(view, offset, widths[f]);
    }
  }
  return row;
}

function writeSteps(layout: Layout, view: DataView, { inputs, members }: Path): void {
  const { free, inputBits, memberBits, widths } = layout;
  const width = inputBits + memberBits;
  let step = 0;
  let offset = 0;
  let word = 0;
  for (const end = quickSteps(layout); step < end; step++, offset += width) {
    word = appendField(view, offset, width, word, (inputs[step] << memberBits) | members[step]);
  }
  for (let at = step; step < inputs.length; step++) {
    if (inputBits > 0 && step < free) {
      word = appendField(view, offset, inputBits, word, inputs[step]);
      offset += inputBits;
    }
    for (let f = 0; f < widths.length; offset += widths[f++]) {
      word = appendField(view, offset, widths[f], word, members[at++]);
    }
  }
}
