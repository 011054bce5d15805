import { InputError } from '@stc/core';
import type { z } from 'zod';
import type { Results, SimulatedCurve } from '../types.js';
import { restoreArrays, type Arrays } from './arrays.js';
import { migrate } from './migrate.js';
import { anyResults, simulatedResults } from './schema.js';

/**
 * Reads the text of a results file. Fields that it does not know are kept.
 * @example
 * const { curves } = parseResults(readFileSync('run.json', 'utf8'));
 */
export function parseResults(text: string): Results {
  if (text.trim() === '') throw new InputError('Not a results file: it is empty.');
  let data: { format?: unknown; version?: unknown } | null;
  try {
    data = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    const cause = (error as Error).message.replace(/\s+/g, ' ');
    throw new InputError(`Not a results file: the JSON is malformed (${cause}).`);
  }
  if (data?.format !== 'stc-results') {
    throw new InputError('Not a results file: it lacks "format": "stc-results".');
  }
  if (typeof data.version === 'number' && data.version > 2) {
    throw new InputError(
      `These results have format version ${data.version}, and this program reads version 2. Update it.`,
    );
  }
  check(anyResults, data, 'The results are damaged');
  const { arrays, ...results } = data as Results & { arrays?: Arrays };
  const whole = arrays ? restoreArrays(results, arrays) : results;
  return data.version === 1 ? migrate(whole) : whole;
}

/** Refuses results that lack what resuming, merging and running again need. */
export function requireSimulated(results: Results): Results<SimulatedCurve> {
  check(simulatedResults, results, 'The results lack the record of how they were made');
  return results as Results<SimulatedCurve>;
}

function check(schema: z.ZodType, data: unknown, complaint: string): void {
  const issue = schema.safeParse(data).error?.issues[0];
  if (issue) throw new InputError(`${complaint}, at ${issue.path.join('.')}: ${issue.message}.`);
}
