import { InputError } from '@stc/core';
import type { Curve } from '@stc/results';
import { align } from '../curves/compare.js';
import type { PlotOptions } from '../curves/options.js';
import type { Series } from '../curves/series.js';
import { cropped } from './crop.js';
import { effortFigure } from './effort.js';
import type { Figure } from './figure.js';
import { rateFigure } from './rates.js';
import { sweepFigure } from './sweep.js';
import { throughputFigure } from './throughput.js';

/** The figure that the options ask for, cut to its frame. */
export function figureOf(curves: readonly (Curve | Series)[], options: PlotOptions): Figure {
  const { against, effort, gainAt } = options;
  const refuse = (shown: string, ...names: (keyof PlotOptions)[]): void => {
    const given = names.find((name) => options[name] !== undefined);
    if (given) throw new InputError(`\`${given}\` has no use in a figure of ${shown}.`);
  };
  if (options.throughput) {
    refuse('throughput', 'against', 'effort', 'gainAt', 'baseline', 'atSnr', 'settingTitle');
    return cropped(throughputFigure(curves, align(curves, options), options));
  }
  if (against !== undefined) {
    refuse('a setting', 'effort');
    if (gainAt === undefined) refuse('error rates against a setting', 'snrTitle', 'snrRange');
    else refuse('the SNR that is needed for `gainAt`', 'atSnr', 'rateTitle', 'rateRange');
    // Here the labels are for the lines, each of which joins several curves.
    return cropped(sweepFigure(curves, align(curves, { ...options, labels: [] }), options));
  }
  refuse('curves against SNR, without `against`', 'atSnr', 'settingTitle');
  const aligned = align(curves, options);
  return cropped(effort ? effortFigure(curves, aligned, options) : rateFigure(aligned, options));
}
