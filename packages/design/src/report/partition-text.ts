import type { PartitionSearch, RatedChain } from '../partition/search-partitions.js';
import { short } from './numbers.js';

function chainText({ determinants, levels }: RatedChain): string[] {
  return [
    '',
    `Least determinants of levels 0 to 4: ${determinants.map(short).join(', ')}`,
    'partition:',
    '  chain:',
    ...levels.map((level) => `    - [${level.map((vector) => `"${vector}"`).join(', ')}]`),
    `  levels: [0, ${levels.length}]`,
  ];
}

/** The chains of a search as text, each ready for a scheme's description. */
export function formatPartitions({ inner, exhaustive, chains }: PartitionSearch): string {
  const [{ unit, certainty, determinants }] = chains;
  return [
    exhaustive
      ? `${inner}: every chain was tried. No other beats these at any level without losing at another.`
      : `${inner}: the best chains of a seeded greedy search. Better ones may exist.`,
    determinants[0] > 0
      ? `Determinants are in units of the code's least, ${short(unit)}.`
      : 'The code lacks full rank, so its least determinant is 0, and the others are not scaled.',
    certainty === 'exact'
      ? 'They are exact over the differences of 16-QAM points.'
      : 'They cover only the shortest differences, so the true values may be lower.',
    ...chains.flatMap(chainText),
  ].join('\n');
}
