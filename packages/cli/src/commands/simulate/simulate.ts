import { loadChannel, loadScheme } from '@stc/catalog/node';
import type { CurveOptions } from '@stc/sim';
import { runCampaign } from '@stc/sim/node';
import { note } from '../../support/output.js';
import type { RunFlags } from './run-options.js';
import { keepStdoutClean, runAndReport } from './session.js';

export interface SimulateFlags
  extends RunFlags, Omit<CurveOptions, 'scheme' | 'channel' | 'snrDb'> {
  snr: number[];
  channel: string;
  rx?: number;
  phaseOffset?: number;
  gainAt?: number;
}

export async function simulate(names: string[], flags: SimulateFlags): Promise<void> {
  keepStdoutClean();
  const { rx, phaseOffset, snr: snrDb } = flags;
  const curves: CurveOptions[] = [];
  const channel = await loadChannel(flags.channel, { rx, phaseOffset });
  for (const name of names)
    curves.push({ ...flags, scheme: await loadScheme(name), channel, snrDb });
  if (flags.shard && flags.errors)
    note('A shard runs all of its frames, so --errors has no effect.');
  const inputs = [...names, flags.channel, flags.channel.replace(/:[^:]*$/, '')];
  await runAndReport(flags, inputs, (options) => runCampaign(curves, options));
}
