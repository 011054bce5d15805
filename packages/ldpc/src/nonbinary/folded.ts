// Stored descriptions name a code by its degrees and seed. Any change to the choices made here, or
// to the order of the draws, changes those codes.
import { randomStream, type RandomStream } from '@stc/core';
import { below, growGraph, shuffled } from './construction.js';
import type { GaloisField } from './field.js';
import type { CheckGraph } from './passing.js';

/** A node's views: one for each of up to three checks, and the last for shortening. */
export const VIEWS = 4;

export interface FoldedOptions {
  readonly field: GaloisField;
  /** The checks that each node enters, three at most. At least `checks` nodes enter two. */
  readonly degrees: readonly number[];
  readonly checks: number;
  /** Adds a check that the last view of one node of the message is 0. */
  readonly isShortened: boolean;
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
  readonly owners: (readonly [check: number, node: number])[];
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
  const along = (k: number): Edges['owners'] => joints[k].map((c, j) => [c, paths[k][j + 1]]);
  const owned = new Set(grown.owned);
  const owners = [
    ...[...paths.keys()].filter((k) => !owned.has(k)).flatMap(along),
    ...grown.owned.flatMap((k, check): Edges['owners'] => [[check, paths[k][0]], ...along(k)]),
  ];
  return { checksOf, owners, paths };
}

/**
 * A code with one symbol in each node, of which each check has a view of its own. A view is the
 * symbol plus something that the caller knows, such as a function of further bits. `writeParity`
 * takes the views for any value of the parity symbols, and moves those of a node together.
 */
export function foldedCode(options: FoldedOptions): GroupCode {
  const { field, degrees, isShortened, seed } = options;
  const { size, products, inverses } = field;
  const random = randomStream(seed, 'plain');
  const { checksOf, owners, paths } = drawEdges(degrees, options.checks, random);
  const checks = owners.map(() => ({ symbols: [] as number[], coefficients: [] as number[] }));
  checksOf.forEach((own, node) =>
    own.forEach((check, view) => {
      checks[check].symbols.push(node * VIEWS + view);
      checks[check].coefficients.push(1 + below(random, size - 1));
    }),
  );
  const placeOf = (check: number, node: number): number =>
    checks[check].symbols.indexOf(node * VIEWS + checksOf[node].indexOf(check));
  const places = owners.map(([check, node]) => placeOf(check, node));

  function sumOf(check: number, word: Uint8Array): number {
    const { symbols, coefficients } = checks[check];
    let sum = 0;
    for (let k = 0; k < symbols.length; k++)
      sum ^= products[coefficients[k] * size + word[symbols[k]]];
    return sum;
  }
  function move(word: Uint8Array, node: number, change: number): void {
    for (let view = 0; view < VIEWS - 1; view++) word[node * VIEWS + view] ^= change;
  }
  /** Meets each check in turn. The last node upsets check 0 again, and this returns by how much. */
  function sweep(word: Uint8Array): number {
    for (let j = 0; j < owners.length; j++) {
      const [check, node] = owners[j];
      const row = inverses[checks[check].coefficients[places[j]]] * size;
      move(word, node, products[row + sumOf(check, word)]);
    }
    return sumOf(0, word);
  }
  const last = owners.at(-1)![1];
  /** What a sweep leaves in check 0 when the last node has been moved by 1. */
  function response(): number {
    const word = new Uint8Array(degrees.length * VIEWS);
    move(word, last, 1);
    return sweep(word);
  }
  // No response would make the code singular. Any other coefficient in the ring gives one.
  const { coefficients } = checks[0];
  const at = placeOf(0, last);
  if (response() === 0) coefficients[at] = 1 + (coefficients[at] % (size - 1));
  const factor = inverses[response()] * size;
  const before = new Uint8Array(VIEWS);

  const isMessage = new Uint8Array(degrees.length).fill(1);
  for (const [, node] of owners) isMessage[node] = 0;
  const shortening = { symbols: [(isMessage.lastIndexOf(1) + 1) * VIEWS - 1], coefficients: [1] };
  return {
    field,
    checks: isShortened ? [...checks, shortening] : checks,
    nodes: degrees.length,
    group: VIEWS,
    isMessage,
    // News crosses a whole path in one round, if it is visited in the right direction.
    schedules: [paths.flat(), paths.flatMap((path) => path.toReversed())].map((order) =>
      Int32Array.from(order),
    ),
    writeParity(word) {
      before.set(word.subarray(last * VIEWS, (last + 1) * VIEWS));
      const left = sweep(word);
      word.set(before, last * VIEWS);
      move(word, last, products[factor + left]);
      sweep(word);
    },
  };
}
