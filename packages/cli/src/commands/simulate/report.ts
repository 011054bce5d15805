import { spellOptions } from '@stc/core/internal';
import { chooseBaseline, curveWarnings, gainsAt, labelCurves, type Measure } from '@stc/results';
import { effortsOf } from '@stc/results/internal';
import type { SimulatedCurve, SimulatedPoint } from '@stc/sim';
import { formatRate, formatTable, note, print } from '../../support/output.js';
import { formatGains } from '../pictures/gain-table.js';

const USUAL_GAIN_RATE = 1e-3;

export interface ReportFlags {
  gainAt?: number;
  baseline?: string;
}

/** Without errors there is only a bound. */
export function formatMeasure(point: SimulatedPoint, measure: Measure): string {
  if (point.frames === 0) return '';
  return point.frameErrors > 0
    ? formatRate(point[measure])
    : `< ${formatRate(point[`${measure}High`])}`;
}

/** The error rate at which the user wants the curves compared, if there is one. */
export function askedRate(
  curves: readonly SimulatedCurve[],
  { gainAt, baseline }: ReportFlags,
): { rate: number; measure: Measure } | undefined {
  const target = curves.find(({ plan }) => plan.target)?.plan.target;
  if (gainAt === undefined && target) return { rate: target.rate, measure: target.measure };
  if (gainAt === undefined && baseline === undefined) return undefined;
  return { rate: gainAt ?? USUAL_GAIN_RATE, measure: 'fer' };
}

/** Refuses a baseline that is none of the curves. */
export function checkBaseline(curves: readonly SimulatedCurve[], { baseline }: ReportFlags): void {
  const candidates = labelCurves(curves).map((label, i) => ({ label, name: curves[i].scheme }));
  chooseBaseline(candidates, baseline);
}

/** A table for each curve, then the gains. Unless they are asked for, those are shown only if known. */
export function printReport(
  curves: readonly SimulatedCurve[],
  flags: ReportFlags = {},
  write = print,
): void {
  const blocks = curves.filter(({ points }) => points.length > 0).map(formatCurve);
  const asked = askedRate(curves, flags);
  const question = asked ?? { rate: USUAL_GAIN_RATE };
  const gains = gainsAt(curves, { ...question, baseline: flags.baseline });
  const known = gains.crossings.filter(({ gainDb }) => gainDb !== undefined).length;
  const [snrAs, otherAxis] = new Set(curves.map((curve) => curve.snrAs));
  if (!otherAxis && (asked || known > 1)) blocks.push(formatGains(gains, { ...question, snrAs }));
  if (blocks.length > 0) write(blocks.join('\n\n'));
}

export function printWarnings(curves: readonly SimulatedCurve[]): void {
  // They advise on the flags of `stc simulate`, whichever command prints them.
  const flag = (name: string): string => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
  for (const warning of curveWarnings(curves)) note(`Warning: ${spellOptions(warning, flag)}`);
}

/** A column of a curve's table. One that no point fills is left out. */
type Column = [title: string, cell: (point: SimulatedPoint) => string | number | undefined];

function columnsOf({ snrAs, points }: SimulatedCurve): Column[] {
  const isWeighted = points.some((point) => point.importance);
  const efforts = new Set(points.flatMap((point) => Object.keys(effortsOf(point))));
  const columns: Column[] = [
    [`SNR ${snrAs}`, (point) => point.snrDb],
    ['frames', (point) => point.frames],
    ['errors', (point) => point.frameErrors],
    ['undetected', (point) => point.undetectedErrors],
    [
      'effective',
      ({ importance, frameErrors }) =>
        isWeighted ? Math.floor(importance?.effectiveSampleSize ?? frameErrors) : undefined,
    ],
    ...(['fer', 'cer', 'ber'] as const).flatMap((measure): Column[] => [
      [measure.toUpperCase(), (point) => formatMeasure(point, measure)],
      ['95%', (point) => formatInterval(point, measure)],
    ]),
    ['throughput', (point) => point.throughput?.toFixed(3)],
    ['95%', (point) => formatInterval(point, 'throughput')],
    ['transmissions', (point) => point.meanTransmissions?.toFixed(3)],
    ['95%', (point) => formatInterval(point, 'meanTransmissions')],
    ...[...efforts].map((field): Column => [
      field.replace(/[A-Z]/g, ' $&').toLowerCase(),
      (point) => formatEffort(effortsOf(point)[field]),
    ]),
    ['stop', (point) => point.stop],
    ['seconds', (point) => point.seconds.toFixed(2)],
  ];
  return columns.filter(([, cell]) => points.some((point) => cell(point) !== undefined));
}

function formatEffort(count?: number): string | undefined {
  if (count === undefined) return undefined;
  return String(count < 100 ? Number(count.toPrecision(3)) : Math.round(count));
}

function formatCurve(curve: SimulatedCurve): string {
  const { scheme, channel, tx, rx, bpcu, rate, frameLength, setup, plan, sweep, points } = curve;
  const importance = points.some((point) => point.importance);
  const facts = [
    `${tx} tx, ${rx} rx`,
    channel,
    `${+bpcu.toFixed(3)} bpcu (true rate ${+rate.toFixed(3)})`,
    `frames of ${frameLength} uses`,
    `decoder ${setup.decoder}`,
    ...(setup.harq ? [`HARQ ${setup.harq}`] : []),
    `seed ${setup.seed}`,
    ...(plan.shard ? [`shard ${plan.shard.index}/${plan.shard.count}`] : []),
    ...(importance ? ['importance sampled'] : []),
  ];
  const columns = columnsOf(curve);
  const header = columns.map(([title]) => title);
  const rows = points.map((point) => columns.map(([, cell]) => cell(point) ?? ''));
  const name = sweep ? `${scheme}, ${sweep.name}=${sweep.value}` : scheme;
  return `${name}: ${facts.join('; ')}\n${formatTable(header, rows)}`;
}

/** The interval, relative to the rate. */
function formatInterval(
  point: SimulatedPoint,
  field: Measure | 'throughput' | 'meanTransmissions',
): string | undefined {
  const value = point[field];
  if (!value) return value === 0 ? '' : undefined;
  const percent = (bound = NaN): string => {
    const off = Math.abs(100 * (bound / value - 1));
    return off.toFixed(off > 0 && off < 0.95 ? 1 : 0);
  };
  return `-${percent(point[`${field}Low`])}/+${percent(point[`${field}High`])}%`;
}
