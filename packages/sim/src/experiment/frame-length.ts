import { isInputError } from '@stc/core';
import type { SimulatedCurve } from '../results.js';
import { defineExperiment, type Experiment } from './define.js';

/**
 * Gives the experiments one frame length where they can have one, since a longer frame fails more
 * often. A length that the user stated stays. The others take it, or else the longest of their own
 * that suits them all. A curve that a `stored` one goes on from keeps the length that it began with.
 */
export function shareFrameLength(
  experiments: readonly Experiment[],
  stored: readonly SimulatedCurve[] = [],
): Experiment[] {
  const lengths = lengthsOf(experiments);
  const begun = experiments.map((experiment) => {
    const old = stored.find(({ scheme }) => scheme === experiment.curve.scheme);
    if (!isOpen(experiment) || !old || !lengths.includes(old.frameLength)) return undefined;
    return withLength(experiment, old.frameLength);
  });
  const fixed = experiments.map((each, i) => begun[i] ?? (isOpen(each) ? undefined : each));
  const stated = lengthsOf(fixed.filter((each) => each !== undefined));
  for (const length of stated.length === 0 ? lengths : stated.length === 1 ? stated : []) {
    const shared = experiments.map((each, i) => fixed[i] ?? withLength(each, length));
    if (shared.every((each) => each !== undefined)) return shared;
  }
  return experiments.map((each, i) => fixed[i] ?? each);
}

const isOpen = ({ options, parts }: Experiment): boolean =>
  options.frameLength === undefined && parts.scheme.hasOpenLength === true;

/** The longest first. */
const lengthsOf = (experiments: readonly Experiment[]): number[] =>
  [...new Set(experiments.map(({ curve }) => curve.frameLength))].sort((a, b) => b - a);

/** Undefined if the scheme or its channel cannot have such frames. */
function withLength(experiment: Experiment, frameLength: number): Experiment | undefined {
  if (experiment.curve.frameLength === frameLength) return experiment;
  try {
    return defineExperiment({ ...experiment.options, frameLength });
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}
