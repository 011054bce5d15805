import { InputError, type Framing, type FramingRule } from '@stc/core';
import { terminatedFrame, termination } from '@stc/trellis';
import { BitReader, BitWriter } from './bit-fields.js';

/**
 * Starts in state 0 and closes with the shortest tail that returns there. A step's payload is its
 * trellis input, top bit first, then its member. Steps of the tail carry a member alone.
 */
export const terminated: FramingRule = {
  name: 'terminated',
  open(trellis, { memberFields, uses }, steps): Framing {
    const tail = termination(trellis);
    const memberBits = memberFields.reduce((sum, bits) => sum + bits, 0);
    const free = steps - tail.length;
    if (free < (memberBits === 0 ? 1 : 0)) {
      throw new InputError(
        `A frame of ${steps * uses} channel uses is too short: the tail of the trellis takes ` +
          `${tail.length * uses}. Raise the frame length (--frame-length).`,
      );
    }
    const inputBits = Math.log2(trellis.inputs) | 0;
    const widths = Int32Array.from(memberFields);
    const bitOffsets = Int32Array.from(
      { length: steps + 1 },
      (_, step) => step * memberBits + Math.min(step, free) * inputBits,
    );
    return {
      ...terminatedFrame(trellis, steps),
      bitOffsets,
      toPath(payload, path) {
        const { inputs, members } = path;
        const reader = new BitReader(payload);
        let state = (path.start = 0);
        for (let step = 0, at = 0; step < steps; step++) {
          const input = step < free ? reader.read(inputBits) : tail.input(steps - step, state);
          inputs[step] = input;
          state = trellis.next[state * trellis.inputs + input];
          for (let f = 0; f < widths.length; f++) members[at++] = reader.read(widths[f]);
        }
      },
      toPayload({ inputs, members }, payload) {
        const writer = new BitWriter(payload);
        for (let step = 0, at = 0; step < steps; step++) {
          if (step < free) writer.write(inputs[step], inputBits);
          for (let f = 0; f < widths.length; f++) writer.write(members[at++], widths[f]);
        }
        writer.flush();
      },
    };
  },
};
