import { InputError, LIMITS } from '@stc/core';
import { requireFinite, requireInteger } from '@stc/core/internal';
import type { Outline, SearchSpace, SphereDecoderOptions } from './contracts.js';
import { outlinesOf } from './outlines.js';

export const DEFAULT_NODE_BUDGET = 5_000_000;

/** Numbers that a batch may hold in its matrices and factors: one gibibyte. */
const MAX_CELLS = 2 ** 27;

/** A matrix that serves this many vectors repays the better order of a real factorisation. */
const SHARED_SPAN = 8;

/** Where a column goes in the tree: lower tiers are factored first, and so searched last. */
const TIER = { orthogonal: 0, ordinary: 1, constant: 2 } as const;

export interface Column {
  readonly values: readonly number[];
  readonly syndrome: number;
  /** The other column of an outline, or −1. */
  readonly partner: number;
  /** For each index of the partner, the first and last index of this column. */
  readonly ranges: Outline['ranges'];
  readonly corner: number;
  readonly tier: number;
}

/** Checked options, in the form that both engines read. */
export interface Problem {
  readonly columns: readonly Column[];
  readonly rows: number;
  readonly vectors: number;
  readonly span: number;
  readonly matrices: number;
  readonly labels: number;
  readonly checkMask: number;
  readonly nodeBudget: number;
  readonly listCapacity: number;
  readonly work: boolean;
  readonly isComplex: boolean;
  /**
   * False where the caller counts or limits the nodes. Trees are then real, and every search is
   * depth-first.
   */
  readonly mayReorder: boolean;
  /** Whether matrices are factored in complex arithmetic. */
  readonly isPaired: boolean;
}

export function toProblem(options: SphereDecoderOptions): Problem {
  const { space, rows, vectors = 1, span = vectors, nodeBudget = DEFAULT_NODE_BUDGET } = options;
  const { listCapacity = 1024, work = false, complex: isComplex = false } = options;
  const columns = toColumns(space);
  const { labelBits = 0, checkBits = 0 } = space.cosets ?? {};
  requireInteger('The number of rows', rows, 1);
  requireInteger('The number of vectors', vectors, 1);
  requireInteger('The span', span, 1);
  requireInteger('The node budget', nodeBudget, 1, 2 ** 30);
  requireInteger('`listCapacity`', listCapacity, 2, 2 ** 20);
  requireInteger('The number of label bits', labelBits, 0, Math.log2(LIMITS.labels));
  requireInteger('The number of check bits', checkBits, 0, 32 - labelBits);
  const matrices = Math.ceil(vectors / span);
  const n = columns.length;
  if (matrices * n * (rows + n + 8) + vectors * (rows + n) + listCapacity * n > MAX_CELLS) {
    throw new InputError(
      `${vectors} vectors and ${matrices} matrices of ${rows} by ${n} need more than 1 GiB. ` +
        'Use a shorter frame (`frameLength`).',
    );
  }
  if (isComplex && (rows % 2 || n % 2)) {
    throw new InputError(
      `\`complex\` needs even numbers of rows and columns, not ${rows} and ${n}.`,
    );
  }
  const mayReorder = !work && nodeBudget >= DEFAULT_NODE_BUDGET;
  const checkMask = ((2 ** checkBits - 1) * 2 ** labelBits) | 0;
  const labels = 2 ** labelBits;
  return {
    columns,
    rows,
    vectors,
    span: Math.min(span, vectors),
    matrices,
    labels,
    checkMask,
    nodeBudget,
    listCapacity,
    work,
    isComplex,
    mayReorder,
    isPaired:
      isComplex && mayReorder && span < SHARED_SPAN && rows >= n && columns.every(suitsPairs),
  };
}

/** A pair of columns moves through the tree as one, and keeps its scale. */
const suitsPairs = ({ values, tier, partner }: Column, j: number): boolean =>
  tier === TIER.ordinary && values[1] - values[0] === 1 && (partner < 0 || partner === (j ^ 1));

/** Gives back the number of a vector, if the batch has it. */
export function requireVector({ vectors }: Problem, vector: number): number {
  if (vector >>> 0 !== vector || vector >= vectors)
    requireInteger('The vector', vector, 0, vectors - 1);
  return vector;
}

function toColumns(space: SearchSpace): Column[] {
  const { alphabets, corners = [], cosets, orthogonal = [] } = space;
  requireInteger('The number of alphabets', alphabets.length, 1, 1024);
  if (cosets && cosets.syndromes.length !== alphabets.length) {
    throw new InputError(
      `There are ${alphabets.length} alphabets but ${cosets.syndromes.length} syndromes.`,
    );
  }
  alphabets.forEach((values, j) => {
    requireFinite(`Alphabet ${j}`, values);
    if (values.length === 0) throw new InputError(`Alphabet ${j} is empty.`);
    if (values.some((value, k) => k > 0 && value <= values[k - 1])) {
      throw new InputError(`Alphabet ${j} must be in rising order, without repeats.`);
    }
  });
  const outlines = outlinesOf(space);
  return alphabets.map((values, j) => {
    const outline = outlines.find(({ columns }) => columns[1] === j);
    const usual = orthogonal.includes(j) ? TIER.orthogonal : TIER.ordinary;
    return {
      values,
      syndrome: (cosets?.syndromes[j] ?? 0) | 0,
      partner: outline?.columns[0] ?? -1,
      ranges: outline?.ranges ?? [],
      corner: corners.find(({ columns }) => columns.includes(j))?.width ?? 0,
      tier: values.length === 1 ? TIER.constant : usual,
    };
  });
}
