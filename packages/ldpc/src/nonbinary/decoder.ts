import { InputError, type Engine } from '@stc/core';
import { requireInteger, warnOfUnknownOptions } from '@stc/core/internal';
import { ListDecoder } from './list-decoder.js';
import type { CheckGraph } from './passing.js';

export interface NonbinaryDecoding {
  /** The most rounds of message passing. Default 50. */
  readonly rounds?: number;
  readonly engine?: Engine;
}

export interface NonbinaryDecision {
  readonly codeword: Uint8Array;
  readonly message: Uint8Array;
  /** True when `codeword` meets every check. */
  readonly isSettled: boolean;
  readonly rounds: number;
}

/** Likelihoods come as `[symbol][value]`. Those of one symbol may share any factor. */
export interface NonbinaryDecoder {
  /** Passes messages until the most probable values meet every check, or the rounds run out. */
  decode(likelihoods: ArrayLike<number>): NonbinaryDecision;
  /** Runs all the rounds, and gives the probability of each value, as `[symbol][value]`. */
  marginals(likelihoods: ArrayLike<number>): Float64Array;
}

/** Each symbol is a group of its own, whose list is the whole field. */
export function openDecoder(
  { field, checks, nodes }: Omit<CheckGraph, 'group'>,
  messagePlaces: Int32Array,
  options: NonbinaryDecoding = {},
): NonbinaryDecoder {
  warnOfUnknownOptions('open', options, ['rounds', 'engine']);
  const { rounds: mostRounds = 50, engine } = options;
  requireInteger('`rounds`', mostRounds, 1, 10_000);
  const { size } = field;
  const lists = new ListDecoder(
    { field, checks, nodes, group: 1 },
    { capacity: size, entries: nodes * size },
    engine,
  );
  lists.labels.set(lists.labels.map((_, value) => value));
  const zeros = new Int32Array(nodes);

  function load(likelihoods: ArrayLike<number>): void {
    if (likelihoods?.length !== nodes * size) {
      throw new InputError(
        `The decoder takes ${size} likelihoods for each of ${nodes} symbols, ${nodes * size} in all, not ${likelihoods?.length}.`,
      );
    }
    lists.hold(zeros);
    for (let symbol = 0; symbol < nodes; symbol++) {
      let most = 0;
      for (let at = symbol * size; at < (symbol + 1) * size; at++) {
        most = likelihoods[at] >= 0 ? Math.max(most, likelihoods[at]) : NaN;
      }
      if (!(most > 0 && most < Infinity)) {
        throw new InputError(
          `The likelihoods of symbol ${symbol} must be finite, none negative and not all 0. Give probabilities, not their logarithms.`,
        );
      }
      for (let at = symbol * size; at < (symbol + 1) * size; at++) {
        lists.weights[at] = likelihoods[at] / most;
      }
      lists.takeList(symbol, size);
    }
  }

  function round(): void {
    for (let symbol = 0; symbol < nodes; symbol++) lists.visit(symbol);
  }

  return {
    decode(likelihoods) {
      load(likelihoods);
      let rounds = 0;
      for (; rounds < mostRounds && lists.unmet > 0; rounds++) round();
      const codeword = Uint8Array.from(lists.choices, (entry) => entry % size);
      const message = Uint8Array.from(messagePlaces, (place) => codeword[place]);
      return { codeword, message, isSettled: lists.unmet === 0, rounds };
    },
    marginals(likelihoods) {
      load(likelihoods);
      for (let rounds = 1; rounds < mostRounds; rounds++) round();
      const marginals = new Float64Array(nodes * size);
      for (let symbol = 0; symbol < nodes; symbol++) {
        lists.visit(symbol);
        const beliefs = Array.from(lists.beliefs.subarray(0, size));
        const total = beliefs.reduce((sum, belief) => sum + belief);
        marginals.set(
          beliefs.map((belief) => (total > 0 ? belief / total : 1 / size)),
          symbol * size,
        );
      }
      return marginals;
    },
  };
}
