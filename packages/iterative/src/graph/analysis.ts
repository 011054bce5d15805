import { InputError, type Transceiver } from '@stc/core';
import { Elimination } from '@stc/core/internal';
import { frameCode, type FrameCode } from './code.js';
import { graphFraming } from './framing.js';
import { isGraphCoded } from './graph-coded.js';
import { graphSignals } from './signals.js';

/** How many nodes have each degree. */
export type DegreeCounts = Readonly<Record<number, number>>;

/** The Tanner graph of one frame, whose variable nodes are the codewords. */
export interface CheckGraph {
  readonly name: string;
  readonly columns: number;
  /** The codewords in each check. */
  readonly checks: readonly (readonly number[])[];
  /** A shortest cycle, as codewords and checks in turn. It is empty if there is none. */
  readonly cycle: readonly number[];
}

/** What a graph code is made of, at its frame length. */
export interface GraphAnalysis {
  readonly scheme: string;
  readonly tx: number;
  readonly bpcu: number;
  readonly trueRate: number;
  readonly frameLength: number;
  readonly payloadBits: number;
  readonly codewords: number;
  /** The bits of one codeword: those that are frozen, those of its label, and those that checks take. */
  readonly frozenBits: number;
  readonly labelBits: number;
  readonly redundancy: number;
  readonly fieldSize: number;
  readonly checks: number;
  readonly edges: number;
  readonly codewordDegrees: DegreeCounts;
  readonly checkDegrees: DegreeCounts;
  /** The edges of a shortest cycle. Absent if there is none. */
  readonly girth?: number;
  /** The bits in the labels of a frame that enter no check. */
  readonly unprotectedBits: number;
  /**
   * The most bits of one label that its checks cannot tell apart. Unless bits are unprotected, such
   * labels differ in several bits at once, and belong to distant points.
   */
  readonly ambiguousBits: number;
}

function codeOf(transceiver: Transceiver): FrameCode & { readonly frozenBits: number } {
  if (!isGraphCoded(transceiver)) throw new InputError(`${transceiver?.name} is no graph code.`);
  const { parts } = transceiver;
  return {
    ...frameCode(parts, graphSignals(parts), parts.frameLength),
    frozenBits: parts.frozenBits,
  };
}

/** Breadth-first from every codeword, never deeper than a shorter cycle could lie. */
function shortestCycle(columns: number, checks: CheckGraph['checks']): number[] {
  const neighbours = [...Array.from({ length: columns }, (): number[] => []), ...checks];
  checks.forEach((own, check) =>
    own.forEach((node) => (neighbours[node] as number[]).push(columns + check)),
  );
  let best: number[] = [];
  for (let root = 0; root < columns; root++) {
    const paths = new Map([[root, [root]]]);
    for (const [node, path] of paths) {
      if (best.length > 0 && 2 * path.length >= best.length) break;
      for (const next of neighbours[node]) {
        const other = paths.get(next);
        if (!other) paths.set(next, [...path, next]);
        else if (other.length > path.length && other[1] !== path[1])
          best = [...path, ...other.slice(1).reverse()];
      }
    }
  }
  return best.map((node) => (node < columns ? node : node - columns));
}

function graphOf(name: string, { code }: FrameCode): CheckGraph {
  const checks = code.checks.map(({ symbols }) => symbols.map((k) => Math.floor(k / code.group)));
  return { name, columns: code.nodes, checks, cycle: shortestCycle(code.nodes, checks) };
}

/** The graph of a graph code, as `checkGraphToSvg` of @stc/plot draws it. */
export function checkGraph(transceiver: Transceiver): CheckGraph {
  return graphOf(transceiver?.name, codeOf(transceiver));
}

function tally(degrees: readonly number[]): DegreeCounts {
  const counts: Record<number, number> = {};
  for (const degree of degrees) counts[degree] = (counts[degree] ?? 0) + 1;
  return counts;
}

/**
 * The sizes, degrees and girth of a graph code, and what its checks leave unprotected.
 * @example
 * analyzeGraph(buildTransceiver('graph-4x4-8bpcu')).girth;
 */
export function analyzeGraph(transceiver: Transceiver): GraphAnalysis {
  const frame = codeOf(transceiver);
  const { name, tx, bpcu, frameLength } = transceiver;
  const { code, labels } = frame;
  const { field, group, nodes } = code;
  const { checks, cycle } = graphOf(name, frame);
  const [degrees, seen] = [new Array<number>(nodes).fill(0), new Array<number>(nodes).fill(0)];
  for (const symbol of code.checks.flatMap(({ symbols }) => symbols)) {
    const node = Math.floor(symbol / group);
    degrees[node]++;
    seen[node] |= (field.size - 1) << ((group - 1 - (symbol % group)) * field.bits);
  }
  const views = labels.fields.flatMap((width, k) =>
    Array.from({ length: width }, (_, bit) => labels.viewsOfLabel.share(1 << bit, k, 0)),
  );
  const unseen = (mask: number): number => views.filter((view) => (view & mask) === 0).length;
  const ambiguous = (mask: number): number => {
    const span = new Elimination();
    return views.filter((view) => !span.add(view & mask)).length;
  };
  const payloadBits = graphFraming(frame).bitOffsets[nodes];
  return {
    scheme: name,
    tx,
    bpcu,
    trueRate: payloadBits / frameLength,
    frameLength,
    payloadBits,
    codewords: nodes,
    frozenBits: frame.frozenBits,
    labelBits: views.length,
    redundancy: views.length - payloadBits / nodes,
    fieldSize: field.size,
    checks: checks.length,
    edges: checks.flat().length,
    codewordDegrees: tally(degrees),
    checkDegrees: tally(checks.map(({ length }) => length)),
    girth: cycle.length || undefined,
    unprotectedBits: seen.reduce((sum, mask) => sum + unseen(mask), 0),
    ambiguousBits: Math.max(...[...new Set(seen)].map(ambiguous)),
  };
}
