import { createBitSearch } from '@stc/sphere-decoder/internal';
import type { Demapper } from '../detect/contracts.js';
import { cosetsOf } from '../signals/cosets.js';
import { labellingOf } from '../signals/labelling.js';
import { labelByLabel, type Weigher } from '../soft/label-by-label.js';
import { channelModel, type LatticeSetup } from './frame-sphere.js';

/** One tree search for each codeword and label. The channel is factored when it changes. */
export function treeDemapper(setup: LatticeSetup, model = channelModel(setup)): Demapper {
  const { signals, steps, engine, nodeBudget, work } = setup;
  const { constellations, partition } = signals;
  const { rows, span } = model;
  const { symbolPieces } = labellingOf(constellations, partition);
  const search = createBitSearch({
    alphabets: symbolPieces.map(({ values }) => ({ points: values })),
    cosets: partition && cosetsOf(partition),
    rows,
    nodeBudget,
    engine,
  });
  const { matrix, received, priors, low, high, llrs } = search;
  const matrices = new Float64Array(Math.ceil(steps / span) * matrix.length);
  const frame = { matrices, received: new Float64Array(steps * rows), prepare() {} };
  const nodes = new Float64Array(steps);
  let [prepared, aimed] = [-1, -1];

  function aimAt(step: number): void {
    const block = Math.floor(step / span);
    if (block !== prepared) {
      for (let i = 0; i < matrix.length; i++) {
        const at = block * matrix.length + i;
        const isTurned = model.complex && Math.floor(i / rows) % 2 === 1;
        matrix[i] = isTurned ? (i % 2 ? 1 : -1) * matrices[(at - rows) ^ 1] : matrices[at];
      }
      search.prepare();
      prepared = block;
    }
    for (let r = 0; r < rows; r++) received[r] = frame.received[step * rows + r];
    search.aim();
    aimed = step;
  }

  const weigher = {
    nodes: work ? nodes : undefined,
    limitHits: 0,
    receive(reception) {
      model.load(reception, frame);
      prepared = aimed = -1;
      nodes.fill(0);
      weigher.limitHits = 0;
    },
    weigh(step, label, bits) {
      if (step !== aimed) aimAt(step);
      priors.set(bits.priors);
      low.set(bits.low);
      high.set(bits.high);
      const metric = search.run(bits.n0, label);
      bits.llrs.set(llrs);
      nodes[step] += search.nodes;
      if (!search.isComplete) weigher.limitHits++;
      return metric;
    },
  } satisfies Weigher;
  return labelByLabel(weigher, setup);
}
