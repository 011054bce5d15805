import type { Scheme, Trellis } from '@stc/core';
import { reverseBits } from '@stc/core/internal';
import { defineScheme, tableSignals } from '@stc/codec';
import { tableTrellis } from '@stc/trellis';
import { point2d, qam4dSubsets, range } from './constellation.js';
import { differentialPhase, partialTail } from './framing/printed.js';

export const FRAME_LENGTH = 130;

interface PrintedCode {
  readonly states: number;
  /** Whether antenna 2 follows the input I alone, or V + I. */
  readonly linear: boolean;
}

/**
 * The paper's trellis for inputs of `bits` bits. The state W holds the last input I and low bits of
 * the state before; V is the XOR of these two parts. Input symbols have I1 on top, the order of the
 * payload. The label is V, then the input symbol, so a state's labels are consecutive.
 */
function printedTrellis(bits: number, states: number): Trellis {
  const size = 1 << bits;
  const table = (entry: (w: number, input: number) => number): number[][] =>
    range(states).map((w) => range(size).map((input) => entry(w, input)));
  return tableTrellis({
    next: table((w, input) => reverseBits(input, bits) + size * (w % (states / size))),
    label: table((w, input) => size * ((w % size) ^ (w >> bits)) + input),
  });
}

/** For each label, the point or subset of each antenna. `twist` changes antenna 1's when V is odd. */
function antennaPairs(bits: number, twist: number, linear: boolean): [number, number][] {
  const size = 1 << bits;
  return range(size * size).map((label) => {
    const [v, i] = [label >> bits, reverseBits(label % size, bits)];
    return [v % 2 ? v ^ twist : v, linear ? i : (v + i) % size];
  });
}

/** A code with one pair of 16-QAM points on each branch. */
export function printed2d(name: string, { states, linear }: PrintedCode): Scheme {
  const subsets = antennaPairs(4, 10, linear).map((pair) => [pair.map((m) => [point2d(m)])]);
  return defineScheme({
    name,
    trellis: printedTrellis(4, states),
    signals: tableSignals(subsets),
    framing: states > 16 ? partialTail : undefined,
    frameLength: FRAME_LENGTH,
  });
}

/** A code with one pair of 4-D subsets on each branch. Both antennas send the same member. */
export function printed4d(name: string, { states, linear }: PrintedCode): Scheme {
  const subsets = antennaPairs(5, 28, linear).map((pair) =>
    range(8).map((member) => pair.map((m) => qam4dSubsets[m][member].points)),
  );
  return defineScheme({
    name,
    trellis: printedTrellis(5, states),
    signals: tableSignals(subsets),
    framing: differentialPhase,
    frameLength: FRAME_LENGTH,
  });
}
