// Stored descriptions name a code by its degrees and seed. Any change to the choices made here, or
// to the order of the draws, changes those codes.
import { randomStream, type RandomStream } from '@stc/core';
import { below, growGraph, shuffled } from './construction.js';
import type { GaloisField } from './field.js';
import { foldedParity, VIEWS, type Owner } from './folded-parity.js';
import type { CheckGraph } from './passing.js';

export interface FoldedOptions {
  readonly field: GaloisField;
  /** The checks that each node enters, three at most. At least `checks` nodes enter two. */
  readonly degrees: readonly number[];
  readonly checks: number;
  /** So many of the checks are long ones, which share all nodes of degree 2 among them. */
  readonly longChecks: number;
  /** The last so many nodes of the message each get a further check: that their last view is 0. */
  readonly shortened: number;
  readonly seed: number;
}

/** A code whose words hold `group` symbols for each node. */
export interface GroupCode extends CheckGraph {
  /** 1 for each symbol that the message fills. The views of a symbol count as one. */
  readonly isMessage: Uint8Array;
  /** The orders in which rounds visit the nodes, in turn. */
  readonly schedules: readonly Int32Array[];
  /** Makes a word meet the checks, and leaves its message alone. */
  writeParity(word: Uint8Array): void;
}

/** The checks of each node, and the node that each check owns, in an order that suits an encoder. */
interface Edges {
  readonly checksOf: number[][];
  readonly owners: Owner[];
  readonly paths: number[][];
}

/**
 * Checks on fewer than three nodes only repeat a symbol, and repetitions serve best when they are
 * spread evenly (Kasai, Declercq, Poulliat and Sakaniwa, "Multiplicatively Repeated Nonbinary LDPC
 * Codes", 2011). So at low rates a smaller graph is grown, and each of its nodes becomes a path.
 */
function drawEdges(degrees: readonly number[], checks: number, random: RandomStream): Edges {
  const edges = degrees.reduce((sum, degree) => sum + degree);
  const repeats = Math.max(0, Math.min(3 * checks - edges, checks - Math.max(...degrees)));
  // Neighbours in the graph lie far apart in the frame, so that they do not fade together.
  const nodes = shuffled([...degrees.keys()], random);
  const spare = new Set(nodes.filter((node) => degrees[node] === 2).slice(0, repeats));
  const paths = nodes.filter((node) => !spare.has(node)).map((node) => [node]);
  const grown = growGraph(
    paths.map(([node]) => degrees[node]),
    checks - repeats,
    1,
    random,
  );
  const checksOf = degrees.map((): number[] => []);
  paths.forEach(([node], k) => checksOf[node].push(...grown.checksOf[k]));
  const joints = paths.map((): number[] => []);
  [...spare].forEach((node, j) => {
    const [k, check] = [j % paths.length, checks - repeats + j];
    const before = checksOf[paths[k].at(-1)!];
    checksOf[node].push(check, before.pop()!);
    before.push(check);
    paths[k].push(node);
    joints[k].push(check);
  });
  const along = (k: number): Owner[] => joints[k].map((c, j) => [c, paths[k][j + 1]]);
  const owned = new Set(grown.owned);
  const owners = [
    ...[...paths.keys()].filter((k) => !owned.has(k)).flatMap(along),
    ...grown.owned.flatMap((k, check): Owner[] => [[check, paths[k][0]], ...along(k)]),
  ];
  return { checksOf, owners, paths };
}

/**
 * A code with one symbol in each node, of which each check has a view of its own. A view is the
 * symbol plus something that the caller knows, such as a function of further bits. `writeParity`
 * takes the views for any value of the parity symbols, and moves those of a node together.
 */
export function foldedCode(options: FoldedOptions): GroupCode {
  const { field, degrees, longChecks, shortened, seed } = options;
  const random = randomStream(seed, 'plain');
  const { checksOf, owners, paths } = drawEdges(degrees, options.checks - longChecks, random);
  const order = paths.flat();
  const guarded = longChecks > 0 ? order.filter((node) => degrees[node] === 2) : [];
  guarded.forEach((node, k) => checksOf[node].push(owners.length + (k % longChecks)));
  // The last owner would close a ring, and so upset the first check again.
  const swept = owners.slice(0, -1);
  const taken = new Set(swept.map(([, node]) => node));
  const spare = order.filter((node) => !taken.has(node));
  for (;;) {
    const checks = Array.from({ length: options.checks }, () => ({
      symbols: [] as number[],
      coefficients: [] as number[],
    }));
    checksOf.forEach((own, node) =>
      own.forEach((check, view) => {
        checks[check].symbols.push(node * VIEWS + view);
        checks[check].coefficients.push(1 + below(random, field.size - 1));
      }),
    );
    const encoder = foldedParity(field, [...checks], swept, spare);
    if (!encoder) continue;
    const isMessage = new Uint8Array(degrees.length).fill(1);
    for (const node of encoder.parity) isMessage[node] = 0;
    const message = [...isMessage.keys()].filter((node) => isMessage[node]);
    for (const node of message.slice(message.length - shortened)) {
      checks.push({ symbols: [(node + 1) * VIEWS - 1], coefficients: [1] });
    }
    // News crosses a whole path in one round, if it is visited in the right direction.
    const back = paths.flatMap((path) => path.toReversed());
    return {
      field,
      checks,
      nodes: degrees.length,
      group: VIEWS,
      isMessage,
      schedules: [Int32Array.from(order), Int32Array.from(back)],
      writeParity: encoder.writeParity,
    };
  }
}
