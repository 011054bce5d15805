import type { DetectorSetup, LatticeSignalSet, TableSignalSet } from '@stc/core';
import { channelEquations } from '../decode/normal-equations.js';
import { sphereDetector } from '../lattice/detector.js';
import { countsNodes, treeDemapper } from '../lattice/tree-demapper.js';
import { unknownsOf } from '../signals/unknowns.js';
import { closedForm } from '../soft/closed-form.js';
import { Candidates } from './candidates.js';
import type { Demapper, Method, SearchSetup } from './contracts.js';
import { ownMethod } from './derive.js';
import { withWorkOf } from './measure.js';
import { perCosetDetector } from './per-coset.js';
import { tableDetector } from './table/index.js';
import { plainTableDetector } from './table/plain.js';

/** A closed form of so many sums takes longer than the tree of a codeword whose LLRs are large. */
const MANY_SUMS = 4000;
/** So many codewords on one matrix are slow fading. */
const SHARED = 16;

/** The exact detector of one family of signal sets. */
type Family<Signals> = {
  [Use in Exclude<keyof Method, 'name'>]: (
    setup: SearchSetup & { signals: Signals },
  ) => ReturnType<Method[Use]>;
};

const lattices: Family<LatticeSignalSet> = {
  search: sphereDetector,
  lister: sphereDetector,
  open(setup) {
    const exact = sphereDetector(setup);
    const { receive, detect, list } = exact;
    return withWorkOf(exact, { receive, detect, list });
  },
  demapper(setup) {
    const { signals, steps, coherence } = setup;
    const unknowns = unknownsOf({ ...signals, source: undefined });
    const closed = countsNodes(setup)
      ? undefined
      : closedForm(unknowns, channelEquations(signals.inner, setup), setup);
    if (!closed) return treeDemapper(setup);
    const isSlow = signals.labels === 1 && Math.min(steps, coherence / signals.uses) >= SHARED;
    return isSlow && closed.sums > MANY_SUMS
      ? treeWhereClipped(treeDemapper(setup), closed)
      : closed;
  },
};

/** Slow fading needs a high SNR, at which most frames leave a clipped search little to do. */
function treeWhereClipped(tree: Demapper, closed: Demapper): Demapper {
  return withWorkOf(tree, {
    receive: (reception) => (tree.receive(reception), closed.receive(reception)),
    measure: closed.measure,
    demap: (question, ...rest) =>
      (question.priors || question.reach === Infinity ? closed : tree).demap(question, ...rest),
  });
}

const tables: Family<TableSignalSet> = {
  search: tableDetector,
  open: plainTableDetector,
  lister: (setup) => new Candidates(plainTableDetector(setup), setup).search(),
  demapper(setup) {
    const [{ list, receive }, quick] = [plainTableDetector(setup), tableDetector(setup)];
    const both = {
      list,
      receive: ((frame) => (receive(frame), quick.receive(frame))) as typeof receive,
    };
    return new Candidates(both, setup).demapper(quick);
  },
};

/** Opens the signal set's own detector, or else that of its family. */
function exact<Use extends keyof Family<never>>(use: Use): Method[Use] {
  return ((setup: DetectorSetup) => {
    const { signals } = setup;
    // A set's own detector sees the set without itself, so that it can build on `ml`.
    if (signals.detector) {
      return ownMethod(signals.detector)[use]({
        ...setup,
        signals: { ...signals, detector: undefined },
      });
    }
    return signals.kind === 'table'
      ? tables[use]({ ...setup, signals })
      : lattices[use]({ ...setup, signals });
  }) as Method[Use];
}

export const ml: Method = {
  name: 'ml',
  open: exact('open'),
  search: exact('search'),
  lister: exact('lister'),
  demapper: exact('demapper'),
};

/** Any other set than a lattice has no cosets of 2Zⁿ to search, and is left to `ml`. */
const inEachCoset: Method['search'] = ({ signals, ...rest }) =>
  signals.kind === 'lattice' && !signals.detector
    ? perCosetDetector({ ...rest, signals })
    : ml.search({ ...rest, signals });

export const perCoset: Method = {
  ...ml,
  name: 'per-coset',
  search: inEachCoset,
  open: inEachCoset,
};
