import { formatTable } from '@stc/core/text';
import type { Report, Section } from '../types.js';
import { summary } from './summary.js';

function sectionText({ title, source, claims }: Section): string[] {
  const rows = claims.map((claim) => [claim.subject, claim.claimed, claim.measured, claim.outcome]);
  const table = formatTable(['', 'claimed', 'measured', ''], rows);
  return [`${title} (${source})`, table.replace(/^/gm, '  '), ''];
}

/** The claimed and measured values as plain text. */
export function reportToText(report: Report): string {
  return [...report.sections.flatMap(sectionText), ...summary(report)].join('\n');
}
