import { lookUp, requireInteger } from '@stc/core/internal';
import type { PlotOptions } from '../curves/options.js';
import type { Segment } from '../figure/clip.js';
import { keysOf, type Figure } from '../figure/figure.js';
import { moved } from '../svg/markup.js';
import type { Picture } from '../svg/page.js';
import { PALETTES, pensFor, type Pen } from '../svg/pens.js';
import { line, type Position } from '../svg/shapes.js';
import { createAxes, drawAxes, type Axes } from './axes.js';
import { drawGain } from './gain-marks.js';
import { drawLegend, penSample, type LegendPlace } from './legend.js';
import { boundArrow, drawLine, pale, type Marks } from './marks.js';

/** A figure as a picture, and the choices that were made for it. */
export interface Layout {
  readonly picture: Picture;
  readonly axes: Axes;
  readonly pens: readonly Pen[];
  readonly legendPlace: LegendPlace;
  /** The lines into which each label of the legend is broken. */
  readonly labels: readonly (readonly string[])[];
  /** The middle of the gain's label, in the pixels of the axes. */
  readonly gainPlace?: Position;
}

const MARGIN = { left: 60, right: 6, top: 4, bottom: 44, page: 20 };

/** A `zoom` above 1 enlarges the axes and not the text, to plan for a smaller font. */
export function layOut(figure: Figure, options: PlotOptions, zoom = 1): Layout {
  const { width = 520, height = 400, theme = 'light' } = options;
  requireInteger('The width', width, 240, 4000);
  requireInteger('The height', height, 200, 4000);
  const palette = lookUp('theme', theme, PALETTES);
  const axes = createAxes(
    figure,
    zoom * (width - MARGIN.page - MARGIN.left - MARGIN.right),
    zoom * (height - MARGIN.page - MARGIN.top - MARGIN.bottom),
    palette,
  );
  const pens = pensFor(figure.lines, palette);
  const marks: Marks[] = figure.lines.map((one, i) => drawLine(one, pens[i], axes));
  const covered = (): Segment[] => marks.flatMap((one) => one.covered);
  const gain = figure.arrow && drawGain(figure.arrow, axes, covered());
  if (gain) marks.push(gain);

  const samples = {
    bound: boundArrow([0, -5], palette.grey, 12),
    pale: pale(line([-16, 0], [16, 0], { stroke: palette.ink, 'stroke-width': 1.4 })),
  };
  const rows = [
    ...figure.lines.map(({ label, gain }, i) => ({
      sample: penSample(pens[i]),
      label,
      figure: gain,
    })),
    ...keysOf(figure).map(({ kind, label }) => ({ sample: samples[kind], label })),
  ];
  const outside = { top: axes.height + MARGIN.bottom + 4, left: MARGIN.left };
  const legend = drawLegend(rows, axes, covered(), outside);
  const picture = {
    width: width - MARGIN.page,
    height: height - MARGIN.page + legend.extraHeight,
    content: moved(
      MARGIN.left,
      MARGIN.top,
      drawAxes(figure, axes),
      marks.map((one) => one.markup),
      rows.length > 0 && legend.markup,
    ),
  };
  return {
    picture,
    axes,
    pens,
    legendPlace: legend.place,
    labels: legend.labels,
    gainPlace: gain?.place,
  };
}
