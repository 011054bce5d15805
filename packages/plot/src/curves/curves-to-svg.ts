import { requireInteger } from '@stc/core';
import type { Curve } from '@stc/sim';
import { moved } from '../svg/markup.js';
import { page } from '../svg/page.js';
import { GREY } from '../svg/pens.js';
import { shorten } from '../svg/text.js';
import { createAxes } from './axes.js';
import type { Segment } from './clip.js';
import { compare, type CompareOptions } from './compare.js';
import { drawGain, signedDb } from './gain-marks.js';
import { drawLegend, penSample, type LegendRow } from './legend.js';
import { boundArrow, drawSeries, pensFor } from './marks.js';
import { MEASURE_TITLES } from './measure.js';
import { SNR_TITLES } from './one-axis.js';
import type { Series } from './series.js';

/** How to draw curves. */
export interface CurveOptions extends CompareOptions {
  readonly title?: string;
  /** Titles of the axes, in place of those that `snrAs` and `measure` give. */
  readonly snrTitle?: string;
  readonly rateTitle?: string;
  /** The ends of the axes, the smaller first. By default they take in every measured point. */
  readonly snrRange?: readonly [number, number];
  readonly rateRange?: readonly [number, number];
  /** In pixels: 520 by 400 unless given. A title, or a legend under the axes, adds to the height. */
  readonly width?: number;
  readonly height?: number;
}

const MARGIN = { left: 60, right: 6, top: 4, bottom: 44, page: 20 };

/** Error rates against SNR on a logarithmic axis, as the text of an SVG file. */
export function curvesToSvg(
  curves: readonly (Curve | Series)[],
  options: CurveOptions = {},
): string {
  const { width = 520, height = 400, measure = 'fer', gainAt } = options;
  requireInteger('The width', width, 240, 4000);
  requireInteger('The height', height, 200, 4000);
  const { series, labels, snrAs, crossings } = compare(curves, options);
  const axes = createAxes(
    series,
    width - MARGIN.page - MARGIN.left - MARGIN.right,
    height - MARGIN.page - MARGIN.top - MARGIN.bottom,
    options,
  );
  const pens = pensFor(series);
  const marks = series.map((one, i) => drawSeries(one, pens[i], axes));
  const covered = (): Segment[] => marks.flatMap((one) => one.covered);
  if (gainAt) marks.push(drawGain(crossings, gainAt, axes, covered()));

  // One gain is written on its arrow; several need a column.
  const isListed = crossings.filter((one) => one.gainDb !== undefined).length > 2;
  const rows = series.map((_, i): LegendRow => {
    const gain = isListed ? crossings[i].gainDb : undefined;
    return {
      sample: penSample(pens[i]),
      label: labels[i],
      figure: gain === undefined ? undefined : signedDb(gain),
    };
  });
  if (
    series.some((one) => !one.theory && one.points.some((point) => point.rate === 0 && point.high))
  ) {
    rows.push({ sample: boundArrow([0, -5], GREY, 12), label: 'no errors: upper bound' });
  }
  const legend = drawLegend(rows, axes, covered(), {
    top: axes.height + MARGIN.bottom + 4,
    left: MARGIN.left,
  });

  const snrTitle = shorten(
    options.snrTitle ?? (snrAs ? SNR_TITLES[snrAs] : 'SNR (dB)'),
    axes.width + 30,
    13,
  );
  const rateTitle = shorten(options.rateTitle ?? MEASURE_TITLES[measure], axes.height, 13);
  return page({
    width: width - MARGIN.page,
    height: height - MARGIN.page + legend.extraHeight,
    title: options.title,
    description: `${rateTitle} against ${snrTitle}: ${labels.join('; ') || 'no curves'}`,
    content: moved(
      MARGIN.left,
      MARGIN.top,
      axes.draw(snrTitle, rateTitle),
      marks.map((one) => one.markup),
      rows.length > 0 && legend.markup,
    ),
  });
}
