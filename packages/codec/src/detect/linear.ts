import { InputError, type DetectorSetup, type Reception } from '@stc/core';
import {
  compile,
  designNoise,
  frontEnd,
  multiply,
  Port,
  root,
  weightsAt,
  type Moments,
  type Run,
  type Value,
} from '@stc/sphere-decoder/internal';
import { channelEquations } from '../decode/normal-equations.js';
import { realModel } from '../decode/real-model.js';
import { createTaps } from '../lattice/taps.js';
import { asLattice } from '../signals/inner-signals.js';
import { unknownsOf } from '../signals/unknowns.js';
import { beliefsOf, plainBeliefs } from './beliefs.js';
import type { Method } from './contracts.js';
import { estimateDemapper, estimateSearch, type Estimates } from './estimates.js';
import { bitsIn } from '../signals/labelling.js';

/** What sets the detectors of the linear front end apart. */
interface Settings {
  readonly name: string;
  readonly isZeroForcing?: boolean;
  /** Cancels what the priors expect of the other symbols, and filters the rest. */
  readonly takesPriors?: boolean;
  /** Rounds of expectation propagation before the last filter. */
  readonly refinements?: number;
}

/** Zero forcing, MMSE, MMSE-PIC or EP. Each leaves a Gaussian likelihood for every coordinate. */
export function linear(settings: Settings): Method {
  function search(given: DetectorSetup): ReturnType<typeof estimateSearch> {
    const setup = onGrids(given);
    return estimateSearch(filtered({ ...settings, takesPriors: false }, setup), setup);
  }
  return {
    name: settings.name,
    search,
    lister: search,
    demapper(given) {
      const setup = onGrids(given);
      return estimateDemapper(filtered(settings, setup), setup);
    },
    open: (setup) => oneByOne(filtered(settings, setup), setup),
  };
}

/** Where the points form grids, the unknowns are the coordinates of those. */
export function onGrids(setup: DetectorSetup): DetectorSetup {
  const lattice = asLattice(setup.signals);
  return lattice ? { ...setup, signals: { ...lattice, source: undefined } } : setup;
}

/** The variance of all that disturbs a sample, if the reception states its noise. */
export function statedNoise(
  { n0, estimateError = 0 }: Reception,
  energy: number,
): number | undefined {
  if (n0 === undefined) return undefined;
  const noise = n0 + estimateError * energy;
  if (typeof noise === 'number' && noise >= 0 && noise < Infinity) return noise;
  throw new InputError(
    `The noise variance \`n0\` must be a finite number of at least 0, not ${n0}.`,
  );
}

/**
 * A linear filter on one matrix is a matrix itself. It is found from the unit vectors, and then
 * costs each step one product.
 */
function throughTaps(settings: Settings, setup: DetectorSetup): Estimates {
  const { signals, steps, rx, engine } = setup;
  const rows = 2 * rx * signals.uses;
  const probe = filtered(settings, { ...setup, steps: rows, coherence: rows * signals.uses });
  const units = new Float64Array(rows * rows).map((_, at) => Number(at % (rows + 1) === 0));
  const columns = probe.gains.length;
  const { taps, apply } = createTaps(rows, columns, steps, engine);
  const [gains, outputs] = [new Port(steps, columns, () => 0), new Port(steps, columns)];
  [probe.gains.data, probe.outputs.data] = [gains.data, taps];
  let samples: Float64Array;
  return {
    span: steps,
    gains,
    outputs,
    takesPriors: false,
    receive(reception) {
      samples = reception.samples;
      probe.receive({ ...reception, samples: units });
    },
    run() {
      probe.run();
      outputs.data = apply(samples);
    },
  };
}

function filtered(settings: Settings, setup: DetectorSetup): Estimates {
  const { name, isZeroForcing, takesPriors = false, refinements = 0 } = settings;
  const { signals, steps, rx, coherence, engine } = setup;
  const { inner, symbols } = unknownsOf(signals);
  const streams = symbols.flat();
  const plain = plainBeliefs(streams);
  if (isZeroForcing) requireEnoughEquations(plain, setup);
  const span = takesPriors || refinements > 0 ? 1 : realModel(inner, rx, coherence, steps).span;
  const isCentred = plain.every(({ mean }) => mean === 0);
  if (span === steps && steps > 4 * rx * inner.uses && isCentred)
    return throughTaps(settings, setup);
  const equations = channelEquations(inner, setup);
  const gains = new Port(steps, plain.length, (step) => Math.floor(step / span));
  const outputs = new Port(steps, plain.length);
  const noisePort = new Port(steps, 1, () => 0);
  const bits = bitsIn(signals.memberFields);
  const priorPort = new Port(steps, bits);
  const energy = signals.energyOf(0);

  function program(priors?: Value[]): Run {
    const [n0] = noisePort.read(1);
    const noise = designNoise(equations.gram, plain, isZeroForcing ? 0 : n0);
    const beliefs = beliefsOf(streams, equations, noise, refinements, priors);
    const front = frontEnd(equations.gram, beliefs, noise);
    const roots = weightsAt(front, noise, n0).map(root);
    const means = front.unbias(front.solve(equations.matched));
    const writes = roots.flatMap((gain, j) => [
      gains.write(gain, j),
      outputs.write(multiply(gain, means[j]), j),
    ]);
    return compile(writes, engine);
  }

  let without: Run | undefined;
  let withPriors: Run | undefined;
  return {
    span,
    gains,
    outputs,
    takesPriors,
    receive(reception) {
      const noise = statedNoise(reception, energy);
      if (noise === undefined && !isZeroForcing) {
        throw new InputError(`${name} needs the noise variance. Pass \`n0\`.`);
      }
      noisePort.data[0] = noise ?? Infinity;
      equations.receive(reception);
    },
    run(priors, wanted) {
      if (!priors) return (without ??= program())(wanted);
      priorPort.data = priors;
      (withPriors ??= program(priorPort.read(bits)))(wanted);
    },
  };
}

/** The estimates as users see them. A step with priors takes a run of its own. */
function oneByOne(estimates: Estimates, { steps }: DetectorSetup): ReturnType<Method['open']> {
  const { gains, outputs } = estimates;
  let [half, isFresh] = [1, false];
  let all: Float64Array | undefined;
  return {
    receive(reception) {
      estimates.receive(reception);
      [half, isFresh] = [(reception.n0 || 1) / 2, false];
    },
    estimate(step, means, variances, priors) {
      const hasPriors = estimates.takesPriors && priors.some((prior) => prior !== 0);
      if (hasPriors) {
        (all ??= new Float64Array(steps * priors.length)).set(priors, step * priors.length);
        estimates.run(all, Int32Array.of(step));
      } else if (!isFresh) estimates.run();
      isFresh = !hasPriors;
      for (let j = 0; j < means.length; j++) {
        const gain = gains.data[gains.offsets[step] + j];
        means[j] = gain > 0 ? outputs.data[outputs.offsets[step] + j] / gain : 0;
        variances[j] = half / gain / gain;
      }
    },
  };
}

function requireEnoughEquations(
  moments: Moments[],
  { signals: { uses }, rx }: DetectorSetup,
): void {
  const unknowns = moments.filter(({ variance }) => variance !== 0).length;
  if (2 * rx * uses >= unknowns) return;
  throw new InputError(
    `Zero forcing needs an equation for each of ${unknowns} unknowns, and has ${2 * rx * uses}. ` +
      `Use \`rx: ${Math.ceil(unknowns / (2 * uses))}\`, or \`decoder: 'mmse'\`.`,
  );
}
