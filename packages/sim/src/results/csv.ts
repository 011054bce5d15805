import Papa from 'papaparse';
import type { Curve, Point } from './types.js';

// prettier-ignore
const POINT_FIELDS = [
  'snrDb', 'frames', 'frameErrors', 'fer', 'ferLow', 'ferHigh',
  'codewords', 'codewordErrors', 'cer', 'cerLow', 'cerHigh',
  'bits', 'bitErrors', 'ber', 'berLow', 'berHigh', 'searchLimitHits', 'stop', 'seconds',
] as const;

const CURVE_FIELDS = ['rx', 'bpcu', 'rate', 'frameLength', 'snrAs'] as const;

const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (c) => `_${c.toLowerCase()}`);

/** One row for each point. A rate without errors is left empty, beside its upper bound. */
export function curvesToCsv(curves: readonly Curve[]): string {
  const fields = [
    'scheme',
    ...POINT_FIELDS,
    'effectiveErrors',
    'decoder',
    'seed',
    'channel',
    ...CURVE_FIELDS,
  ];
  const rows = curves.flatMap((curve) =>
    curve.points.map((point) => [
      curve.scheme,
      ...POINT_FIELDS.map((field) => cell(point, field)),
      point.importance?.effectiveSampleSize ?? point.frameErrors,
      curve.setup?.decoder,
      curve.setup?.seed,
      // pgfplots knows no quoting, so the commas between a channel's effects would shift its columns.
      curve.channel?.replace(/, */g, ' '),
      ...CURVE_FIELDS.map((field) => curve[field]),
    ]),
  );
  const options = { newline: '\n', escapeFormulae: /^\s*[-=+@]|^[\t\r]/ };
  return `${Papa.unparse([fields.map(snakeCase), ...rows], options)}\n`;
}

function cell(point: Point, field: (typeof POINT_FIELDS)[number]): string | number | undefined {
  return point.frameErrors === 0 && /^[fcb]er(Low)?$/.test(field) ? undefined : point[field];
}
