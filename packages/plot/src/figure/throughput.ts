import { InputError } from '@stc/core';
import type { Curve } from '@stc/results';
import type { Aligned } from '../curves/compare.js';
import { isCurve } from '../curves/from-curve.js';
import { shifted } from '../curves/one-axis.js';
import type { PlotOptions } from '../curves/options.js';
import { quoted, type Series } from '../curves/series.js';
import { joined, type Dot, type Figure } from './figure.js';
import { chosen, extent, snrAxis } from './ranges.js';

/** The payload that arrives right for each channel use, against SNR. Without HARQ, a frame has one try. */
export function throughputFigure(
  curves: readonly (Curve | Series)[],
  aligned: Aligned,
  options: PlotOptions,
): Figure {
  const lines = curves.map((curve, i) => {
    const label = aligned.labels[i];
    if (!isCurve(curve) || !curve.rate) {
      throw new InputError(`${quoted(label)} holds no throughput. That needs a results file.`);
    }
    const { rate, points } = curve;
    const measured = shifted(points, aligned.shifts[i]).filter(({ frames }) => frames > 0);
    const dots = measured.map((point): Dot => ({
      x: point.snrDb,
      y: point.throughput ?? rate * (1 - point.fer),
      low: point.throughputLow ?? rate * (1 - point.ferHigh),
      high: point.throughputHigh ?? rate * (1 - point.ferLow),
      isUnfinished: point.stop === 'interrupted',
    }));
    return joined(label, dots);
  });
  const dots = lines.flatMap((line) => line.dots);
  const [, most] = extent(dots.map(({ y, high = y }) => high));
  const snrs = dots.map((dot) => dot.x);
  const y = {
    title: options.rateTitle ?? 'Throughput (bits per channel use)',
    range: chosen('rate', options.rateRange, -Infinity) ?? [0, most > 0 ? 1.05 * most : 1],
  };
  return { x: snrAxis(snrs, aligned, options), y, lines };
}
