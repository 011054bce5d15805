import type { LatticeSignalSet } from '@stc/core';
import { element, group, type Child } from '../svg/markup.js';
import { FAINT, GREY, INK } from '../svg/pens.js';
import { line, type Position } from '../svg/shapes.js';
import { counted, numeral, subscript, text, textWidth } from '../svg/text.js';
import type { Drawing } from './drawing.js';
import { levelsOf, type Level } from './levels.js';

const [ROW, TOP, NODE_HEIGHT] = [66, 42, 20];

/** The tree of cosets, opened along the zero coset, beside a table of its levels. */
export function drawPartitionTree(signals: LatticeSignalSet): Drawing {
  const { whole, levels, unit, isExact } = levelsOf(signals);
  const rows = whole ? [whole, ...levels] : levels;
  const depth = levels.length - 1;
  const ways = 2 ** levels[0].vectors.length;
  const node = Math.max(34, textWidth('0'.repeat(depth), 11) + 14);
  const pitch = node + 12;
  // Each fan hangs evenly under its parent, so a tree leans left; a deep one hangs straight down.
  const lean = depth <= 4 ? ((ways - 1) / 2) * pitch : 0;
  const place = (level: number, child: number): Position => [
    node / 2 + (depth - level) * lean + child * pitch,
    TOP + (level + (whole ? 1 : 0)) * ROW,
  ];
  const box = ([x, y]: Position, name: string, isOpen: boolean): Child => [
    element('rect', {
      x: x - node / 2,
      y: y - NODE_HEIGHT / 2,
      width: node,
      height: NODE_HEIGHT,
      rx: 5,
      fill: isOpen ? '#dcebf5' : '#fff',
      stroke: INK,
      'stroke-width': isOpen ? 1.2 : 0.8,
    }),
    text(x, y, name, { anchor: 'middle', size: 11 }),
  ];
  const edge = ([x, y]: Position, [toX, toY]: Position, dash?: string): Child =>
    line([x, y + NODE_HEIGHT / 2], [toX, toY - NODE_HEIGHT / 2], {
      stroke: INK,
      'stroke-width': 0.9,
      'stroke-dasharray': dash,
    });
  const children = Array.from({ length: ways }, (_, child) => child);
  const stubs = ([x, y]: Position): Child =>
    group(
      { stroke: GREY, 'stroke-width': 0.7 },
      children.map((child) =>
        line([x, y + NODE_HEIGHT / 2], [x + (child - (ways - 1) / 2) * 6, y + NODE_HEIGHT / 2 + 8]),
      ),
    );

  const root = place(0, 0);
  const tree = [
    whole && [edge([root[0], TOP], root, '3 3'), box([root[0], TOP], whole.lattice, false)],
    box(root, 'all', true),
    levels.slice(1).map((_, above) =>
      children.map((child) => {
        const here = place(above + 1, child);
        return [
          edge(place(above, 0), here),
          child > 0 && above + 1 < depth && stubs(here),
          box(here, `${'0'.repeat(above)}${child}`, child === 0),
        ];
      }),
    ),
  ];

  const table = levelTable(
    rows,
    whole ? 1 : 0,
    ways,
    place(Math.min(depth, 1), ways - 1)[0] + node / 2 + 30,
  );
  const caption = [
    depth === 0 &&
      (whole
        ? 'The scheme uses one sublattice, and does not split it.'
        : 'The scheme uses the whole lattice, and does not split it.'),
    depth > 0 &&
      `Each level splits a coset into ${counted(ways, 'part')}. The bits of a digit choose which of the vectors h to add, mod 2, with h₁ for the top bit.`,
    rows.some((row) => row.lattice.includes('(')) && '(n,\u00a0k,\u00a0d) is a binary code.',
    `The determinant is the least det(${signals.uses < signals.tx ? 'XᴴX' : 'XXᴴ'}) over differences within a coset${levels.at(-1)?.determinant ? `, and δ\u00a0=\u00a0${fraction(unit)}` : ''}.`,
    !isExact && 'Only short differences were tried, so the true values may be lower.',
  ]
    .filter(Boolean)
    .join(' ');
  return {
    width: table.right,
    height: TOP + (rows.length - 1) * ROW + NODE_HEIGHT,
    content: [table.content(isExact), tree],
    caption,
  };
}

/** 0.2 as 1/5. */
function fraction(value: number): string {
  const inverse = 1 / value;
  return value < 1 && Math.abs(inverse - Math.round(inverse)) < 1e-6 * inverse
    ? `1/${Math.round(inverse)}`
    : numeral(value);
}

function levelTable(
  rows: readonly Level[],
  first: number,
  ways: number,
  left: number,
): { right: number; content(isExact: boolean): Child } {
  const vectorTexts = rows.map(({ vectors }) =>
    vectors.map((vector, i) => `h${subscript(i + 1)} = ${vector.join('')}`),
  );
  const width = Math.max(
    50,
    ...rows.map((row) => textWidth(row.lattice)),
    ...vectorTexts.flat().map((one) => textWidth(one, 10)),
  );
  const [lattice, cosets, determinant] = [left + width / 2, left + width + 40, left + width + 116];
  const heading = (x: number, name: string): Child =>
    text(x, 10, name, { anchor: 'middle', size: 11, fill: GREY });
  const right = determinant + 42;
  const content = (isExact: boolean): Child => [
    heading(lattice, 'lattice'),
    heading(cosets, 'cosets'),
    heading(determinant, 'determinant'),
    rows.map((row, i) => {
      const y = TOP + i * ROW;
      const value =
        row.determinant === 0
          ? '0'
          : `${isExact ? '' : '≤ '}${row.determinant === 1 ? '' : numeral(row.determinant)}δ`;
      return [
        element('rect', {
          x: left - 10,
          y: y - 12,
          width: right - left + 10,
          height: 24,
          rx: 3,
          fill: FAINT,
        }),
        text(lattice, y, row.lattice, { anchor: 'middle' }),
        i >= first && text(cosets, y, String(ways ** (i - first)), { anchor: 'middle' }),
        text(determinant, y, value, { anchor: 'middle', bold: true }),
        vectorTexts[i].map((one, k, all) =>
          text(lattice, y + ROW / 2 + 14 * (k - (all.length - 1) / 2), one, {
            anchor: 'middle',
            size: 10,
            fill: GREY,
          }),
        ),
      ];
    }),
  ];
  return { right, content };
}
