import { InputError } from '@stc/core';
import { requireInteger, warnOfUnknownOptions } from '@stc/core/internal';
import { requireCells } from '../frame.js';
import { addCompareSelect } from './plain.js';
import { asTrellis, type TrellisLike } from '../as-trellis.js';

/** A Viterbi decoder for input without an end. It holds `depth` steps, however many it is given. */
export interface ViterbiStream {
  /** Takes `[step][label]` costs, and returns the inputs of the steps that are now `depth` old. */
  push(metrics: ArrayLike<number>): Int32Array;
  /** Returns the inputs still held, on the best path or the best into `endState`, and starts anew. */
  flush(endState?: number): Int32Array;
}

export interface StreamOptions {
  /** Later steps that a decision waits for. Five constraint lengths are usual at rate 1/2. */
  readonly depth: number;
  /** The encoder's first state, 0 by default, or `'any'` to join a stream that is under way. */
  readonly start?: number | 'any';
}

/**
 * Each decision is traced back from the best state `depth` steps later. That is close to ML, not ML.
 * @example
 * const inputs = createViterbiStream(trellis, { depth: 35 }).push(costs);
 */
export function createViterbiStream(given: TrellisLike, options: StreamOptions): ViterbiStream {
  warnOfUnknownOptions('stream', options, ['depth', 'start']);
  const trellis = asTrellis(given);
  const { states, inputs, labels } = trellis;
  const { depth, start = 0 } = options ?? {};
  requireInteger('The traceback depth', depth, 0);
  requireCells(trellis, depth);
  if (start !== 'any') requireInteger('The start state', start, 0, states - 1);
  // Rings of the last `size` steps: every state's survivor, and the branch of the best path.
  const size = depth + 1;
  const survivors = new Int32Array(size * states);
  const traced = new Int32Array(size);
  const [costs, spare] = [new Float64Array(states), new Float64Array(states)];
  let [newest, held] = [0, 0];

  function restart(): void {
    costs.fill(start === 'any' ? 0 : Infinity);
    if (start !== 'any') costs[start] = 0;
    held = 0;
  }

  /** A new path soon merges with the one traced before, and from there back they are the same. */
  function trace(state: number, steps: number): void {
    for (let at = newest; steps > 0; steps--, at = at === 0 ? depth : at - 1) {
      const branch = survivors[at * states + state];
      if (traced[at] === branch) return;
      traced[at] = branch;
      state = (branch / inputs) | 0;
    }
  }

  function advance(metrics: ArrayLike<number>, at: number): void {
    newest = newest === depth ? 0 : newest + 1;
    addCompareSelect(trellis, undefined, metrics, at, costs, spare, survivors, newest * states);
    let best = 0;
    for (let state = 1; state < states; state++) if (spare[state] < spare[best]) best = state;
    if (spare[best] === Infinity) {
      restart();
      throw new InputError(`Infinite metrics in step ${at / labels} leave no path open.`);
    }
    // Costs are kept relative to the best, so that they never grow.
    for (let state = 0; state < states; state++) costs[state] = spare[state] - spare[best];
    traced[newest] = -1;
    trace(best, ++held);
  }

  const release = (): number => traced[(newest + size - --held) % size] % inputs;

  restart();
  return {
    push(metrics) {
      requireMetrics(metrics, labels);
      const decided = new Int32Array(Math.max(0, held + metrics.length / labels - depth));
      for (let at = 0, count = 0; at < metrics.length; at += labels) {
        advance(metrics, at);
        if (held > depth) decided[count++] = release();
      }
      return decided;
    },
    flush(endState) {
      if (endState !== undefined) {
        requireInteger('The end state', endState, 0, states - 1);
        if (costs[endState] === Infinity)
          throw new InputError(`No path ends in state ${endState}.`);
        trace(endState, held);
      }
      const decided = Int32Array.from({ length: held }, release);
      restart();
      return decided;
    },
  };
}

function requireMetrics(metrics: ArrayLike<number>, labels: number): void {
  if (metrics?.length % labels !== 0) {
    throw new InputError(`${metrics?.length} metrics do not fill whole steps of ${labels} labels.`);
  }
  for (let i = 0; i < metrics.length; i++) {
    if (typeof metrics[i] === 'number' && metrics[i] > -Infinity) continue;
    throw new InputError(`A metric is a number or +Infinity, but entry ${i} is ${metrics[i]}.`);
  }
}
