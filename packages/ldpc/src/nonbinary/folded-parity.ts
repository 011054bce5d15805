import type { GaloisField } from './field.js';
import type { NonbinaryCheck } from './matrix.js';

/** A node's views: one for each of up to three checks, and the last for shortening. */
export const VIEWS = 4;

/** A check, and the node that meets it without upsetting any check before it. */
export type Owner = readonly [check: number, node: number];

export interface FoldedParity {
  /** The nodes whose symbols are parity. */
  readonly parity: readonly number[];
  writeParity(word: Uint8Array): void;
}

/**
 * An encoder after Richardson and Urbanke ("Efficient Encoding of Low-Density Parity-Check Codes",
 * 2001). One sweep meets every check that has an owner. A few further nodes, the first of `spare`
 * that will do, are then moved so that a second sweep meets the other checks too. Gives nothing if
 * the checks are dependent.
 */
export function foldedParity(
  { size, products, inverses }: GaloisField,
  checks: readonly NonbinaryCheck[],
  owners: readonly Owner[],
  spare: readonly number[],
): FoldedParity | undefined {
  const times = (a: number, b: number): number => products[a * size + b];
  const factors = owners.map(([check, node]) => {
    const { symbols, coefficients } = checks[check];
    return inverses[coefficients[symbols.findIndex((k) => Math.floor(k / VIEWS) === node)]];
  });
  const owned = new Set(owners.map(([check]) => check));
  const open = [...checks.keys()].filter((check) => !owned.has(check));

  function sumOf(check: number, word: Uint8Array): number {
    const { symbols, coefficients } = checks[check];
    let sum = 0;
    for (let k = 0; k < symbols.length; k++) sum ^= times(coefficients[k], word[symbols[k]]);
    return sum;
  }
  function move(word: Uint8Array, node: number, change: number): void {
    for (let view = 0; view < VIEWS - 1; view++) word[node * VIEWS + view] ^= change;
  }
  /** Returns the sums of the open checks. */
  function sweep(word: Uint8Array): number[] {
    for (let j = 0; j < owners.length; j++) {
      move(word, owners[j][1], times(factors[j], sumOf(owners[j][0], word)));
    }
    return open.map((check) => sumOf(check, word));
  }

  // Gaussian elimination on rows of the open sums, followed by the moves of `closers` that give them.
  const closers: number[] = [];
  const rows: { readonly pivot: number; readonly row: number[] }[] = [];
  const reduce = (given: number[]): number[] =>
    rows.reduce(
      (rest, { pivot, row }) => rest.map((x, k) => x ^ times(rest[pivot], row[k])),
      given,
    );
  for (const node of spare) {
    const word = new Uint8Array(VIEWS * (owners.length + spare.length));
    move(word, node, 1);
    const row = reduce([...sweep(word), ...open.map((_, k) => Number(k === closers.length))]);
    const pivot = row.findIndex((x) => x !== 0);
    if (pivot >= open.length) continue;
    rows.push({ pivot, row: row.map((x) => times(x, inverses[row[pivot]])) });
    if (closers.push(node) < open.length) continue;
    return {
      parity: [...owners.map(([, owner]) => owner), ...closers],
      writeParity(word) {
        const moves = reduce([...sweep(word), ...open.map(() => 0)]);
        closers.forEach((closer, k) => move(word, closer, moves[open.length + k]));
        sweep(word);
      },
    };
  }
  return undefined;
}
