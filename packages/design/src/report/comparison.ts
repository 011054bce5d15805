import { InputError } from '@stc/core';
import { escapeLatex, formatTable } from '@stc/core/text';
import type { Analysis, Certainty, Figure } from '../analysis/types.js';
import { decibels, relation, short } from './numbers.js';
import { onOneReference } from './reference.js';

interface Cell {
  readonly text: string;
  readonly certainty?: Certainty;
}

interface Column {
  readonly text: string;
  readonly csv: string;
  readonly latex: string;
  cell(analysis: Analysis): Cell | undefined;
}

const column = (text: string, csv: string, latex: string, cell: Column['cell']): Column => ({
  text,
  csv,
  latex,
  cell,
});

const plain = (value: number, certainty?: Certainty): Cell => ({ text: short(value), certainty });

const inDelta = (figure: Figure | undefined, { innerDeterminant }: Analysis): Cell | undefined =>
  figure && innerDeterminant ? plain(figure.value / innerDeterminant, figure.certainty) : undefined;

const gain = (value?: number, figure?: Figure): Cell | undefined =>
  value === undefined ? undefined : { text: decibels(value), certainty: figure?.certainty };

const COLUMNS = [
  column('bpcu', 'bpcu', 'bpcu', (a) => plain(a.bpcu)),
  column('states', 'states', 'States', (a) => plain(a.states)),
  column('branches', 'branches', 'Branches', (a) => plain(a.branches)),
  column('energy', 'energy', '$E$', (a) => plain(a.energy)),
  column('rank', 'rank', 'Rank', (a) => plain(a.rank, a.rankCertainty)),
  column('det', 'determinant', '$\\Delta$', (a) =>
    plain(a.determinant.value, a.determinant.certainty),
  ),
  column('Δp/δ', 'parallel_per_delta', '$\\Delta_p/\\delta$', (a) => inDelta(a.parallel, a)),
  column('Δs/δ', 'shortest_per_delta', '$\\Delta_s/\\delta$', (a) => inDelta(a.shortestEvent, a)),
  column('Minkowski/δ', 'minkowski_per_delta', 'Minkowski$/\\delta$', (a) =>
    inDelta(a.minkowskiBound, a),
  ),
  column('event/δ', 'event_per_delta', 'Event$/\\delta$', (a) => inDelta(a.worstEvent, a)),
  column('γ′(Δp)', 'gain_parallel_db', "$\\gamma'(\\Delta_p)$", (a) =>
    gain(a.gains?.parallel, a.parallel),
  ),
  column('γ′(Δs)', 'gain_shortest_db', "$\\gamma'(\\Delta_s)$", (a) =>
    gain(a.gains?.shortestEvent, a.shortestEvent),
  ),
  column('γ', 'gain_db', '$\\gamma$', (a) => gain(a.gains?.asymptotic, a.determinant)),
  column('trace', 'trace', 'Trace', (a) => plain(a.trace.value, a.trace.certainty)),
];

/** Shown where the inner codes differ. */
const DELTA = column('δ', 'delta', '$\\delta$', ({ innerDeterminant }) =>
  innerDeterminant === undefined ? undefined : plain(innerDeterminant),
);

interface Table {
  readonly names: string[];
  readonly columns: Omit<Column, 'cell'>[];
  readonly rows: (Cell | undefined)[][];
  /** Where the inner codes differ: the scheme over whose inner code all gains are taken. */
  readonly reference?: string;
}

function asText({ names, columns, rows, reference }: Table): string {
  const show = (cell?: Cell): string =>
    cell ? relation({ certainty: cell.certainty ?? 'exact' }) + cell.text : '';
  const table = formatTable(
    ['scheme', ...columns.map(({ text }) => text)],
    rows.map((row, r) => [names[r], ...row.map(show)]),
  );
  if (reference === undefined) return table;
  return `${table}\n\nEvery γ is the gain over the uncoded inner code of ${reference}, at the rate of its row. Each row has its own δ.`;
}

/** Numbers stay numbers: two more columns name the figures that are not exact. */
function asCsv({ names, columns, rows, reference }: Table): string {
  // A leading apostrophe keeps a spreadsheet from running a name as a formula.
  const quote = (name: string): string =>
    `"${name.replace(/^[=+\-@\t\r]/, "'$&").replaceAll('"', '""')}"`;
  const marked = (row: Table['rows'][number], certainty: Certainty): string =>
    columns.flatMap(({ csv }, i) => (row[i]?.certainty === certainty ? [csv] : [])).join(' ');
  const [heading, entry] =
    reference === undefined ? [[], []] : [['gain_over_inner_code_of'], [quote(reference)]];
  return [
    ['scheme', ...columns.map(({ csv }) => csv), 'limited', 'bound', ...heading],
    ...rows.map((row, r) => [
      quote(names[r]),
      ...row.map((cell) => cell?.text ?? ''),
      marked(row, 'limited'),
      marked(row, 'bound'),
      ...entry,
    ]),
  ].join('\n');
}

function asLatex({ names, columns, rows, reference }: Table): string {
  const signs = { exact: '', bound: '\\geq ', limited: '\\leq ' };
  const show = (cell?: Cell): string =>
    cell ? `$${signs[cell.certainty ?? 'exact']}${cell.text}$` : '';
  const line = (cells: string[]): string => `${cells.join(' & ')} \\\\`;
  return [
    `\\begin{tabular}{l${'r'.repeat(columns.length)}}`,
    '\\hline',
    line(['Scheme', ...columns.map(({ latex }) => latex)]),
    '\\hline',
    ...rows.map((row, r) => line([`{${escapeLatex(names[r])}}`, ...row.map(show)])),
    '\\hline',
    ...(reference === undefined
      ? []
      : [
          line([
            `\\multicolumn{${columns.length + 1}}{l}{Gains are over the uncoded inner code of ${escapeLatex(reference)}.}`,
          ]),
        ]),
    '\\end{tabular}',
  ].join('\n');
}

const FORMATS = { text: asText, csv: asCsv, latex: asLatex };

export type TableFormat = keyof typeof FORMATS;

export function formatFigures(table: Table, format: TableFormat): string {
  if (!Object.hasOwn(FORMATS, format)) {
    throw new InputError(`A table is "text", "csv" or "latex", not "${format}".`);
  }
  return FORMATS[format](table);
}

/**
 * Several analyses as one table. `≤` marks a limited search, and `≥` a lower bound. All gains are
 * over one inner code, which the table names where the schemes have different ones.
 */
export function formatComparison(
  given: readonly Analysis[],
  format: 'text' | 'csv' | 'latex' = 'text',
): string {
  const { analyses, reference } = onOneReference(given);
  const columns = COLUMNS.filter(({ cell }) => format === 'csv' || analyses.some(cell));
  if (reference !== undefined) columns.push(DELTA);
  const rows = analyses.map((analysis) => columns.map(({ cell }) => cell(analysis)));
  return formatFigures(
    { names: analyses.map(({ scheme }) => scheme), columns, rows, reference },
    format,
  );
}
