import type { Proposal } from './proposal.js';

/** A failed frame of the pilot run. */
export interface WeightedFailure {
  readonly weight: number;
  /** Its squared row norms, over their means. */
  readonly scales: readonly number[];
}

const DEFENSIVE_SHARE = 0.1;
const MOST_COMPONENTS = 64;

/**
 * Each failure also lends weight to better channels than its own. Those seldom fail, so a pilot
 * run sees too few of them, yet each such failure would weigh much. They also decode quickly.
 */
const SPREADS: readonly { share: number; all: number; tilt: number }[] = [
  { share: 0.4, all: 1, tilt: 1 },
  { share: 0.3, all: 2, tilt: 1 },
  { share: 0.2, all: 1, tilt: 4 },
  { share: 0.1, all: 1, tilt: 16 },
];

/** A kernel estimate of where the failures lie, with scales rounded to powers of two. */
export function fitProposal(failures: readonly WeightedFailure[]): Proposal {
  const rows = failures[0].scales.length;
  const cells = new Map<string, Proposal[number]>();
  for (const failure of failures) {
    for (const { share, all, tilt } of SPREADS) {
      const scales = failure.scales.map((scale, row) => {
        const stretched = scale * all * (row === 0 ? tilt : 1);
        return Math.min(1, 2 ** Math.round(Math.log2(stretched)));
      });
      const cell = cells.get(String(scales)) ?? { share: 0, scales };
      cell.share += share * failure.weight;
      cells.set(String(scales), cell);
    }
  }
  const kept = [...cells.values()].sort((a, b) => b.share - a.share).slice(0, MOST_COMPONENTS);
  const total = kept.reduce((sum, { share }) => sum + share, 0);
  return [
    ...kept.map(({ share, scales }) => ({
      share: ((1 - DEFENSIVE_SHARE) * share) / total,
      scales,
    })),
    { share: DEFENSIVE_SHARE, scales: Array(rows).fill(1) },
  ];
}
