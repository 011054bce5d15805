import type { GraphAnalysis } from '@stc/iterative';
import { section } from './analysis-text.js';
import { formatFigures, type TableFormat } from './comparison.js';
import { short } from './numbers.js';

const degrees = (counts: GraphAnalysis['checkDegrees']): string =>
  Object.entries(counts)
    .map(([degree, count]) => `${count} of degree ${degree}`)
    .join(', ');

/** An analysis of a graph code, as `stc analyze` prints it. */
export function formatGraphAnalysis(a: GraphAnalysis): string {
  return [
    `${a.scheme}: ${a.tx} tx, ${short(a.bpcu)} bpcu, a graph code over GF(${a.fieldSize})`,
    ...section('Frame', [
      ['channel uses', String(a.frameLength)],
      ['payload', `${a.payloadBits} bits, a true rate of ${short(a.trueRate)}`],
    ]),
    ...section('Bits of one codeword', [
      a.frozenBits > 0 && ['frozen', String(a.frozenBits)],
      ['label', String(a.labelBits)],
      ['  taken by checks, on average', short(a.redundancy)],
      ['  ambiguous to its checks', String(a.ambiguousBits)],
    ]),
    ...section('Graph', [
      ['codewords', degrees(a.codewordDegrees)],
      ['checks', degrees(a.checkDegrees)],
      ['edges', String(a.edges)],
      ['girth', String(a.girth ?? 'no cycles')],
      ['unprotected bits in a frame', String(a.unprotectedBits)],
    ]),
  ].join('\n');
}

const HEADINGS = {
  trueRate: 'true rate',
  frameLength: 'uses',
  codewords: 'codewords',
  labelBits: 'label bits',
  fieldSize: 'field',
  checks: 'checks',
  edges: 'edges',
  girth: 'girth',
  unprotectedBits: 'unprotected bits',
} as const;

/** Several analyses of graph codes as one table. */
export function formatGraphComparison(
  analyses: readonly GraphAnalysis[],
  format: TableFormat = 'text',
): string {
  const keys = Object.keys(HEADINGS) as (keyof typeof HEADINGS)[];
  const columns = Object.values(HEADINGS).map((text) => ({
    text,
    csv: text.replace(' ', '_'),
    latex: text,
  }));
  const rows = analyses.map((a) =>
    keys.map((key) => (a[key] === undefined ? undefined : { text: short(a[key]) })),
  );
  return formatFigures({ names: analyses.map(({ scheme }) => scheme), columns, rows }, format);
}
