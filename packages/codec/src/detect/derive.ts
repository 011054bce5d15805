import { InputError, type Detector, type DetectorSetup, type OpenDetector } from '@stc/core';
import { Candidates } from './candidates.js';
import { checkedDetector } from './checked.js';
import type { Method, Search } from './contracts.js';
import { estimateDemapper, estimateSearch, stepByStep } from './estimates.js';

/** Serves every kind of decoder from what a detector gives. */
export function derive(name: string, open: Detector['open']): Method {
  function requireSoft(own: OpenDetector, need: string): void {
    if (own.list || own.estimate) return;
    throw new InputError(
      `The detector "${name}" gives hard decisions only, and ${need}. Beside detect, give it ` +
        'a function list, for likely points with their costs, or estimate, for a mean and a ' +
        'variance of each coordinate.',
    );
  }
  const searchOf = (own: OpenDetector, setup: DetectorSetup): ReturnType<typeof estimateSearch> =>
    own.list ? new Candidates(own, setup).search() : estimateSearch(stepByStep(own, setup), setup);
  return {
    name,
    open,
    search(setup) {
      const own = open(setup);
      return own.detect ? (own as Search) : searchOf(own, setup);
    },
    lister(setup) {
      const own = open(setup);
      requireSoft(own, 'a graph code needs likelihoods');
      return searchOf(own, setup);
    },
    demapper(setup) {
      const own = open(setup);
      if (own.estimate && !own.list) return estimateDemapper(stepByStep(own, setup), setup);
      // Where each label is one codeword, the best point of a label is the whole list.
      if (setup.signals.memberFields.some((bits) => bits > 0)) {
        requireSoft(own, 'an outer code needs LLRs');
      }
      return new Candidates(own, setup).demapper();
    },
  };
}

/** A detector that is not ours. */
export function ownMethod(detector: Detector): Method {
  const { name, open } = checkedDetector(detector);
  return derive(name, open);
}
