import type { Engine } from '@stc/core';
import { buildTwin, f32, i32, kernel, plainArrays, u8 } from '@stc/core/kernel';
import { code } from '../generated/nonbinary.js';
import type { GaloisField } from './field.js';
import type { NonbinaryCheck } from './matrix.js';
import type { Passing, PassingLayout, PassingMemory } from './memory.js';
import { plainPassing } from './plain-passing.js';

/** Checks on `nodes` groups of `group` symbols each. */
export interface CheckGraph {
  readonly field: GaloisField;
  readonly checks: readonly NonbinaryCheck[];
  readonly nodes: number;
  readonly group: number;
}

export interface ListRoom {
  /** The most entries in one list. */
  readonly capacity: number;
  /** The most entries in all lists together. */
  readonly entries: number;
}

const passingKernel = kernel<Passing>(code);

function layoutOf(
  { field, checks, nodes, group }: CheckGraph,
  { capacity, entries }: ListRoom,
): PassingLayout {
  const edges = checks
    .flatMap(({ symbols, coefficients }, check) =>
      symbols.map((symbol, k) => ({ symbol, check, coefficient: coefficients[k] })),
    )
    .sort((a, b) => a.symbol - b.symbol);
  const edgeNodes = edges.map(({ symbol }) => Math.floor(symbol / group));
  const nodeStarts = new Int32Array(nodes + 1);
  for (const node of edgeNodes) nodeStarts[node + 1]++;
  const stride = nodeStarts.reduce((most, count) => Math.max(most, count));
  for (let node = 0; node < nodes; node++) nodeStarts[node + 1] += nodeStarts[node];
  const rings = checks.map((): number[] => []);
  edges.forEach(({ check }, edge) => rings[check].push(edge));
  const nextInCheck = new Int32Array(edges.length);
  for (const ring of rings) ring.forEach((edge, k) => (nextInCheck[ring.at(k - 1)!] = edge));

  const width = Math.max(16, field.size);
  return {
    size: field.size,
    width,
    stride,
    products: u8(field.products),
    nodeStarts: i32(nodeStarts),
    edgeNodes: i32(edgeNodes),
    edgeChecks: i32(edges.map(({ check }) => check)),
    edgeShifts: i32(edges.map(({ symbol }) => (group - 1 - (symbol % group)) * field.bits)),
    edgeCoefficients: i32(edges.map(({ coefficient }) => coefficient)),
    nextInCheck: i32(nextInCheck),
    labels: i32(capacity),
    weights: f32(entries),
    terms: u8(entries * stride),
    starts: i32(nodes),
    counts: i32(nodes),
    omitted: f32(nodes),
    held: u8(checks.length),
    spectra: f32(edges.length * width),
    // The kernel also borrows a number of this for each edge of a check.
    beliefs: f32(rings.reduce((most, ring) => Math.max(most, ring.length), capacity)),
    totals: f32(nodes),
    incoming: f32(stride * width),
  };
}

export function openPassing(
  graph: CheckGraph,
  room: ListRoom,
  engine: Engine | undefined,
): { memory: PassingMemory; passing: Passing } {
  const layout = layoutOf(graph, room);
  return buildTwin(
    engine,
    () => {
      const { calls, arrays } = passingKernel.instantiate(layout);
      return { memory: { ...layout, ...arrays }, passing: calls };
    },
    () => {
      const memory = { ...layout, ...plainArrays(layout) };
      return { memory, passing: plainPassing(memory) };
    },
  );
}
