import type { FramingRule, Trellis } from '@stc/core';
import { reverseBits } from '@stc/core/internal';
import { range } from '../constellation.js';
import { offsetsOf, readStep, writeStep } from './bit-fields.js';
import { inputsBelow, requireFit, requireMemberBits, requireSteps } from './checks.js';

const NAME = 'twin-steering';

/** The twin of state 0, and for each state the values 8 c1 + c2 of two inputs that reach either. */
function findRoutes({ states, inputs, next }: Trellis): { twin: number; routes: number[][] } {
  requireFit(NAME, inputs === 8 && states <= 128, '8 inputs and at most 128 states');
  const twin = range(states).find((w) => w % 2 === 1 && next[8 * w] === w) ?? -1;
  const isHome = (w: number): boolean => w === 0 || w === twin;
  const rests = next[0] === 0 && range(states).every((w) => isHome(next[8 * w]) === isHome(w));
  requireFit(
    NAME,
    twin > 0 && rests,
    'input 0 to keep state 0 and one odd state, and lead no other there',
  );
  const routes = range(states).map((w) =>
    range(64).filter((both) => isHome(next[8 * next[8 * w + (both >> 3)] + (both & 7)])),
  );
  const isEven = routes.every(({ length }) => length === routes[0].length);
  const isBits = [1, 2, 4, 8].includes(routes[0].length);
  requireFit(NAME, isEven && isBits, 'equally many two-step routes from every state to those two');
  return { twin, routes };
}

/**
 * The framing of the repaired codes. A quarter turn maps state 0 to its twin, so frames start and
 * end in either. The first and last steps have input 0. The two before the last steer home, and the
 * choice among their routes carries payload. I8 is the top bit of the change of phase.
 */
export const twinSteering: FramingRule = {
  name: NAME,
  open(trellis, signals, steps) {
    requireMemberBits(NAME, signals, 5);
    requireSteps(signals, steps, 4);
    const { next } = trellis;
    const { twin, routes } = findRoutes(trellis);
    const routeBits = Math.log2(routes[0].length);
    const steering = steps - 3;
    const bitOffsets = offsetsOf(steps, (t) => {
      if (t === 0) return 4;
      return 5 + (t < steering ? 3 : t === steering ? routeBits : 0);
    });
    const resting = inputsBelow(trellis, 1);

    return {
      steps,
      startStates: [0, twin],
      endStates: [0, twin],
      allowedBranches: (t) => (t === 0 || t === steps - 1 ? resting : undefined),
      bitOffsets,
      toPath(payload, path) {
        path.start = 0;
        for (let t = 0, state = 0, phase = 0, route = 0; t < steps; t++) {
          const word = readStep(payload, bitOffsets, t) << (t === 0 ? 1 : 0);
          let input = reverseBits(word >> 5, 3);
          if (t === steering) {
            route = routes[state][reverseBits(word >> 5, routeBits)];
            input = route >> 3;
          } else if (t === steering + 1) input = route & 7;
          phase = (phase + 2 * (word & 1) + ((phase ^ state) & 1)) & 3;
          path.inputs[t] = input;
          path.members[t] = (word & 30) | (phase >> 1);
          state = next[8 * state + input];
        }
      },
      toPayload({ start, inputs, members }, payload) {
        payload.fill(0);
        for (let t = 0, state = start, previous = 0; t < steps; t++) {
          const phase = 2 * (members[t] & 1) + (state & 1);
          const coded =
            t === steering
              ? reverseBits(routes[state].indexOf(8 * inputs[t] + inputs[t + 1]), routeBits)
              : reverseBits(inputs[t], 3);
          const word = (coded << 5) | (members[t] & 30) | (((phase - previous) >> 1) & 1);
          writeStep(payload, bitOffsets, t, t === 0 ? word >> 1 : word);
          previous = phase;
          state = next[8 * state + inputs[t]];
        }
      },
    };
  },
};
