import { InputError, type Trellis } from '@stc/core';
import { requireInteger } from '@stc/core/internal';
import { fromOctal, toOctal } from '../build/octal.js';
import { requireRows } from '../build/table.js';
import { requireSize, rowsOf, tabulate } from '../build/tabulate.js';
import { asTrellis, type TrellisLike } from '../as-trellis.js';

/** MATLAB's trellis structure, as `jsonencode` writes it. */
export interface MatlabTrellis {
  readonly numInputSymbols: number;
  readonly numOutputSymbols: number;
  readonly numStates: number;
  /** `[state][input]`. */
  readonly nextStates: readonly (readonly number[])[];
  /** `[state][input]`, as octal numerals: 17 stands for the label 15. */
  readonly outputs: readonly (readonly number[])[];
}

/** Reads MATLAB's trellis structure, or the JSON text of one. */
export function fromMatlabTrellis(structure: MatlabTrellis | string): Trellis {
  const fields = (typeof structure === 'string' ? parseJson(structure) : structure) ?? {};
  for (const name of ['numInputSymbols', 'numOutputSymbols', 'numStates'] as const) {
    requireInteger(`The field ${name} of a MATLAB trellis`, fields[name], 1);
  }
  const { numStates: states, numInputSymbols: inputs, numOutputSymbols: labels } = fields;
  requireSize({ states, inputs, labels });
  const [next, outputs] = (['nextStates', 'outputs'] as const).map((name) => {
    const table = restoreRows(fields[name], states, inputs);
    requireRows(name, table, states, inputs);
    return table as number[][];
  });
  return tabulate({ states, inputs, labels }, (state, input) => ({
    next: next[state][input],
    label: fromOctal('Each entry of "outputs"', outputs[state][input]),
  }));
}

/** The structure that MATLAB's `jsondecode` turns into a trellis, once it is written as JSON. */
export function toMatlabTrellis(given: TrellisLike): MatlabTrellis {
  const trellis = asTrellis(given);
  return {
    numInputSymbols: trellis.inputs,
    numOutputSymbols: trellis.labels,
    numStates: trellis.states,
    nextStates: rowsOf(trellis, trellis.next),
    outputs: rowsOf(trellis, trellis.label.map(toOctal)),
  };
}

/** Forgives comments and trailing commas. */
function parseJson(text: string): MatlabTrellis {
  // With its escapes gone, a string ends at the next quote. No field that we read is a string.
  const bare = text
    .replace(/\\./g, '')
    .replace(/"[^"\n]*"|(?:#|%|\/\/).*/g, (match) => (match.startsWith('"') ? match : ''))
    .replace(/,(?=\s*[\]}])/g, '');
  try {
    return JSON.parse(bare.trim()) as MatlabTrellis;
  } catch (error) {
    throw new InputError(`The MATLAB trellis is not valid JSON: ${(error as Error).message}`);
  }
}

/** `jsonencode` writes a single row or column as a flat list, and a single entry as a number. */
function restoreRows(table: unknown, states: number, inputs: number): unknown {
  const entries = typeof table === 'number' ? [table] : table;
  if (!Array.isArray(entries) || entries.some(Array.isArray)) return entries;
  if (states === 1) return [entries];
  return inputs === 1 ? entries.map((entry) => [entry]) : entries;
}
