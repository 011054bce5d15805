import type { ChannelSource } from '@stc/catalog/node';
import { convertSnr, ergodicCapacity, outageProbability } from '@stc/channel';
import type { OutagePoint, SnrConvention } from '@stc/channel';
import { InputError } from '@stc/core';
import { claimOutput, type Output } from '@stc/core/node';
import { estimatesGains } from '../../support/estimation.js';
import { formatRate, formatTable, print, printJson } from '../../support/output.js';
import { parseSnrList } from '../../support/parse.js';
import { channelOf } from '../simulate/simulate.js';
import { progressOf } from './progress.js';

export interface OutageFlags {
  bpcu?: number;
  scheme?: string;
  bitwise?: boolean;
  finiteLength?: boolean;
  snr?: number[];
  snrAs: SnrConvention;
  channel: string;
  tx?: number;
  rx?: number;
  codewordLength?: number;
  frameLength?: number;
  samples?: number;
  seed: number;
  out?: string;
  force?: boolean;
  json?: boolean;
}

function refuseEstimates(source: ChannelSource): void {
  if (!estimatesGains(source)) return;
  throw new InputError(
    'Outage is for a receiver that knows the channel. Leave out the pilots or the estimate error.',
  );
}

function ownTransmitters(source: ChannelSource): number | undefined {
  return 'description' in source && 'tx' in source.description ? source.description.tx : undefined;
}

function claimJson(path: string, force?: boolean, inputs?: (string | undefined)[]): Output {
  if (/\.json$/i.test(path)) return claimOutput(path, { kind: 'table', force, inputs });
  throw new InputError(`--out must end in .json, which ${path} does not.`);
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
  const { snr: snrDb = parseSnrList('0:2:40'), snrAs, samples, seed, bitwise = false } = flags;
  const { finiteLength, out, force } = flags;
  if (finiteLength && flags.frameLength === undefined) {
    throw new InputError('--finite-length needs --frame-length, the channel uses in a frame.');
  }
  const output =
    out === undefined ? undefined : claimJson(out, force, [flags.scheme, flags.channel]);
  const input =
    flags.scheme === undefined
      ? undefined
      : await (await import('./input.js')).loadInput(flags.scheme, flags.frameLength);
  const { system, scheme } = input ?? {};
  const { bpcu = system?.bpcu } = flags;
  if (bpcu === undefined) throw new InputError('Give the rate with --bpcu, such as --bpcu 6.');
  const { channel, source } = await channelOf(flags, system?.rx);
  refuseEstimates(source);
  const { tx = system?.tx ?? ownTransmitters(source) ?? 2 } = flags;
  const { codewordLength = scheme?.signals.uses ?? Math.min(tx, flags.frameLength ?? tx) } = flags;
  const { frameLength = system?.frameLength ?? 130 * codewordLength } = flags;
  const setup = { channel, tx, codewordLength, frameLength, seed, scheme, bitwise };
  const outages = outageProbability({
    ...setup,
    bpcu,
    snrDb,
    snrAs,
    samples,
    finiteLength,
    onProgress: progressOf('Outage'),
  });
  const { overhead = 0 } = channel.open({ tx, codewordLength, frameLength, energy: 1 });
  const rate = (bpcu * frameLength) / (frameLength + overhead);
  const capacities = ergodicCapacity({
    ...setup,
    snrDb: snrDb.map((value) => convertSnr(value, snrAs, 'rx', bpcu, rate)),
    onProgress: progressOf('Capacity'),
  });
  const points = outages.map((point, i) => ({ ...point, capacity: capacities[i].capacity }));
  const { name, rx } = channel;
  const file = {
    ...{ format: 'stc-outage', version: 2, channel: name, tx, rx, bpcu, rate, snrAs, finiteLength },
    ...(system && { scheme: system.name, bitwise }),
    ...{ codewordLength, frameLength, seed, source, points },
  };
  await output?.write(`${JSON.stringify(file, null, 2)}\n`);
  if (flags.json) return printJson(file);
  const settings = [
    `Channel ${name}`,
    `tx ${tx}, rx ${rx}`,
    ...(system ? [`codewords of ${system.name}${bitwise ? ', bit by bit' : ''}`] : []),
    `${bpcu} bpcu${finiteLength ? ` in ${frameLength} uses` : ''}`,
    `${outages[0].samples} frames`,
  ];
  const limit = finiteLength ? 'normal approximation' : 'outage';
  const header = [`SNR ${snrAs} (dB)`, limit, '95% from', 'to', 'capacity (bpcu)'];
  print(`${settings.join('; ')}\n\n${formatTable(header, points.map(row))}`);
}
