import { InputError } from '@stc/core';
import { nearestName, requireInteger, warnOfUnknownOptions } from '@stc/core/internal';
import { toResults } from '@stc/sim';
import { Lab } from './lab.js';
import { bounds, partitions } from './parts/determinants.js';
import { silverEffort } from './parts/effort.js';
import { examples } from './parts/examples.js';
import type { Part } from './parts/part.js';
import { shortPackets } from './parts/short-packets.js';
import { fastFading, outage, silver } from './parts/six-bpcu.js';
import { subcodes } from './parts/subcodes.js';
import { fourDimensional, oneAntenna, twoAntennas } from './parts/trellis-codes.js';
import type { Report, ReproduceOptions, Section } from './types.js';

const PAPERS: Readonly<Record<string, Part>> = {
  partitions,
  bounds,
  subcodes,
  ...examples,
  outage,
  'fast-fading': fastFading,
  silver,
  'silver-effort': silverEffort,
  '4d-rank': fourDimensional,
  '4d-1rx': oneAntenna,
  '4d-2rx': twoAntennas,
};

const PARTS: Readonly<Record<string, Part>> = { ...PAPERS, 'short-packets': shortPackets };

/** With fewer errors a curve is too rough to read a gain from. */
const LEAST_ERRORS = 10;

function choose(parts: readonly string[]): string[] {
  const names = Object.keys(PARTS);
  const unknown = parts.find((part) => !names.includes(part));
  if (unknown !== undefined) {
    throw new InputError(
      `No part is named "${unknown}". Did you mean "${nearestName(unknown, names)}"? The parts are ${names.join(', ')}.`,
    );
  }
  return parts.length === 0 ? Object.keys(PAPERS) : names.filter((name) => parts.includes(name));
}

const OPTIONS: readonly (keyof ReproduceOptions)[] = [
  'parts',
  'quick',
  'errors',
  'seed',
  'onSection',
  'runner',
  'signal',
  'onProgress',
];

/**
 * Makes the comparisons of the five papers again. The seed decides every figure.
 * @example
 * console.log(reportToText(await reproduce({ parts: ['example-3'], quick: true })));
 */
export async function reproduce(options: ReproduceOptions = {}): Promise<Report> {
  warnOfUnknownOptions('reproduce', options, OPTIONS);
  const { quick = false, errors = quick ? 40 : 250, seed = 1, signal } = options;
  const chosen = choose(options.parts ?? []);
  requireInteger('The number of errors', errors, LEAST_ERRORS, 10_000);
  requireInteger('The seed', seed, 0);
  const lab = new Lab({ ...options, quick, errors, seed });
  const sections: Section[] = [];
  try {
    for (const part of chosen) {
      signal?.throwIfAborted();
      const { title, source, run } = PARTS[part];
      sections.push({ part, title, source, ...(await run(lab)) });
      options.onSection?.(sections.at(-1)!);
    }
  } catch (error) {
    if (!signal?.aborted || error !== signal.reason) throw error;
  }
  return {
    format: 'stc-reproduction',
    version: 1,
    quick,
    errors,
    seed,
    interrupted: sections.length < chosen.length,
    sections,
    results: toResults(lab.curves),
  };
}
