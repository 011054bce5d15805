import { loadChannel, loadDetector, loadTransceiver, type LoadedChannel } from '@stc/catalog/node';
import { lacksAnswer } from '@stc/results/internal';
import type { ExperimentOptions } from '@stc/sim';
import { runCampaign } from '@stc/sim/node';
import type { Command } from 'commander';
import { note } from '../../support/output.js';
import type { ReportFlags } from './report.js';
import type { RunFlags } from './run-options.js';
import { keepStdoutClean, runAndReport } from './session.js';
import { variantsOf, type Variant } from './sweep.js';

/** The flags that are options of the simulator as they stand. */
// prettier-ignore
const PASSED_ON = [
  'snrAs', 'targetFer', 'targetCer', 'targetBer', 'precision', 'errors', 'maxFrames', 'seed',
  'frameLength', 'harq', 'nodeBudget', 'work', 'engine', 'importance', 'shard',
] as const;

export interface SimulateFlags
  extends RunFlags, ReportFlags, Pick<ExperimentOptions, (typeof PASSED_ON)[number]> {
  snr?: number[];
  channel: string;
  rx?: number;
  phaseOffset?: number;
  decoder?: string;
  sweep?: string;
}

export async function simulate(
  names: string[],
  flags: SimulateFlags,
  command: Command,
): Promise<void> {
  keepStdoutClean();
  const variants = variantsOf(flags, command);
  const curves = await curvesOf(names, variants);
  if (flags.shard && flags.errors) {
    note('A shard runs all of its frames, so --errors has no effect.');
  }
  const files = variants.flatMap(({ channel, decoder = '' }) => [
    channel,
    channel.replace(/:[^:]*$/, ''),
    decoder,
  ]);
  const results = await runAndReport(flags, [...names, ...files.filter(Boolean)], (options) =>
    runCampaign(curves, options),
  );
  if (results.curves.some(lacksAnswer)) process.exitCode ||= 1;
}

/** One curve for each scheme under each variant of the flags. */
async function curvesOf(
  names: string[],
  variants: Variant<SimulateFlags>[],
): Promise<ExperimentOptions[]> {
  const pairs = [];
  for (const name of names) {
    for (const flags of variants) pairs.push({ flags, scheme: await loadTransceiver(name, flags) });
  }
  // A scheme that names no receive antennas takes those of its rivals, if they agree.
  const stated = new Set(pairs.flatMap(({ scheme }) => scheme.transceiver.rx ?? []));
  const sharedRx = stated.size === 1 ? [...stated][0] : undefined;
  // A measured channel may be large, so the curves that leave it alone share it.
  const channels = new Map<string, LoadedChannel>();
  const curves = [];
  for (const { flags, scheme } of pairs) {
    const usualRx = scheme.transceiver.rx ?? sharedRx;
    const key = JSON.stringify([flags.channel, flags.rx ?? [usualRx], flags.phaseOffset]);
    if (!channels.has(key)) channels.set(key, await channelOf(flags, usualRx));
    curves.push({
      ...Object.fromEntries(PASSED_ON.map((name) => [name, flags[name]])),
      scheme,
      snrDb: flags.snr,
      channel: channels.get(key),
      decoder: await loadDecoder(flags.decoder),
      sweep: flags.swept,
    });
  }
  for (const text of new Set([...channels.values()].map((loaded) => loaded.note)))
    if (text) note(text);
  return curves;
}

/** `usualRx` holds unless the flags or the channel state their own receive antennas. */
export function channelOf(
  { channel, rx, phaseOffset }: Pick<SimulateFlags, 'channel' | 'rx' | 'phaseOffset'>,
  usualRx?: number,
): Promise<LoadedChannel> {
  const load = (count?: number): Promise<LoadedChannel> =>
    loadChannel(channel, { rx: count, phaseOffset });
  return rx === undefined && usualRx ? load(usualRx).catch(() => load()) : load(rx);
}

/** A name stays a name, and a module gives its detector. */
export async function loadDecoder(given?: string): Promise<ExperimentOptions['decoder']> {
  return given !== undefined && /\.[cm]?[jt]s$/i.test(given) ? loadDetector(given) : given;
}
