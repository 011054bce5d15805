import { loadTransceiver } from '@stc/catalog/node';
import { InputError, type Transceiver } from '@stc/core';
import {
  analyze,
  formatAnalysis,
  formatComparison,
  formatGraphAnalysis,
  formatGraphComparison,
  type AnalysisOptions,
} from '@stc/design';
import { analyzeGraph, isGraphCoded } from '@stc/iterative';
import { note, print, printJson } from '../../support/output.js';

export interface AnalyzeFlags extends AnalysisOptions {
  readonly frameLength?: number;
  readonly table?: 'text' | 'csv' | 'latex';
  readonly json?: boolean;
}

export async function analyzeSchemes(
  names: string[],
  { frameLength, table, json, ...options }: AnalyzeFlags,
): Promise<void> {
  // Every scheme loads before the first analysis, so that a mistyped name costs no waiting.
  const all: Transceiver[] = [];
  for (const name of names) {
    const { transceiver } = await loadTransceiver(name, { frameLength });
    if (transceiver.scheme || isGraphCoded(transceiver)) all.push(transceiver);
    else
      throw new InputError(
        `Analysis needs a graph code or one trellis on a signal set, and ${name} is neither.`,
      );
  }
  if (table && table !== 'text' && all.some(isGraphCoded) && !all.every(isGraphCoded)) {
    throw new InputError('Graph codes and trellis schemes have other figures, and share no table.');
  }
  const analyses = all.map((one) =>
    one.scheme ? analyze(one.scheme, options) : analyzeGraph(one),
  );
  if (json) return printJson(analyses.length > 1 ? analyses : analyses[0]);
  const graphs = analyses.filter((one) => 'checks' in one);
  const trellises = analyses.filter((one) => 'states' in one);
  if (analyses.length === 1 && !table) {
    return print(graphs.length > 0 ? formatGraphAnalysis(graphs[0]) : formatAnalysis(trellises[0]));
  }
  const tables = [
    trellises.length > 0 && formatComparison(trellises, table),
    graphs.length > 0 && formatGraphComparison(graphs, table),
  ];
  print(tables.filter(Boolean).join('\n\n'));
  for (const { scheme, notes } of trellises) for (const text of notes) note(`${scheme}: ${text}`);
}
