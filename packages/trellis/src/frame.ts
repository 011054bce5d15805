import { InputError, LIMITS, type Trellis, type TrellisFrame } from '@stc/core';
import { requireInteger } from '@stc/core/internal';
import { requirePeriod, termination } from './termination.js';
import { asTrellis, type TrellisLike } from './as-trellis.js';

const MOST_BITING_WORK = 2 ** 32;

/** Frames of `steps` steps, tail included, that start in state 0 and close with the tail. */
export function terminatedFrame(given: TrellisLike, steps: number): TrellisFrame {
  const trellis = asTrellis(given);
  const { states, inputs } = trellis;
  const tail = termination(trellis);
  requireInteger(`With a tail of ${tail.length}, the number of steps`, steps, tail.length);
  requirePeriod(tail, steps);
  requireCells(trellis, steps);
  const masks = Array.from({ length: tail.length }, (_, i) => {
    const mask = new Uint8Array(states * inputs);
    for (let state = 0; state < states; state++) {
      const input = tail.input(i + 1, state);
      if (input >= 0) mask[state * inputs + input] = 1;
    }
    return mask;
  });
  const allowedBranches = (step: number): Uint8Array | undefined => masks[steps - 1 - step];
  return { steps, startStates: [0], endStates: [0], allowedBranches };
}

/** Frames of `steps` steps that start in state 0 and may end anywhere. */
export function truncatedFrame(trellis: TrellisLike, steps: number): TrellisFrame {
  const endStates = Array.from({ length: asTrellis(trellis).states }, (_, state) => state);
  return { steps, startStates: [0], endStates, allowedBranches: () => undefined };
}

/** A frame whose paths end where they start. `createViterbi` and `createBcjr` honour that exactly. */
export interface TailBitingFrame extends TrellisFrame {
  readonly isTailBiting: true;
}

/**
 * Frames of `steps` steps that start in any state, and end in the same one.
 * @example
 * const viterbi = createViterbi(trellis, tailBitingFrame(trellis, 40));
 */
export function tailBitingFrame(trellis: TrellisLike, steps: number): TailBitingFrame {
  const frame = truncatedFrame(trellis, steps);
  return { ...frame, startStates: frame.endStates, isTailBiting: true };
}

/** Refuses a number of steps whose metrics would pass the limit on memory. */
export function requireCells({ states, labels }: Trellis, steps: number): void {
  requireInteger('The number of steps', steps, 0);
  const most = Math.floor(LIMITS.trellisCells / Math.max(states, labels));
  if (steps > most) {
    throw new InputError(
      `A trellis of ${states} states and ${labels} labels allows ${most} steps at once, not ${steps}. Use shorter frames.`,
    );
  }
}

/** A checked frame, with its states in rising order and its masks read once. */
export interface CheckedFrame {
  readonly steps: number;
  readonly startStates: readonly number[];
  readonly endStates: readonly number[];
  /** The branch flags of the steps that have any. */
  readonly masks: ReadonlyMap<number, Uint8Array>;
  /** If so, `startStates` are those in which a path may both start and end. */
  readonly isTailBiting: boolean;
}

export function checkFrame(trellis: Trellis, frame: TrellisFrame): CheckedFrame {
  if (typeof frame?.allowedBranches !== 'function') {
    throw new InputError('A decoder needs a frame, such as terminatedFrame(trellis, steps).');
  }
  const { steps } = frame;
  requireCells(trellis, steps);
  const [startStates, endStates] = (['startStates', 'endStates'] as const).map((name) => {
    if (!frame[name]?.length) throw new InputError(`A frame needs a state in ${name}.`);
    for (const state of frame[name]) {
      requireInteger(`Each of ${name}`, state, 0, trellis.states - 1);
    }
    return [...frame[name]].sort((a, b) => a - b);
  });
  const masks = new Map<number, Uint8Array>();
  for (let step = 0; step < steps; step++) {
    const mask = frame.allowedBranches(step);
    if (!mask) continue;
    if (mask.length !== trellis.next.length) {
      throw new InputError(
        `Step ${step} has ${mask.length} flags for ${trellis.next.length} branches.`,
      );
    }
    masks.set(step, mask);
  }
  if (!(frame as Partial<TailBitingFrame>).isTailBiting) {
    return { steps, startStates, endStates, masks, isTailBiting: false };
  }
  if (trellis.states * trellis.states * steps > MOST_BITING_WORK) {
    throw new InputError(
      `Exact tail-biting may search from every state, so ${trellis.states} states allow at most ` +
        `${Math.floor(MOST_BITING_WORK / trellis.states / trellis.states)} steps, not ${steps}.`,
    );
  }
  const ends = new Set(endStates);
  const shared = [...new Set(startStates)].filter((state) => ends.has(state));
  return { steps, startStates: shared, endStates, masks, isTailBiting: true };
}
