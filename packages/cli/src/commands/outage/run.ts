import { loadChannel, type ChannelSource } from '@stc/catalog/node';
import { convertSnr, ergodicCapacity, outageProbability } from '@stc/channel';
import type { OutagePoint, SnrConvention } from '@stc/channel';
import { InputError } from '@stc/core';
import { formatRate, formatTable, print, printJson } from '../../support/output.js';
import { parseSnrList } from '../../support/parse.js';

export interface OutageFlags {
  bpcu: number;
  snr?: number[];
  snrAs: SnrConvention;
  channel: string;
  tx?: number;
  rx?: number;
  codewordLength?: number;
  frameLength?: number;
  samples?: number;
  seed: number;
  json?: boolean;
}

function refusePilots(source: ChannelSource): void {
  const effects = 'description' in source ? source.description : source.effects;
  if (!(effects?.pilots || effects?.pilotSpacing || effects?.estimator)) return;
  throw new InputError('Outage is for a receiver that knows the channel. Leave the pilots out.');
}

function ownTransmitters(source: ChannelSource): number | undefined {
  return 'description' in source && 'tx' in source.description ? source.description.tx : undefined;
}

function row({
  snrDb,
  probability,
  low,
  high,
  capacity,
}: OutagePoint & { capacity: number }): string[] {
  const rates =
    probability > 0 ? [probability, low, high].map(formatRate) : [`< ${formatRate(high)}`, '', ''];
  return [String(snrDb), ...rates, capacity.toFixed(2)];
}

export async function runOutage(flags: OutageFlags): Promise<void> {
  const { bpcu, snr: snrDb = parseSnrList('0:2:40'), snrAs, samples, seed } = flags;
  const { channel, source } = await loadChannel(flags.channel, { rx: flags.rx });
  refusePilots(source);
  const { tx = ownTransmitters(source) ?? 2 } = flags;
  const { codewordLength = Math.min(tx, flags.frameLength ?? tx) } = flags;
  const { frameLength = 130 * codewordLength } = flags;
  const setup = { channel, tx, codewordLength, frameLength, seed };
  const outages = outageProbability({ ...setup, bpcu, snrDb, snrAs, samples });
  const capacities = ergodicCapacity({
    ...setup,
    snrDb: snrDb.map((value) => convertSnr(value, snrAs, 'rx', bpcu)),
  });
  const points = outages.map((point, i) => ({ ...point, capacity: capacities[i].capacity }));
  const { name, rx } = channel;
  if (flags.json) {
    const head = { format: 'stc-outage', version: 1, channel: name, tx, rx, bpcu, snrAs };
    printJson({ ...head, codewordLength, frameLength, seed, source, points });
    return;
  }
  print(`Channel ${name}; tx ${tx}, rx ${rx}; ${bpcu} bpcu; ${outages[0].samples} frames\n`);
  print(
    formatTable(
      [`SNR ${snrAs} (dB)`, 'outage', '95% from', 'to', 'capacity (bpcu)'],
      points.map(row),
    ),
  );
}
