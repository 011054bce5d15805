import { Cost } from '../differences/difference-class.js';
import type { PairGraph } from './pair-graph.js';

/** The edges that leave one node of the pair graph, the least score first. */
export interface SortedEdges {
  /** Each is `sentInput * trellis.inputs + otherInput`. */
  readonly pairs: Int32Array;
  readonly scores: Float64Array;
}

/** Edges that are kept. The rest are sorted again at each visit. */
const MOST_KEPT = 2 ** 23;

/** Lets a search stop at the first edge that is above its limit. */
export function edgeSorter(graph: Omit<PairGraph, 'edgesOf'>): PairGraph['edgesOf'] {
  const { trellis, differences, sentStates, sentInputs } = graph;
  const { states, inputs, label } = trellis;
  const known = new Map<number, SortedEdges>();
  const unsorted = new Float64Array(sentInputs * inputs);
  return (node) => {
    let edges = known.get(node);
    if (edges) return edges;
    const [sent, other] = [sentStates[Math.floor(node / states)], node % states];
    const order = new Int32Array(unsorted.length);
    for (let edge = 0; edge < order.length; edge++) {
      const from = label[sent * inputs + Math.floor(edge / inputs)];
      const to = label[other * inputs + (edge % inputs)];
      unsorted[edge] = differences.classOf(from, to).costs[Cost.score];
      order[edge] = edge;
    }
    order.sort((a, b) => unsorted[a] - unsorted[b] || a - b);
    edges = { pairs: order, scores: unsorted.slice().sort() };
    if (known.size * order.length < MOST_KEPT) known.set(node, edges);
    return edges;
  };
}
