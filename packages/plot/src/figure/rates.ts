import { formatDb, type GainRow } from '@stc/results';
import type { Aligned } from '../curves/compare.js';
import { MEASURE_TITLES } from '../curves/measure.js';
import type { PlotOptions } from '../curves/options.js';
import type { Position } from '../svg/shapes.js';
import { joined, type Arrow, type Dot, type Figure, type Line, type Range } from './figure.js';
import { extent, logAxis, rateDot, snrAxis } from './ranges.js';

/** Error rates against SNR. */
export function rateFigure(aligned: Aligned, options: PlotOptions): Figure {
  const { series, labels, crossings, baseline } = aligned;
  const dots = series.map(({ points }) => points.flatMap((point) => rateDot(point.snrDb, point)));
  const theory = dots.flatMap((list, i) => (series[i].theory ? list : []));
  const simulated = dots.flatMap((list, i) => (series[i].theory ? [] : list));
  // Measured points set the ranges. Theory widens the SNR range only where it runs beside them.
  const measured = simulated.length > 0 ? simulated : theory;
  const y = logAxis(measured, options, MEASURE_TITLES[aligned.measure]);
  const [, most] = extent(measured.map((dot) => dot.y));
  const beside = theory.filter((dot) => dot.y >= y.range[0] && dot.y <= most / 2);
  const snrs = [...measured, ...beside].map((dot) => dot.x);
  const x = snrAxis(snrs, aligned, options);

  // One gain is written on its arrow; several need a column.
  const isListed = crossings.filter(({ gainDb }) => gainDb !== undefined).length > 2;
  const lines = series.map((one, i): Line => {
    if (one.theory) return limitLine(labels[i], dots[i], x.range, y.range);
    const gain = !isListed ? undefined : labels[i] === baseline ? 'baseline' : signed(crossings[i]);
    return { ...joined(labels[i], dots[i]), gain };
  });
  return { x, y, lines, arrow: arrowOf(crossings, options.gainAt) };
}

/** `+2.8 ± 0.3 dB`, with a true minus sign. */
function signed({ gainDb, low, high }: GainRow): string | undefined {
  if (gainDb === undefined) return undefined;
  const text = formatDb({ gainDb, low, high });
  return `${parseFloat(text) > 0 ? '+' : ''}${text.replace('-', '−')} dB`;
}

/** From the baseline to the measured curve that lies farthest from it. */
function arrowOf(crossings: readonly GainRow[], rate = NaN): Arrow | undefined {
  const [farthest] = crossings
    .filter(({ gainDb }) => gainDb)
    .sort((a, b) => Math.abs(b.gainDb!) - Math.abs(a.gainDb!));
  if (!farthest) return undefined;
  const [left, right] = extent([farthest.snrDb!, farthest.snrDb! + farthest.gainDb!]);
  return { left, right, y: rate, label: signed(farthest)!.replace(/^[+−]/, '') };
}

/** A limit that ended in mid-air would seem to stop there, so it goes on, pale, to the frame. */
function limitLine(label: string, dots: readonly Dot[], x: Range, y: Range): Line {
  const known = dots.filter((dot) => !dot.isBound).map((dot): Position => [dot.x, dot.y]);
  const pale = [onward(known, x[0], y), onward(known.toReversed(), x[1], y)];
  return { label, theory: true, dots: [], firm: [known], pale, paleMeans: 'extrapolated' };
}

/**
 * The straight continuation of a line beyond its first point, up to the SNR `edge` or the end of
 * the `rates`. The slope is taken over a factor of 3 in rate, since neighbours may be noisy.
 */
function onward(points: readonly Position[], edge: number, rates: Range): Position[] {
  if (points.length < 2) return [];
  const [[x, y], last] = [points[0], points.at(-1)!];
  const inner = points.find((point) => Math.abs(Math.log(point[1] / y)) >= Math.log(3)) ?? last;
  const [run, rise] = [x - inner[0], Math.log(y / inner[1])];
  const steps = Math.min(
    run === 0 ? Infinity : (edge - x) / run,
    rise === 0 ? Infinity : Math.log((rise > 0 ? rates[1] : rates[0]) / y) / rise,
  );
  if (!(steps > 1e-6 && steps < Infinity)) return [];
  return [points[0], [x + steps * run, y * Math.exp(steps * rise)]];
}
