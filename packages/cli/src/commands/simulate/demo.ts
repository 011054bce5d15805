import { parseSnrList } from '@stc/sim';
import { runCampaign } from '@stc/sim/node';
import { requireWritable } from '../../support/files.js';
import { note } from '../../support/output.js';
import { runAndReport } from './session.js';

/** Each range ends a little below the frame error rate at which the gains are read. */
const SWEEPS = {
  'golden-6bpcu': '19:2:29',
  'gst-6bpcu-16s': '16:2:26',
  'gst-deep-6bpcu-16s': '16:2:26',
};
const GAIN_AT = 1e-3;
const PLOT = 'results/demo.svg';

export async function demo(flags: {
  errors: number;
  threads?: number;
  plot?: string;
}): Promise<void> {
  const { errors, threads, plot = PLOT } = flags;
  if (plot === PLOT) requireWritable(plot, { makeFolder: true });
  note('The Golden code at 6 bits per channel use, alone and under two 16-state trellises.');
  const curves = Object.entries(SWEEPS).map(([scheme, snrs]) => ({
    scheme,
    snrDb: parseSnrList(snrs),
    errors,
  }));
  await runAndReport({ threads, plot, gainAt: GAIN_AT }, [], (options) =>
    runCampaign(curves, options),
  );
  note('Next, try "stc list" and "stc simulate --help". In a checkout, "stc" is "npm start --".');
}
