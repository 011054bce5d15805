import type { FramingRule, SignalSet, Trellis, TrellisFrame } from '@stc/core';
import { offsetsOf, readStep, writeStep } from './bit-fields.js';
import { inputsBelow, requireFit, requireMemberBits, requireSteps } from './checks.js';

/**
 * The last step forces the whole input to 0. The step before forces only its top bits, the ones
 * that stay in the state for a second step.
 */
function openTail(
  rule: string,
  trellis: Trellis,
  signals: SignalSet,
  steps: number,
): { frame: TrellisFrame; inputBits(step: number): number } {
  const { states, inputs, next } = trellis;
  const bits = Math.log2(inputs);
  const free = 2 * bits - Math.log2(states);
  const isShaped = [bits, free].every(Number.isInteger) && bits <= 5 && free >= 0 && free <= bits;
  requireFit(rule, isShaped, 'up to 5 input bits, and a state of one to two times as many');
  const masks = [inputsBelow(trellis, 1), inputsBelow(trellis, 1 << free)];
  const closes = next.every((to, branch) => !masks[1][branch] || next[to * inputs] === 0);
  requireFit(rule, closes, 'a trellis that its two tail steps bring to state 0');
  if (free === bits) masks.pop();
  requireSteps(signals, steps, masks.length + 1);
  return {
    frame: {
      steps,
      startStates: [0],
      endStates: [0],
      allowedBranches: (t) => masks[steps - 1 - t],
    },
    inputBits: (t) => [0, free][steps - 1 - t] ?? bits,
  };
}

/** The framing of the 2-D codes of 32 and 64 states. */
export const partialTail: FramingRule = {
  name: 'partial-tail',
  open(trellis, signals, steps) {
    requireMemberBits(partialTail.name, signals, 0);
    const { frame, inputBits } = openTail(partialTail.name, trellis, signals, steps);
    const bitOffsets = offsetsOf(steps, inputBits);
    return {
      ...frame,
      bitOffsets,
      toPath(payload, path) {
        path.start = 0;
        path.members.fill(0);
        for (let t = 0; t < steps; t++) path.inputs[t] = readStep(payload, bitOffsets, t);
      },
      toPayload(path, payload) {
        payload.fill(0);
        for (let t = 0; t < steps; t++) writeStep(payload, bitOffsets, t, path.inputs[t]);
      },
    };
  },
};

/** Turns the payload's I7 I8 into the phase step I7 + 2 I8, and back. */
const exchange = (bits: number): number => ((bits & 1) << 1) | ((bits >> 1) & 1);

/**
 * The framing of the printed 4-D codes. I7 and I8 are sent as a change of phase, which no common
 * turn alters. Step 0 is the reference: it sends phase 0, and the decoder accepts any.
 */
export const differentialPhase: FramingRule = {
  name: 'differential-phase',
  open(trellis, signals, steps) {
    requireMemberBits(differentialPhase.name, signals, 3);
    const { frame, inputBits } = openTail(differentialPhase.name, trellis, signals, steps);
    const bitOffsets = offsetsOf(steps, (t) => inputBits(t) + (t === 0 ? 1 : 3));
    return {
      ...frame,
      bitOffsets,
      toPath(payload, path) {
        path.start = 0;
        for (let t = 0, phase = 0; t < steps; t++) {
          const word = readStep(payload, bitOffsets, t) << (t === 0 ? 2 : 0);
          phase = (phase + exchange(word)) & 3;
          path.inputs[t] = word >> 3;
          path.members[t] = (word & 4) | phase;
        }
      },
      toPayload({ inputs, members }, payload) {
        payload.fill(0);
        writeStep(payload, bitOffsets, 0, (inputs[0] << 1) | (members[0] >> 2));
        for (let t = 1; t < steps; t++) {
          const change = exchange(members[t] - members[t - 1]);
          writeStep(payload, bitOffsets, t, (inputs[t] << 3) | (members[t] & 4) | change);
        }
      },
    };
  },
};
