import { SNR_CONVENTIONS, type SnrConvention } from '@stc/channel/snr';
import { InputError, LIMITS } from '@stc/core';
import type { Impairments } from '@stc/link/node';
import { Option, type Command } from 'commander';
import { estimatesGains } from '../../support/estimation.js';
import { forceOption } from '../../support/force.js';
import { interruptSignal } from '../../support/interrupt.js';
import { note, print, printJson } from '../../support/output.js';
import { integerOption, numberOption } from '../../support/parse.js';
import { counted } from './options.js';

interface Flags extends Pick<Impairments, 'echoes' | 'delay' | 'gap' | 'carrierOffset' | 'lose'> {
  snr: number;
  snrAs: SnrConvention;
  channel: string;
  rx?: number;
  seed: number;
  clockOffset?: number;
  dcOffset?: number;
  gains?: number[];
  datatype?: string;
  force?: boolean;
  json?: boolean;
}

const HELP = `
The channel acts on each burst as a whole, so "slow" gives its pilots and its data the same matrix.
Under OFDM, --snr is that of a data subcarrier.

Examples:
  stc channel sent.sigmf-meta received.sigmf-meta --snr 30 --rx 2 --seed 7
  stc channel air.sigmf-meta heard.sigmf-meta --snr 25 --echoes 0:0,3:-3,8:-9 --delay 1000.4 \\
    --carrier-offset 0.02 --clock-offset 50 --dc-offset -20 --gains 0,-10 --datatype ci8`;

/** Makes the parser of a list such as `0:0,3:-3`, whose items have the given fields. */
function pairsOption<Key extends string>(
  flag: string,
  keys: [Key, Key],
  form: string,
): (text: string) => Record<Key, number>[] {
  return (text) =>
    text.split(',').map((item) => {
      const numbers = item.split(':');
      if (numbers.length !== 2)
        throw new InputError(`${flag} takes a list of ${form}, not "${text}".`);
      const [first, second] = numbers.map(numberOption(flag));
      return { [keys[0]]: first, [keys[1]]: second } as Record<Key, number>;
    });
}

export function registerChannel(program: Command): void {
  program
    .command('channel')
    .description('send a recording through fading, noise and the faults of real radios')
    .argument('<in.sigmf-meta>', 'a recording from "stc encode"')
    .argument('<out.sigmf-meta>', 'the recording to write, with a channel per receive antenna')
    .requiredOption('--snr <dB>', 'one signal-to-noise ratio', numberOption('--snr', -300, 300))
    .addOption(
      new Option('--snr-as <meaning>', 'what --snr measures')
        .choices(SNR_CONVENTIONS)
        .default('rx'),
    )
    .option('--channel <channel>', 'as for "stc simulate"', 'slow')
    .option(
      '--rx <n>',
      "receive antennas (default: the scheme's, or 2)",
      integerOption('--rx', 1, LIMITS.antennas),
    )
    .option('--seed <n>', 'seed of the fading and the noise', integerOption('--seed', 0), 1)
    .option(
      '--echoes <samples:dB,…>',
      'paths that each fade by themselves',
      pairsOption('--echoes', ['delay', 'powerDb'], 'DELAY:DB'),
    )
    .option(
      '--delay <samples>',
      'noise before the first burst; fractions too',
      numberOption('--delay', 0),
    )
    .option('--gap <samples>', 'noise after each burst', integerOption('--gap', 0))
    .option('--carrier-offset <cycles>', 'in cycles a sample', numberOption('--carrier-offset'))
    .option(
      '--clock-offset <ppm>',
      "by which the receiver's clock is fast",
      numberOption('--clock-offset'),
    )
    .option('--dc-offset <dB>', "the receiver's, beside the signal", numberOption('--dc-offset'))
    .option('--gains <dB,…>', 'one for each receive antenna', (text) =>
      text.split(',').map(numberOption('--gains')),
    )
    .option(
      '--lose <first:count,…>',
      'runs of samples that the receiver loses',
      pairsOption('--lose', ['first', 'count'], 'FIRST:COUNT'),
    )
    .option('--datatype <type>', 'of the samples, such as ci16 or ci8 (default: cf32_le)')
    .addOption(forceOption())
    .option('--json', 'print the summary as JSON')
    .addHelpText('after', HELP)
    .action(transmit);
}

async function transmit(input: string, output: string, flags: Flags): Promise<void> {
  const { channelOf } = await import('../simulate/simulate.js');
  const { applyChannel } = await import('@stc/link/node');
  const { snr: snrDb, channel: named, rx, json, clockOffset, dcOffset, gains, ...rest } = flags;
  let name = '';
  const report = await applyChannel(input, output, {
    ...{ ...rest, snrDb, clockOffsetPpm: clockOffset, dcOffsetDb: dcOffset, gainsDb: gains },
    async channel(usual) {
      const { channel, source } = await channelOf({ channel: named, rx }, usual);
      if (estimatesGains(source)) {
        throw new InputError(
          'A recording has its own pilots. Set them with "stc encode --pilots".',
        );
      }
      name = channel.name;
      return channel;
    },
    // A channel's file may be followed by a colon and parameters.
    keep: [named, named.replace(/:[^:]*$/, '')].filter((text) => text.includes('.')),
    signal: interruptSignal(),
  });
  const { meta, frames, driftSnrDb = Infinity } = report;
  if (driftSnrDb < snrDb) {
    note(
      'stc: The channel changes within a frame. Where "stc decode" cannot follow it, ' +
        `that disturbs as much as noise at ${driftSnrDb.toFixed(1)} dB.`,
    );
  }
  if (json) return printJson(report);
  print(
    `Wrote ${meta}: ${counted(frames, 'frame')} through ${name} at ${snrDb} dB, ` +
      `${counted(report.rx, 'receive antenna')}.`,
  );
}
