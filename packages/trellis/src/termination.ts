import { InputError, LIMITS, type Trellis } from '@stc/core';
import { incoming, reachableStates } from './graph.js';

/** A tail of fixed length that leads to state 0. */
export interface Termination {
  readonly length: number;
  /**
   * The lowest input that reaches state 0 in exactly `stepsLeft` steps, or −1 if none does.
   * `stepsLeft` counts from `length` down to 1.
   */
  input(stepsLeft: number, state: number): number;
}

interface Arrivals {
  readonly length: number;
  arrives(steps: number, state: number): boolean;
}

/** The shortest tail that brings every state reachable from state 0 back to it. */
export function termination(trellis: Trellis): Termination {
  const { inputs, next } = trellis;
  const reachable = reachableStates(trellis);
  const distance = distancesToZero(trellis);
  const stranded = reachable.find((state) => distance[state] === Infinity);
  if (stranded !== undefined) {
    throw new InputError(
      `The trellis has no tail: no path leads from state ${stranded} to state 0.`,
    );
  }
  // A path that can rest in state 0 may come early. Any other must arrive on the very last step.
  const { length, arrives }: Arrivals = next.subarray(0, inputs).includes(0)
    ? {
        length: reachable.reduce((most, state) => Math.max(most, distance[state]), 0),
        arrives: (steps, state) => distance[state] <= steps,
      }
    : punctualArrivals(trellis, reachable);
  return {
    length,
    input(stepsLeft, state) {
      for (let input = 0; input < inputs; input++) {
        if (arrives(stepsLeft - 1, next[state * inputs + input])) return input;
      }
      return -1;
    },
  };
}

function distancesToZero(trellis: Trellis): Float64Array {
  const { first, branches } = incoming(trellis);
  const distance = new Float64Array(trellis.states).fill(Infinity, 1);
  const queue = [0];
  for (const state of queue) {
    for (let i = first[state]; i < first[state + 1]; i++) {
      const source = Math.floor(branches[i] / trellis.inputs);
      if (distance[source] < Infinity) continue;
      distance[source] = distance[state] + 1;
      queue.push(source);
    }
  }
  return distance;
}

function punctualArrivals({ states, inputs, next }: Trellis, reachable: number[]): Arrivals {
  // Wielandt's bound: if any length serves n states, then one of at most (n − 1)² + 1 does.
  const bound = (reachable.length - 1) ** 2 + 1;
  const longest = Math.min(bound, Math.floor(LIMITS.trellisCells / next.length));
  const sets = [new Uint8Array(states).fill(1, 0, 1)];
  for (let length = 1; length <= longest; length++) {
    const set = new Uint8Array(states);
    for (let branch = 0; branch < next.length; branch++) {
      if (sets[length - 1][next[branch]]) set[Math.floor(branch / inputs)] = 1;
    }
    sets.push(set);
    if (reachable.every((state) => set[state])) {
      return { length, arrives: (steps, state) => sets[steps]?.[state] === 1 };
    }
  }
  throw new InputError(
    longest === bound
      ? 'The trellis has no tail: it is periodic, so no one length brings every state to state 0.'
      : `The trellis has no tail of up to ${longest} steps that brings every state to state 0.`,
  );
}
