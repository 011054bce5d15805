import { qam4dRings, qam4dSubsets, type Qam4dPoint } from '@stc/4d-qam-ri';
import { expect, it } from 'vitest';
import paper from './fixtures/paper-tables.json' with { type: 'json' };

/** Names a point from its coordinates alone. The subsets are the cosets of 4Z², A holding (1, 1). */
function nameOf([x, y]: readonly number[]): string {
  const subset = { '1,1': 'A', '3,3': 'B', '1,3': 'C', '3,1': 'D' }[`${x & 3},${y & 3}`];
  return `${subset}${qam4dRings.findIndex((ring) => ring.some(([a, b]) => a === x && b === y))}`;
}

const spell = ({ points }: Qam4dPoint): string => points.map(nameOf).join('');

it('has rings of norms 2, 10, 10 and 18, and all 256 pairs of points', () => {
  const norms = qam4dRings.map((ring) => [...new Set(ring.map(([x, y]) => x * x + y * y))]);
  expect(norms).toEqual([[2], [10], [10], [18]]);
  expect(new Set(qam4dSubsets.flat().map(({ points }) => String(points))).size).toBe(256);
});

it("equals the paper's Table 1 but for its one misprint", () => {
  const differences = paper.table1.flatMap((row, r) => {
    const ours = qam4dSubsets[r >> 1]
      .slice(4 * (r & 1), 4 * (r & 1) + 4)
      .map(spell)
      .sort();
    return row
      .split(' ')
      .flatMap((entry, k) => (entry === ours[k] ? [] : [[r >> 1, entry, ours[k]]]));
  });
  expect(paper.table1).toHaveLength(64);
  expect(differences).toEqual([[22, 'B2A1', 'B3A1']]);
});

it("takes types from the paper's Table 4 and shells from its Table 5", () => {
  qam4dSubsets.forEach((subset, m) =>
    subset.forEach((point, member) => {
      const type = paper.table4[4 * (m % 4) + (member % 4)];
      const shell = paper.table5[2 * (m >> 2) + (member >> 2)];
      expect(spell(point)).toBe(type[0] + shell[0] + type[1] + shell[1]);
      expect([point.type, point.shell.join('')]).toEqual([type, shell]);
    }),
  );
});
