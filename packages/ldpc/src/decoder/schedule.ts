import type { ParityCheckMatrix } from '../matrix.js';

type Checks = ParityCheckMatrix['checks'];

/** Up to four checks of one degree that share no bit, and so can be updated side by side. */
export type Quad = readonly (readonly number[])[];

/** The checks of a matrix, in the order in which a round updates them. */
export interface Schedule {
  readonly columns: number;
  /** No two quads of a layer share a bit. */
  readonly layers: readonly (readonly Quad[])[];
}

export const LANES = 4;
/** How many unfilled quads a check may try. */
const MOST_OPEN = 8;
/** A layer takes no more quads, so that its work stays in the nearest cache. */
const MOST_QUADS = 8;

export function toSchedule(matrix: ParityCheckMatrix): Schedule {
  const layers: Quad[][] = [];
  const layerOf = new Int32Array(matrix.columns);
  for (const quad of toQuads(inOrder(matrix))) {
    const clashes = quad.some((check) => check.some((i) => layerOf[i] === layers.length));
    if (clashes || layers.at(-1)!.length === MOST_QUADS) layers.push([]);
    layers.at(-1)!.push(quad);
    for (const check of quad) for (const column of check) layerOf[column] = layers.length;
  }
  return { columns: matrix.columns, layers };
}

/**
 * A check says nothing while two of its bits are unknown. So those with the fewest punctured bits
 * go first, and the shortest among them. That saves 5G's codes up to an eighth of their rounds.
 */
function inOrder({ columns, checks, punctured = [] }: ParityCheckMatrix): Checks {
  if (punctured.length === 0) return checks;
  const isPunctured = new Uint8Array(columns);
  for (const column of punctured) isPunctured[column] = 1;
  return checks
    .map((check) => ({ check, unknown: check.reduce((sum, i) => sum + isPunctured[i], 0) }))
    .sort((a, b) => a.unknown - b.unknown || a.check.length - b.check.length)
    .map(({ check }) => check);
}

/** Groups the checks, and keeps close to their order. */
function toQuads(checks: Checks): Quad[] {
  const quads: Quad[] = [];
  const open: { checks: (readonly number[])[]; columns: Set<number> }[] = [];
  for (const check of checks) {
    if (check.length === 0) continue;
    let quad = open.find(
      ({ checks: [first], columns }) =>
        first.length === check.length && !check.some((column) => columns.has(column)),
    );
    if (!quad) {
      quad = { checks: [], columns: new Set() };
      quads.push(quad.checks);
      if (open.push(quad) > MOST_OPEN) open.shift();
    }
    for (const column of check) quad.columns.add(column);
    if (quad.checks.push(check) === LANES) open.splice(open.indexOf(quad), 1);
  }
  return quads;
}
