import type { DetectorSetup, OpenDetector } from '@stc/core';
import {
  compile,
  designNoise,
  frontEnd,
  KBest,
  momentsOf,
  Port,
  SoftCancellation,
} from '@stc/sphere-decoder/internal';
import { channelEquations } from '../decode/normal-equations.js';
import { realModel } from '../decode/real-model.js';
import { searchSpace } from '../decode/search-space.js';
import { readMember } from '../lattice/members.js';
import { asLattice } from '../signals/inner-signals.js';
import { labellingOf } from '../signals/labelling.js';
import { unknownsOf } from '../signals/unknowns.js';
import type { Method } from './contracts.js';
import { derive } from './derive.js';
import { ml } from './exact.js';
import { onGrids, statedNoise } from './linear.js';
import { listedTree } from './listed-tree.js';

/** A breadth-first search that keeps `k` paths. Its survivors are its list. */
export function kBest(k?: number): Method {
  const name = k === undefined ? 'k-best' : `k-best:${k}`;
  return onTree(name, (setup) => {
    const { receive, list, nodes } = cancelling(setup, k);
    return { receive, list, nodes };
  });
}

/** Successive cancellation: of hard decisions for `detect`, and of expected values for `estimate`. */
export const sic = onTree('sic', (setup) => {
  const { receive, detect, estimate, list, nodes } = cancelling(setup, 1);
  if (!estimate) return { receive, list, nodes };
  // Its estimates are those of the grids' coordinates, which a set with a source does not show.
  return { receive, detect, estimate: setup.signals.source ? undefined : estimate, nodes };
});

/** A lone symbol without a grid has no tree, and nothing to cancel: all its points are measured. */
function onTree(name: string, open: Method['open']): Method {
  const method = derive(name, open);
  const pick = ({ signals }: DetectorSetup): Method =>
    unknownsOf(signals).inner.symbols === 1 && !asLattice(signals) ? ml : method;
  return {
    name,
    open: (setup) => pick(setup).open(setup),
    search: (setup) => pick(setup).search(onGrids(setup)),
    lister: (setup) => pick(setup).lister(onGrids(setup)),
    demapper: (setup) => pick(setup).demapper(onGrids(setup)),
  };
}

function cancelling(setup: DetectorSetup, k?: number): OpenDetector {
  const { signals, steps, rx, coherence, engine, work } = onGrids(setup);
  if (signals.kind === 'table') return listedTree({ ...setup, signals }, k);
  const space = searchSpace(signals);
  const search = new KBest(space, k);
  const soft = new SoftCancellation(space);
  const moments = momentsOf(space);
  const n = moments.length;
  const { span } = realModel(signals.inner, rx, coherence, steps);
  const equations = channelEquations(signals.inner, setup);
  const noise = new Port(steps, 1, () => 0);
  const filters = new Port(steps, 1 + n + n * n, (step) => Math.floor(step / span));
  const solved = new Port(steps, n);
  const design = designNoise(equations.gram, moments, noise.read(1)[0]);
  const front = frontEnd(equations.gram, moments, design);
  const filter = compile(
    [
      ...[design, ...front.loads, ...front.covariance.flat()].map((value, at) =>
        filters.write(value, at),
      ),
      ...front.solve(equations.matched).map((value, j) => solved.write(value, j)),
    ],
    engine,
  );

  const labelling = labellingOf(signals.constellations, signals.partition);
  const found = { points: new Int32Array(n), syndromes: new Int32Array(1) };
  const own = new Int32Array(signals.memberFields.length);
  const nodes = work ? new Float64Array(steps) : undefined;
  const energy = signals.energyOf(0);
  /** The filter that each of the two holds. */
  const prepared = new Map<KBest | SoftCancellation, number>();

  /** Gives a part the filter of a step, and returns that step's estimates. */
  function aim(part: KBest | SoftCancellation, step: number): Float64Array {
    const at = filters.offsets[step] + 1;
    if (at !== prepared.get(part)) {
      const loads = filters.data.subarray(at, at + n);
      part.prepare({ loads, covariance: filters.data.subarray(at + n, at + n + n * n) });
      prepared.set(part, at);
    }
    return solved.data.subarray(step * n, (step + 1) * n);
  }

  function run(step: number, label: number): number {
    const count = search.run(aim(search, step), label, signals.labels - 1);
    if (nodes) nodes[step] += search.nodes;
    return count;
  }

  function memberOf(path: number, member: Int32Array): Int32Array {
    search.trace(path, found.points);
    found.syndromes[0] = search.syndromes[path];
    readMember(labelling, found, 0, member, 0);
    return member;
  }

  return {
    nodes,
    receive(reception) {
      noise.data[0] = statedNoise(reception, energy) ?? 0;
      equations.receive(reception);
      filter();
      prepared.clear();
      nodes?.fill(0);
    },
    list(step, label, add) {
      const count = run(step, label);
      for (let path = 0; path < count; path++) add(memberOf(path, own), search.metrics[path]);
    },
    detect(step, label, member) {
      const count = run(step, label);
      memberOf(0, member);
      return count > 0 ? search.metrics[0] : Infinity;
    },
    estimate(step, means, variances) {
      soft.run(aim(soft, step), filters.data[filters.offsets[step]], means, variances);
    },
  };
}
