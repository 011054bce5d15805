import { InputError, LIMITS, requireFinite, requireInteger } from '@stc/core';
import type { SearchSpace, SphereDecoderOptions } from './contracts.js';

export const DEFAULT_NODE_BUDGET = 5_000_000;

/** Numbers that a batch may hold in its matrices and factors: one gibibyte. */
const MAX_CELLS = 2 ** 27;

/** Where a column goes in the tree: lower tiers are factored first, and so searched last. */
const TIER = { orthogonal: 0, ordinary: 1, constant: 2 } as const;

export interface Column {
  readonly values: readonly number[];
  readonly syndrome: number;
  /** The other column of a cross, or −1. */
  readonly partner: number;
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
}

export function toProblem(options: SphereDecoderOptions): Problem {
  const { space, rows, vectors = 1, span = vectors, nodeBudget = DEFAULT_NODE_BUDGET } = options;
  const columns = toColumns(space);
  const { labelBits = 0, checkBits = 0 } = space.cosets ?? {};
  requireInteger('The number of rows', rows, 1);
  requireInteger('The number of vectors', vectors, 1);
  requireInteger('The span', span, 1);
  requireInteger('The node budget', nodeBudget, 1, 2 ** 30);
  requireInteger('The number of label bits', labelBits, 0, Math.log2(LIMITS.labels));
  requireInteger('The number of check bits', checkBits, 0, 32 - labelBits);
  const matrices = Math.ceil(vectors / span);
  const n = columns.length;
  if (matrices * n * (rows + n + 8) + vectors * (rows + n) > MAX_CELLS) {
    throw new InputError(
      `${vectors} vectors and ${matrices} matrices of ${rows} by ${n} need more than 1 GiB. ` +
        'Use a shorter frame (--frame-length).',
    );
  }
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
  };
}

function toColumns({ alphabets, corners = [], cosets, orthogonal = [] }: SearchSpace): Column[] {
  requireInteger('The number of alphabets', alphabets.length, 1, 1024);
  if (cosets && cosets.syndromes.length !== alphabets.length) {
    throw new InputError(
      `There are ${alphabets.length} alphabets but ${cosets.syndromes.length} syndromes.`,
    );
  }
  const paired = corners.flatMap(({ columns }) => columns);
  paired.forEach((column) =>
    requireInteger('A column of a cross', column, 0, alphabets.length - 1),
  );
  if (new Set(paired).size < paired.length) {
    throw new InputError('A column can belong to one cross only.');
  }
  return alphabets.map((values, j) => {
    requireFinite(`Alphabet ${j}`, values);
    if (values.length === 0) throw new InputError(`Alphabet ${j} is empty.`);
    if (values.some((value, k) => k > 0 && value <= values[k - 1])) {
      throw new InputError(`Alphabet ${j} must be in rising order, without repeats.`);
    }
    const cross = corners.find(({ columns }) => columns.includes(j));
    if (cross) requireInteger('The width of a corner', cross.width, 0, (values.length - 1) >> 1);
    const usual = orthogonal.includes(j) ? TIER.orthogonal : TIER.ordinary;
    return {
      values,
      syndrome: (cosets?.syndromes[j] ?? 0) | 0,
      partner: cross ? cross.columns[0] + cross.columns[1] - j : -1,
      corner: cross?.width ?? 0,
      tier: values.length === 1 ? TIER.constant : usual,
    };
  });
}
