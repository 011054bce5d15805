import Papa from 'papaparse';
import { channelParameters, labelCurves } from '../compare/labels.js';
import { effortsOf } from '../counters.js';
import { setupId } from '../difference.js';
import { OPTIONAL_RATES, type Curve, type Point } from '../types.js';

// prettier-ignore
const POINT_FIELDS = [
  'snrDb', 'frames', 'frameErrors', 'fer', 'ferLow', 'ferHigh',
  'codewords', 'codewordErrors', 'cer', 'cerLow', 'cerHigh',
  'bits', 'bitErrors', 'ber', 'berLow', 'berHigh', 'searchLimitHits', 'stop', 'seconds',
] as const;

const CURVE_FIELDS = ['rx', 'bpcu', 'rate', 'frameLength', 'snrAs'] as const;

const OPTIONAL_FIELDS = ['undetectedErrors', ...OPTIONAL_RATES] as const;

/** These columns are always there. Any other appears only when some row fills it. */
// prettier-ignore
const ALWAYS = [
  'scheme', ...POINT_FIELDS, 'effectiveErrors', 'decoder', 'seed', 'channel', ...CURVE_FIELDS, 'label',
  'version',
];

const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (c) => `_${c.toLowerCase()}`);

type Cell = string | number | undefined;

/** pgfplots knows no quoting, so the commas between a channel's effects would shift its columns. */
const withoutCommas = (text?: string): Cell => text?.replace(/, */g, ' ');

/**
 * One row for each point. A rate without errors is left empty, beside its upper bound.
 * @example
 * writeFileSync('run.csv', curvesToCsv(results.curves));
 */
export function curvesToCsv(curves: readonly Curve[]): string {
  const { columns, rows } = curvesToTable(curves);
  const options = { newline: '\n', escapeFormulae: /^\s*[-=+@]|^[\t\r]/ };
  return `${Papa.unparse([columns, ...rows], options)}\n`;
}

/** The names and the cells that `curvesToCsv` writes. */
export function curvesToTable(curves: readonly Curve[]): { columns: string[]; rows: Cell[][] } {
  const labels = labelCurves(curves);
  const records = curves.flatMap((curve, i) => {
    const about = describe(curve, labels[i]);
    return curve.points.map((point): Record<string, Cell> => ({
      ...about,
      ...Object.fromEntries(
        [...POINT_FIELDS, ...OPTIONAL_FIELDS].map((field) => [field, cell(point, field)]),
      ),
      effectiveErrors: point.importance?.effectiveSampleSize ?? point.frameErrors,
      ...effortsOf(point),
    }));
  });
  const known = [...new Set(records.flatMap(Object.keys))].filter((field) =>
    records.some((record) => record[field] !== undefined),
  );
  const fields = [...new Set([...ALWAYS, ...known])];
  const rows = records.map((record) => fields.map((field) => record[field]));
  return { columns: fields.map(snakeCase), rows };
}

function describe(curve: Curve, label: string): Record<string, Cell> {
  const { scheme, setup, sweep, crossing, plan } = curve;
  return {
    scheme,
    version: 2,
    label: label === scheme ? scheme : withoutCommas(label),
    decoder: setup?.decoder,
    seed: setup?.seed,
    channel: withoutCommas(curve.channel),
    ...Object.fromEntries(CURVE_FIELDS.map((field) => [field, curve[field]])),
    channelParameters: Object.values(channelParameters(curve)).join(' ') || undefined,
    setup: setup && `id-${setupId(curve)}`,
    harq: setup?.harq,
    sweep: sweep?.name,
    sweepValue: sweep?.value,
    targetMeasure: plan?.target?.measure,
    targetRate: plan?.target?.rate,
    crossingDb: crossing?.snrDb,
    crossingLow: crossing?.low,
    crossingHigh: crossing?.high,
  };
}

function cell(point: Point, field: (typeof POINT_FIELDS | typeof OPTIONAL_FIELDS)[number]): Cell {
  if (point.undetectedErrors === 0 && /^undetected(Rate|Low)$/.test(field)) return undefined;
  return point.frameErrors === 0 && /^[fcb]er(Low)?$/.test(field) ? undefined : point[field];
}
