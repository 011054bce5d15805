import type { Engine, Path, Scheme, SignalSet } from '@stc/core';
import { tunedModulator, type Modulator } from './signals/lattice-maps.js';

/** Turns paths into samples. */
export interface Encoder {
  /** Fill this, then call `encode`. */
  readonly path: Path;
  /** The label of each step, after `encode`. */
  readonly labels: Int32Array;
  /** The result is overwritten by the next call. */
  encode(): Float64Array;
}

function plainModulator(signals: SignalSet, steps: number): Modulator {
  const labels = new Int32Array(steps);
  const members = new Int32Array(steps * signals.memberFields.length);
  const samples = new Float64Array(steps * 2 * signals.tx * signals.uses);
  return { labels, members, samples, modulate: () => signals.modulate(labels, members, samples) };
}

export function createEncoder(
  { trellis, signals }: Scheme,
  steps: number,
  engine: Engine,
): Encoder {
  const { labels, members, samples, modulate } =
    signals.kind === 'lattice' && engine === 'wasm'
      ? tunedModulator(signals, steps)
      : plainModulator(signals, steps);
  const path: Path = { start: 0, inputs: new Int32Array(steps), members };
  const { inputs, next, label } = trellis;
  return {
    path,
    labels,
    encode() {
      for (let step = 0, state = path.start; step < steps && trellis.labels > 1; step++) {
        const branch = state * inputs + path.inputs[step];
        labels[step] = label[branch];
        state = next[branch];
      }
      modulate();
      return samples;
    },
  };
}
