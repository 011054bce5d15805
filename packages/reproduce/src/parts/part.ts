import type { SimulatedCurve } from '@stc/sim';
import { crossing, difference } from '../estimates.js';
import { GAIN_AT, type Lab } from '../lab.js';
import type { Estimate, Plot, Section } from '../types.js';

/** A comparison that the papers make, and the way to make it again. */
export interface Part extends Pick<Section, 'title' | 'source'> {
  run(lab: Lab): Promise<Pick<Section, 'claims' | 'plots' | 'notes'>>;
}

/** How much less SNR `better` needs than `worse`, at the papers' frame error rate. */
export function gain(better: SimulatedCurve, worse: SimulatedCurve): Estimate {
  return difference(crossing(worse, GAIN_AT), crossing(better, GAIN_AT));
}

/** On the papers' SNR axis, with gains over the first curve. */
export function gainPlot(
  title: string,
  curves: [SimulatedCurve, ...Plot['curves']],
  options: Plot['options'] = {},
): Plot {
  const baseline = curves[0].scheme;
  return { curves, options: { title, snrAs: 'gst', gainAt: GAIN_AT, baseline, ...options } };
}
