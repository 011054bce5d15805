import { outageCurves } from '@stc/plot';
import { parseSnrList } from '@stc/sim';
import { runCampaign } from '@stc/sim/node';
import { note } from '../../support/output.js';
import { claimPlot, writePlot } from './plot.js';
import { runAndReport } from './session.js';

/** Each range ends a little below the frame error rate at which the gains are read. */
const SWEEPS = {
  'golden-6bpcu': '19:2:29',
  'gst-6bpcu-16s': '16:2:26',
  'gst-ldpc-6bpcu': '15:2:21,22.5',
};
const GAIN_AT = 1e-3;
const PLOT = 'results/demo.svg';

export async function demo(flags: {
  errors: number;
  threads?: number;
  plot?: string;
  force?: boolean;
}): Promise<void> {
  const { errors, threads, force, plot = PLOT } = flags;
  const figure = claimPlot(plot, { force, makeFolder: plot === PLOT });
  note(
    "The Golden code at 6 bits per channel use: alone, under the papers' trellis, and under a graph code.",
  );
  const curves = Object.entries(SWEEPS).map(([scheme, snrs]) => ({
    scheme,
    snrDb: parseSnrList(snrs),
    errors,
  }));
  const results = await runAndReport({ threads, gainAt: GAIN_AT }, [], (options) =>
    runCampaign(curves, options),
  );
  await writePlot(figure, [...results.curves, ...outageCurves(results.curves)], {
    gainAt: GAIN_AT,
  });
  note('Next, try "stc list" and "stc simulate --help". In a checkout, "stc" is "npm start --".');
}
