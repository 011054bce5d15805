import type { DetectorSetup, LatticeSignalSet, TableSignalSet } from '@stc/core';
import { channelEquations } from '../decode/normal-equations.js';
import { sphereDetector } from '../lattice/detector.js';
import { screened } from '../lattice/screen.js';
import { treeDemapper } from '../lattice/tree-demapper.js';
import { unknownsOf } from '../signals/unknowns.js';
import { closedForm } from '../soft/closed-form.js';
import { Candidates } from './candidates.js';
import type { Method, SearchSetup } from './contracts.js';
import { ownMethod } from './derive.js';
import { withWorkOf } from './measure.js';
import { perCosetDetector } from './per-coset.js';
import { tableDetector } from './table/index.js';
import { plainTableDetector } from './table/plain.js';

export const DEFAULT_NODE_BUDGET = 5_000_000;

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
    const { signals, work, nodeBudget } = setup;
    // Whoever counts or limits the nodes means whole tree searches, as in the papers.
    if (work || nodeBudget < DEFAULT_NODE_BUDGET) return treeDemapper(setup);
    const unknowns = unknownsOf({ ...signals, source: undefined });
    const closed = closedForm(unknowns, channelEquations(signals.inner, setup), setup);
    return screened(closed ?? treeDemapper(setup), setup);
  },
};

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
