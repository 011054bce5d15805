import { BitSearch, DEFAULT_NODE_BUDGET } from '@stc/sphere-decoder/internal';
import type { Demapper } from '../detect/contracts.js';
import { cosetsOf } from '../signals/cosets.js';
import { labellingOf } from '../signals/labelling.js';
import { labelByLabel } from '../soft/label-by-label.js';
import { sphereDetector } from './detector.js';
import type { FrameModel, LatticeSetup } from './frame-sphere.js';

/** One tree search for each codeword and label that matters. */
export function treeDemapper(setup: LatticeSetup, model?: FrameModel): Demapper {
  const { signals, steps, engine, nodeBudget, work } = setup;
  const { constellations, partition } = signals;
  const hard = sphereDetector(setup, model);
  const search = new BitSearch({
    alphabets: labellingOf(constellations, partition).symbolPieces.map(({ values }) => ({
      points: values,
    })),
    cosets: partition && cosetsOf(partition),
    nodeBudget,
    engine,
  });
  const nodes = new Float64Array(steps);
  let [aimed, limitHits] = [-1, 0];
  return labelByLabel(
    {
      bits: search,
      search: countsNodes(setup) ? undefined : hard,
      nodes: work ? nodes : undefined,
      get limitHits() {
        return limitHits + hard.limitHits!;
      },
      receive(reception) {
        hard.receive(reception);
        [aimed, limitHits] = [-1, 0];
        nodes.fill(0);
      },
      weigh(step, label, n0) {
        if (step !== aimed) search.aim(hard.treeOf!((aimed = step)));
        const metric = search.run(n0, label);
        nodes[step] += search.nodes;
        if (!search.isComplete) limitHits++;
        return metric;
      },
    },
    setup,
  );
}

/** Whoever counts or limits the nodes means whole tree searches, as in the papers. */
export const countsNodes = ({ work, nodeBudget }: LatticeSetup): boolean =>
  work === true || nodeBudget < DEFAULT_NODE_BUDGET;
