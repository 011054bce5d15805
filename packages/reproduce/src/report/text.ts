import type { Report, Section } from '../types.js';
import { summary } from './summary.js';

function sectionText({ title, source, claims }: Section): string[] {
  const rows = [
    ['', 'claimed', 'measured', ''],
    ...claims.map((claim) => [claim.subject, claim.claimed, claim.measured, claim.outcome]),
  ];
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const line = (row: string[]): string =>
    `  ${row.map((cell, i) => cell.padEnd(widths[i])).join('  ')}`.trimEnd();
  return [`${title} (${source})`, ...rows.map(line), ''];
}

/** The claimed and measured values as plain text. */
export function reportToText(report: Report): string {
  return [...report.sections.flatMap(sectionText), ...summary(report)].join('\n');
}
