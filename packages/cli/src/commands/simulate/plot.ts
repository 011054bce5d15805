import type { Output, OutputOptions } from '@stc/core/node';
import type { PlotOptions, Series } from '@stc/plot';
import type { Curve } from '@stc/results';
import { note } from '../../support/output.js';
import { claimFigure, CURVE_ENDINGS, writeCurves } from '../pictures/figure-file.js';

export function claimPlot(path: string, options: OutputOptions): Output {
  return claimFigure('--plot', path, CURVE_ENDINGS, options);
}

export async function writePlot(
  output: Output,
  curves: readonly (Curve | Series)[],
  options: PlotOptions,
): Promise<void> {
  await writeCurves(output, curves, options);
  note(`The plot is in ${output.path}.`);
}
