import type { Scheme } from '@stc/core';
import { defineScheme, tableSignals } from '@stc/codec';
import { tableTrellis } from '@stc/trellis';
import { range, turn, type QamPoint } from './constellation.js';
import { twinSteering } from './framing/repaired.js';
import { FRAME_LENGTH } from './printed.js';

interface RepairedCode {
  readonly states: number;
  /** XORed into the next state when the bit f that leaves the register is 1. */
  readonly feedback: number;
  /** XORed in for I1, I2 and I3. */
  readonly taps: readonly [number, number, number];
}

/**
 * A turned Alamouti block. The label is 8f + c, with c = I1 + 2 I2 + 4 I3. The member holds I4 to I7,
 * top bit first, and then the top bit of the phase u, whose low bit is f.
 */
function block(label: number, member: number): QamPoint[][] {
  const [t1, t2, t3, t4] = range(4).map((k) => {
    const sign = k > 0 && (label >> (k - 1)) & 1 ? -1 : 1;
    return sign * ((member >> (4 - k)) & 1 ? -3 : 1);
  });
  const phase = 2 * (member & 1) + (label >> 3);
  const at = (x: number, y: number): QamPoint => turn([x, y], phase);
  return [
    [at(t1, t2), at(t3, t4)],
    [at(-t3, t4), at(t1, -t2)],
  ];
}

/** A rotationally invariant code of full rank: 8 branches from each state, 32 blocks on each. */
export function repaired4d(name: string, { states, feedback, taps }: RepairedCode): Scheme {
  const table = (entry: (w: number, c: number) => number): number[][] =>
    range(states).map((w) => range(8).map((c) => entry(w, c)));
  const shift = (w: number): number => (w >> 1) ^ (w % 2 ? feedback : 0);
  return defineScheme({
    name,
    trellis: tableTrellis({
      next: table((w, c) => taps.reduce((to, tap, k) => ((c >> k) & 1 ? to ^ tap : to), shift(w))),
      label: table((w, c) => 8 * (w % 2) + c),
    }),
    signals: tableSignals(range(16).map((label) => range(32).map((m) => block(label, m)))),
    framing: twinSteering,
    frameLength: FRAME_LENGTH,
  });
}
