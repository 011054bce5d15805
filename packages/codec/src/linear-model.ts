import { InputError, type Constellation, type DetectorSetup, type Reception } from '@stc/core';
import { realModel, writeMatrices } from './decode/real-model.js';
import type { Subsets } from './signals/subsets.js';
import { symbolView } from './signals/symbols.js';
import { unknownsOf } from './signals/unknowns.js';

/**
 * One frame as real equations: each codeword gives y = G u + noise, with a variance of `n0 / 2` in
 * each entry. For an inner code, u holds its symbols as [Re s1, Im s1, Re s2, …]. For a signal set
 * that is only a list, u is the codeword itself, as `[use][antenna][re, im]`.
 */
export interface LinearModel extends Subsets {
  /** The constellation of each symbol. A signal set that is only a list has none. */
  readonly constellations: readonly Constellation[];
  /** Starts on a frame. */
  receive(reception: Reception): void;
  /** G, by rows. It is the same array for as long as the channel stays the same. */
  matrix(step: number): number[][];
  /** y. */
  received(step: number): number[];
  /** |y − G u|², which equals |Y − H X|². */
  cost(step: number, u: ArrayLike<number>): number;
}

/**
 * The real-valued model of any signal set on a channel, to write a detector with.
 * @example
 * const zeroForcing: Detector = {
 *   name: 'my-zf',
 *   open(setup) {
 *     const model = linearModel(setup);
 *     return {
 *       receive: model.receive,
 *       detect(step, label, member) {
 *         const estimate = leastSquares(model.matrix(step), model.received(step));
 *         return model.cost(step, model.toMember(estimate, label, member));
 *       },
 *     };
 *   },
 * };
 */
export function linearModel(
  setup: Pick<DetectorSetup, 'signals' | 'steps' | 'rx' | 'coherence'>,
): LinearModel {
  const { signals, steps, rx, coherence } = setup ?? {};
  if (!signals?.modulate)
    throw new InputError("linearModel takes the set-up of a detector's open.");
  const { inner, subsets } = unknownsOf(signals);
  const shape = realModel(inner, rx, coherence, steps);
  const { rows, span } = shape;
  const columns = 2 * inner.symbols;
  const flat = new Float64Array(Math.ceil(steps / span) * columns * rows);
  let matrices: number[][][] = [];
  let samples: Float64Array | undefined;

  function requireStep(step: number): void {
    if (!samples) throw new InputError('The model has no frame yet. Call its receive first.');
    if (Number.isInteger(step) && step >= 0 && step < steps) return;
    throw new InputError(`A frame has the steps 0 to ${steps - 1}, not ${step}.`);
  }

  function matrix(step: number): number[][] {
    requireStep(step);
    const block = Math.floor(step / span);
    return (matrices[block] ??= Array.from({ length: rows }, (_, r) =>
      Array.from({ length: columns }, (_, j) => flat[(block * columns + j) * rows + r]),
    ));
  }

  function received(step: number): number[] {
    requireStep(step);
    return [...samples!.subarray(step * rows, (step + 1) * rows)];
  }

  return {
    ...subsets,
    constellations: symbolView(signals)?.constellations ?? [],
    receive(reception) {
      samples = reception.samples;
      writeMatrices(shape, reception.gains, flat);
      matrices = [];
    },
    matrix,
    received,
    cost(step, u) {
      requireStep(step);
      const at = Math.floor(step / span) * columns * rows;
      let sum = 0;
      for (let r = 0; r < rows; r++) {
        let error = samples![step * rows + r];
        for (let j = 0; j < columns; j++) error -= flat[at + j * rows + r] * u[j];
        sum += error * error;
      }
      return sum;
    },
  };
}
