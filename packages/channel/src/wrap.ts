import type { FrameRandom, OpenChannel, Reception } from '@stc/core';

export type Transmit = OpenChannel['transmit'];

/** Sends a frame by way of `inner`, and changes what goes in or what comes out. */
export type Stage = (
  inner: Transmit,
  sent: Float64Array,
  n0: number,
  random: FrameRandom,
) => Reception;

/** Puts a stage around both ways of transmitting, so that importance sampling still works. */
export function wrap(open: OpenChannel, stage: Stage, overhead = 0): OpenChannel {
  let matrix: Float64Array;
  const drawn: Transmit = (sent, n0, random) => open.transmit(sent, n0, random);
  const given: Transmit = (sent, n0, random) => open.transmitThrough!(matrix, sent, n0, random);
  return {
    overhead: (open.overhead ?? 0) + overhead,
    transmit: (sent, n0, random) => stage(drawn, sent, n0, random),
    ...(open.transmitThrough && {
      transmitThrough(white, sent, n0, random) {
        matrix = white;
        return stage(given, sent, n0, random);
      },
    }),
  };
}

/** A stage's own copy of a reception: the inner channel may rely on its arrays staying as they are. */
export interface OwnReception extends Reception {
  gains: Float64Array;
  coherence: number;
  n0?: number;
}

export function ownReception(rx: number, uses: number): OwnReception {
  const samples = new Float64Array(2 * uses * rx);
  return { rx, samples, gains: new Float64Array(0), coherence: uses, n0: NaN };
}

/** Gives `own` the blocks of `inner`. It allocates on the first frame, or when their number changes. */
export function matchBlocks(own: OwnReception, inner: Reception): void {
  if (own.gains.length !== inner.gains.length) own.gains = new Float64Array(inner.gains.length);
  own.coherence = inner.coherence;
}
