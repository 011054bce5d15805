import { escapeLatex } from '@stc/core/text';
import { standalone } from './standalone.js';

const NUMERIC = /^(< )?[-+−]?[\d.]+(e[-+]?\d+)?( ± [\d.]+)?$/;

/** `2.5e-4` as 2.5 × 10⁻⁴, in mathematics. */
function texNumber(cell: string): string {
  const written = cell
    .replace(/e\+?(-?\d+)/, ' \\times 10^{$1}')
    .replace(/^1 \\times /, '')
    .replace('±', '\\pm')
    .replace('−', '-');
  return `$${written}$`;
}

/**
 * A table as a LaTeX file that compiles alone. Columns that hold numbers are set to the right.
 * @example
 * tableToTex(['scheme', 'FER'], [['golden_6', '2.5e-4']]);
 */
export function tableToTex(
  header: readonly string[],
  rows: readonly (readonly string[])[],
): string {
  // The first column holds names, even if they look like numbers.
  const isNumber = (cell: string, column: number): boolean => column > 0 && NUMERIC.test(cell);
  const sides = header.map((_, i) => (rows.some((row) => isNumber(row[i], i)) ? 'r' : 'l'));
  const line = (cells: readonly string[]): string =>
    `  ${cells.map((cell, i) => (isNumber(cell, i) ? texNumber(cell) : escapeLatex(cell))).join(' & ')} \\\\`;
  const titles = header.map((title) =>
    title
      .split(/(\b[\d.]+e-\d+\b)/)
      .map((part, i) => (i % 2 ? texNumber(part) : escapeLatex(part)))
      .join(''),
  );
  return standalone(
    ['\\usepackage{booktabs}'],
    [
      `{\\footnotesize\\begin{tabular}{@{}${sides.join('')}@{}}`,
      ...[
        '  \\toprule',
        `  ${titles.join(' & ')} \\\\`,
        '  \\midrule',
        ...rows.map(line),
        '  \\bottomrule',
      ],
      '\\end{tabular}}',
    ],
  );
}
