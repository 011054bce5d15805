import { InputError } from '@stc/core';
import { spellOptions, warn } from '@stc/core/internal';
import { readText, type Output } from '@stc/core/node';
import { compareCurves, outageCurves, readCurves, tableToTex } from '@stc/plot';
import type { Comparison, PlotOptions, Series } from '@stc/plot';
import type { Curve, Measure, Target } from '@stc/results';
import { note, print, printJson } from '../../support/output.js';
import { claimFigure, CURVE_ENDINGS, writeCurves } from './figure-file.js';
import { formatGains, gainTable } from './gain-table.js';

export interface PlotFlags extends Omit<PlotOptions, 'measure'> {
  measure?: Measure | 'throughput';
  out: string;
  table?: string;
  outage?: boolean;
  finiteLength?: boolean;
  label?: string[];
  readAs?: string[];
  scale: number;
  force?: boolean;
  json?: boolean;
}

export async function plot(files: string[], flags: PlotFlags): Promise<void> {
  const { out, table, outage, finiteLength, label: labels, scale, force, json, ...given } = flags;
  const figure = claimFigure('--out', out, CURVE_ENDINGS, { force, inputs: files });
  const tableFile =
    table === undefined
      ? undefined
      : claimFigure('--table', table, ['tex'], { kind: 'table', force, inputs: [...files, out] });
  const { curves, measure, target } = readFiles(files, flags);
  const isPlain = !given.against && !given.effort && !outage && !finiteLength;
  const isHarq = curves.every((one) => 'scheme' in one) && curves.some(({ setup }) => setup?.harq);
  const throughput =
    given.measure === 'throughput' ||
    (isHarq && isPlain && (given.measure ?? target ?? given.gainAt) === undefined);
  const isAimed = target?.measure === measure && !given.atSnr && !given.effort && !throughput;
  const { gainAt = isAimed ? target?.rate : undefined } = given;

  if (!curves.some((curve) => curve.points.length > 0)) {
    throw new InputError(`There are no points to plot in ${files.join(', ')}.`);
  }
  for (const flag of ['baseline', 'table'] as const) {
    if (flags[flag] === undefined || gainAt !== undefined) continue;
    throw new InputError(`--${flag} needs --gain-at, the error rate at which to compare.`);
  }
  const options = { ...given, readAs: undefined, measure, throughput, gainAt, labels };
  if (outage) curves.push(...limitsOf(curves, options, false));
  if (finiteLength) curves.push(...limitsOf(curves, options, true));
  // Against a setting, the labels are for lines that join several curves.
  const comparison = compareCurves(curves, given.against ? { ...options, labels: [] } : options);
  await writeCurves(figure, curves, options, scale);

  // The flags that these sentences name are those of `stc simulate`.
  const asFlag = (name: string): string => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
  const warnings = comparison.warnings.map((warning) => spellOptions(warning, asFlag));
  warnings.forEach(warn);
  if (json) printJson({ out, measure, gainAt, ...comparison, warnings });
  if (gainAt !== undefined) {
    const question = { rate: gainAt, measure, snrAs: comparison.snrAs };
    if (!json) print(formatGains(comparison, question));
    if (tableFile) await writeTable(tableFile, comparison, question);
  }
  note(`Wrote ${table === undefined ? out : `${out} and ${table}`}.`);
}

function readFiles(
  files: string[],
  { measure: given, readAs }: PlotFlags,
): { curves: (Curve | Series)[]; measure: Measure; target?: Target } {
  const texts = files.map((file) => readText(file));
  // Results come first, because their target says which measure to take from the tables.
  const results = texts.map(
    (text, i) => /^\s*\{/.test(text) && readCurves(text, { file: files[i] }),
  );
  const target = commonTarget(results.flatMap((curves) => curves || []));
  const read = (measure?: Measure): (Curve | Series)[] =>
    files.flatMap((file, i) => results[i] || readCurves(texts[i], { file, measure, readAs }));
  const asked = given === 'throughput' ? 'fer' : (given ?? target?.measure);
  const curves = read(asked);
  // A table without frame errors decides the measure for all.
  const other = (curves as Series[]).find(({ measure = 'fer' }) => measure !== 'fer')?.measure;
  if (asked || !other) return { curves, measure: asked ?? 'fer', target };
  return { curves: read(other), measure: other, target };
}

/** What `stc simulate --target-fer` searched for, if that was the same for all the curves. */
function commonTarget(curves: readonly (Curve | Series)[]): Target | undefined {
  const [first, ...others] = curves.flatMap(
    (curve) => ('plan' in curve && curve.plan?.target) || [],
  );
  const isSame = ({ rate, measure }: Target): boolean =>
    rate === first.rate && measure === first.measure;
  return others.every(isSame) ? first : undefined;
}

function limitsOf(
  curves: readonly (Curve | Series)[],
  { measure, effort, throughput }: PlotOptions,
  finiteLength: boolean,
): Series[] {
  const flag = finiteLength ? '--finite-length' : '--outage';
  if (measure !== 'fer' || effort || throughput) {
    const other = effort ? '--effort' : `--measure ${throughput ? 'throughput' : measure}`;
    throw new InputError(`A limit is a rate of frames. Leave out ${flag}, or ${other}.`);
  }
  const simulated = curves.filter((curve) => 'scheme' in curve);
  if (simulated.length > 0) return outageCurves(simulated, { finiteLength });
  throw new InputError(`${flag} needs a results file, which records the channel.`);
}

async function writeTable(
  output: Output,
  comparison: Comparison,
  question: Parameters<typeof gainTable>[1],
): Promise<void> {
  const { header, rows } = gainTable(comparison, question);
  const rate = `${question.measure?.toUpperCase()} ${question.rate.toExponential()}`;
  const names = [header[0], header[1].replace(' (dB)', ` at ${rate} (dB)`), header[2]];
  await output.write(
    tableToTex(
      names,
      rows.map((row) => row.slice(0, names.length)),
    ),
  );
}
