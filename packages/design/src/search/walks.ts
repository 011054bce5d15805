import type { RandomStream } from '@stc/core';
import type { EncoderFamily } from './encoder-family.js';
import type { Finalists } from './finalists.js';
import type { Objective } from './problem.js';

/** Tries one more encoder. No walk knows its budget, so a short one is the start of a long one. */
export type Walk = () => void;

/** Counts through every encoder of the family. */
export function exhaustiveWalk(
  { tapCount, labels }: EncoderFamily,
  objective: Objective,
  finalists: Finalists,
): Walk {
  const taps = new Int32Array(tapCount);
  return () => {
    finalists.offer(taps, objective.cost(taps, finalists.ceiling));
    for (let j = 0; j < tapCount && ++taps[j] === labels; j++) taps[j] = 0;
  };
}

/** The share of moves that should change the cost, at the start of a run and at its end. */
const ACCEPTANCE = { first: 0.05, last: 0.002 };
/** Lengths of runs, in units of the number of moves from one encoder. */
const RUNS = { first: 4, longest: 16 };
const TEMPERATURE = { first: 0.01, least: 1e-6, most: 1e3, gain: 0.1 };

/**
 * Simulated annealing, where a move changes one tap. Each run starts from a random encoder and is
 * twice as long as the last, up to a limit. The temperature follows the share of moves accepted, so
 * it suits any criterion.
 */
export function annealingWalk(
  { tapCount, labels }: EncoderFamily,
  objective: Objective,
  finalists: Finalists,
  random: RandomStream,
): Walk {
  const below = (count: number): number => Math.floor(random.uniform() * count);
  const taps = new Int32Array(tapCount);
  const moves = tapCount * labels;
  let [cost, temperature] = [Infinity, TEMPERATURE.first];
  let [step, length] = [0, RUNS.first * moves];

  function restart(): void {
    for (let j = 0; j < tapCount; j++) taps[j] = below(labels);
    cost = objective.cost(taps, Infinity);
    finalists.offer(taps, cost);
  }

  function move(): void {
    const [place, change] = [below(tapCount), 1 + below(labels - 1)];
    const ceiling = cost - temperature * Math.log(1 - random.uniform());
    taps[place] ^= change;
    const tried = objective.cost(taps, ceiling);
    finalists.offer(taps, tried);
    const hasChanged = tried < ceiling && tried !== cost;
    if (tried < ceiling) cost = tried;
    else taps[place] ^= change;

    const wanted = ACCEPTANCE.first * (ACCEPTANCE.last / ACCEPTANCE.first) ** (step / length);
    temperature *= Math.exp(TEMPERATURE.gain * (wanted - Number(hasChanged)));
    temperature = Math.min(TEMPERATURE.most, Math.max(TEMPERATURE.least, temperature));
  }

  return () => {
    if (cost === Infinity) return restart();
    move();
    if (++step < length) return;
    [cost, temperature] = [Infinity, TEMPERATURE.first];
    [step, length] = [0, Math.min(2 * length, RUNS.longest * moves)];
  };
}
