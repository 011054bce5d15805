import { createModulator, openLister, type PointLister } from '@stc/codec/internal';
import { InputError, randomStream, type DetectorSetup, type Reception } from '@stc/core';

/** A search that is cut short does no harm, since the simulated frames suffer alike. */
const NODE_BUDGET = 200;

/**
 * The mean over the codewords of their RMS residual, and its standard error. Roots keep a few searches
 * that went astray from outweighing the rest.
 */
export interface Residual {
  readonly mean: number;
  readonly error: number;
}

/** What the nearest points leave of a frame. */
export interface Residuals {
  observed(reception: Reception): Residual;
  /** For random codewords through the same gains, under white noise of this variance. */
  simulated(reception: Reception, noise: number): Residual;
}

type Setup = Omit<DetectorSetup, 'nodeBudget'>;

/** An exact search needs enough receive antennas, and a linear filter does not. */
function someDetector(setup: DetectorSetup): PointLister {
  try {
    return openLister('ml', setup);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return openLister('mmse', setup);
  }
}

/** Writes H X. */
function fade(
  { rx, gains, coherence }: Reception,
  tx: number,
  x: Float64Array,
  y: Float64Array,
): void {
  for (let use = 0, at = 0; at < y.length; use++) {
    for (let r = 0, h = 2 * rx * tx * Math.floor(use / coherence); r < rx; r++, at += 2) {
      y[at] = y[at + 1] = 0;
      for (let k = 2 * tx * use; k < 2 * tx * (use + 1); k += 2, h += 2) {
        y[at] += gains[h] * x[k] - gains[h + 1] * x[k + 1];
        y[at + 1] += gains[h] * x[k + 1] + gains[h + 1] * x[k];
      }
    }
  }
}

export function openResiduals(setup: Setup): Residuals {
  const { signals, steps, rx, engine } = setup;
  const { tx, uses, memberFields } = signals;
  const detector = someDetector({ ...setup, nodeBudget: NODE_BUDGET });
  const modulator = createModulator(signals, steps, engine);
  const width = 2 * rx * uses;
  const [faded, samples, white] = [0, 1, 2].map(() => new Float64Array(steps * width));

  const random = randomStream(1, 'plain');
  random.fillNormal(white, Math.SQRT1_2);
  const below = (count: number): number => Math.floor(random.uniform() * count);
  modulator.labels.set(modulator.labels.map(() => below(signals.labels)));
  modulator.members.set(
    modulator.members.map((_, k) => below(1 << memberFields[k % memberFields.length])),
  );
  modulator.modulate();
  const codewords = modulator.samples.slice();

  function observed(reception: Reception): Residual {
    detector.receive(reception);
    modulator.labels.set(detector.findNearest(modulator.members).labels);
    modulator.modulate();
    fade(reception, tx, modulator.samples, faded);
    let [sum, squares] = [0, 0];
    for (let step = 0, at = 0; step < steps; step++) {
      let own = 0;
      for (const end = at + width; at < end; at++) {
        const left = reception.samples[at] - faded[at];
        own += (left * left) / (rx * uses);
      }
      sum += Math.sqrt(own);
      squares += own;
    }
    const mean = sum / steps;
    // A frame of few codewords shows too little of their spread, and must not claim that there is none.
    const variance = Math.max(
      squares / steps - mean * mean,
      (mean * mean) / (4 * steps * rx * uses),
    );
    return { mean, error: Math.sqrt(variance / steps) };
  }

  return {
    observed,
    simulated(reception, noise) {
      const deviation = Math.sqrt(noise);
      fade(reception, tx, codewords, samples);
      for (let at = 0; at < samples.length; at++) samples[at] += deviation * white[at];
      return observed({ ...reception, samples });
    },
  };
}
