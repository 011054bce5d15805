import { InputError, type Trellis, type TrellisFrame } from '@stc/core';
import { checkFrame, requireCells } from './frame.js';
import { requireTrellis } from './require-trellis.js';

/** `log-map` sums over all paths, and is exact. `max-log` keeps only the best path of each sum. */
export type BcjrAlgorithm = 'log-map' | 'max-log';

/** Costs are −ln of a probability, up to a constant for each step. */
export interface Bcjr {
  /** `[step][label]` costs from the channel, for the caller to fill in place. */
  readonly metrics: Float64Array;
  /** `[step][input]` costs known beforehand, 0 unless the caller fills them. */
  readonly priors: Float64Array;
  /**
   * The costs given the whole frame, as `[step][input]` and `[step][label]`; the next run overwrites
   * them. Under `log-map` a step's probabilities sum to 1; under `max-log` its best has cost 0.
   */
  run(): { readonly inputs: Float64Array; readonly labels: Float64Array };
}

/** The cost of either of two events, given the cost of each. */
export function eitherCost(algorithm: BcjrAlgorithm): (a: number, b: number) => number {
  if (algorithm === 'max-log') return Math.min;
  if (algorithm === 'log-map') return jacobian;
  throw new InputError(`The algorithm is "log-map" or "max-log", not "${algorithm}".`);
}

/** −ln(e^−a + e^−b) = min(a, b) − ln(1 + e^−|a − b|). Past 40 the last term is below rounding. */
function jacobian(a: number, b: number): number {
  const gap = Math.abs(a - b);
  return gap < 40 ? Math.min(a, b) - Math.log1p(Math.exp(-gap)) : Math.min(a, b);
}

/**
 * Prepares a forward-backward decoder (Bahl, Cocke, Jelinek and Raviv, "Optimal decoding of linear
 * codes for minimizing symbol error rate", 1974).
 */
export function createBcjr(
  trellis: Trellis,
  frame: TrellisFrame,
  { algorithm = 'log-map' }: { readonly algorithm?: BcjrAlgorithm } = {},
): Bcjr {
  requireTrellis(trellis);
  const either = eitherCost(algorithm);
  const { states, inputs, labels, next, label } = trellis;
  const { steps, startStates, endStates, masks } = checkFrame(trellis, frame);
  requireCells({ ...trellis, labels: Math.max(labels, inputs) }, steps);
  const metrics = new Float64Array(steps * labels);
  const priors = new Float64Array(steps * inputs);
  const posterior = { inputs: priors.slice(), labels: metrics.slice() };
  const alpha = new Float64Array((steps + 1) * states);
  const betas = [new Float64Array(states), new Float64Array(states)];

  /** Shifts `count` costs so that their probabilities add up to 1. */
  function normalise(costs: Float64Array, from: number, count: number): void {
    let total = Infinity;
    for (let i = from; i < from + count; i++) total = either(total, costs[i]);
    if (!Number.isFinite(total)) {
      throw new InputError('The metrics leave no path open: they hold NaN or too many infinities.');
    }
    for (let i = from; i < from + count; i++) costs[i] -= total;
  }

  function forward(t: number): void {
    const allowed = masks.get(t);
    for (let state = 0, branch = 0; state < states; state++) {
      for (let input = 0; input < inputs; input++, branch++) {
        if (allowed && !allowed[branch]) continue;
        const gamma = metrics[t * labels + label[branch]] + priors[t * inputs + input];
        const to = (t + 1) * states + next[branch];
        alpha[to] = either(alpha[to], alpha[t * states + state] + gamma);
      }
    }
    normalise(alpha, (t + 1) * states, states);
  }

  function backward(t: number, beta: Float64Array, later: Float64Array): void {
    const allowed = masks.get(t);
    for (let state = 0, branch = 0; state < states; state++) {
      beta[state] = Infinity;
      for (let input = 0; input < inputs; input++, branch++) {
        if (allowed && !allowed[branch]) continue;
        const i = t * inputs + input;
        const l = t * labels + label[branch];
        const onward = metrics[l] + priors[i] + later[next[branch]];
        const through = alpha[t * states + state] + onward;
        beta[state] = either(beta[state], onward);
        posterior.inputs[i] = either(posterior.inputs[i], through);
        posterior.labels[l] = either(posterior.labels[l], through);
      }
    }
    normalise(beta, 0, states);
    normalise(posterior.inputs, t * inputs, inputs);
    normalise(posterior.labels, t * labels, labels);
  }

  return {
    metrics,
    priors,
    run() {
      alpha.fill(Infinity);
      for (const state of startStates) alpha[state] = 0;
      for (let t = 0; t < steps; t++) forward(t);
      posterior.inputs.fill(Infinity);
      posterior.labels.fill(Infinity);
      betas[steps & 1].fill(Infinity);
      for (const state of endStates) betas[steps & 1][state] = 0;
      for (let t = steps - 1; t >= 0; t--) backward(t, betas[t & 1], betas[~t & 1]);
      return posterior;
    },
  };
}
