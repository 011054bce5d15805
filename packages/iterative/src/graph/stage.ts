import type { Reception } from '@stc/core';

/** A linear step between the inner code and the antennas, which a receiver counts to the channel. */
export interface Stage {
  /** Samples are `[use][antenna][re, im]`. The result is overwritten by the next call. */
  send(samples: Float64Array): Float64Array;
  /** For receptions of one shape: what came before this stage has met, and its coherence. */
  open(rx: number, coherence: number): { coherence: number; undo(given: Reception): Reception };
}

/** Stages that a transmitter runs in turn. */
export function inSeries(stages: readonly Stage[]): Stage {
  return {
    send: (samples) => stages.reduce((sent, stage) => stage.send(sent), samples),
    open(rx, coherence) {
      const steps = stages.toReversed().map((stage) => {
        const open = stage.open(rx, coherence);
        coherence = open.coherence;
        return open.undo;
      });
      return { coherence, undo: (given) => steps.reduce((seen, undo) => undo(seen), given) };
    },
  };
}
