import { SNR_CONVENTIONS } from '@stc/channel/snr';
import { LIMITS } from '@stc/core';
import { Option, type Command } from 'commander';
import { forceOption } from '../../support/force.js';
import { integerOption, numberOption, parseSnrList } from '../../support/parse.js';
import type { OutageFlags } from './run.js';

const HELP = `
A frame is in outage when its mutual information is below the rate, for a receiver
that knows the channel. Capacity is the mean of that information. The input is white
and Gaussian, unless --scheme makes it that scheme's codewords. Outage is the limit
of long frames; --finite-length approximates that of short ones.

Examples:
  stc outage --bpcu 6 --snr 10:2:20 --snr-as gst
  stc outage --bpcu 6 --snr 20:1:28 --scheme golden-8bpcu --bitwise
  stc outage --bpcu 2 --finite-length --frame-length 32 --out limit.json`;

export function register(program: Command): void {
  program
    .command('outage')
    .description('outage probability and capacity of a channel: the limits for any code')
    .option(
      '--bpcu <rate>',
      'bits per channel use (default: those of --scheme)',
      numberOption('--bpcu', 0.001, 1000),
    )
    .option('--scheme <scheme>', "send this scheme's codewords in place of Gaussian samples")
    .option('--bitwise', 'with --scheme: the limit of a receiver that judges each bit alone')
    .option('--finite-length', 'the normal approximation for frames of --frame-length uses')
    .option('--snr <dB>', '20, or 18,20, or first:step:last (default: 0:2:40)', parseSnrList)
    .addOption(
      new Option('--snr-as <meaning>', 'what --snr measures')
        .choices(SNR_CONVENTIONS)
        .default('rx'),
    )
    .option('--channel <channel>', 'as for "stc simulate"', 'slow')
    .option(
      '--tx <n>',
      "transmit antennas (default: 2, or a measured channel's own)",
      integerOption('--tx', 1, LIMITS.antennas),
    )
    .option('--rx <n>', 'receive antennas (default: 2)', integerOption('--rx', 1, LIMITS.antennas))
    .option(
      '--codeword-length <uses>',
      'channel uses in a codeword (default: --tx)',
      integerOption('--codeword-length', 1, LIMITS.frameLength),
    )
    .option(
      '--frame-length <uses>',
      'channel uses in a frame (default: 130 codewords)',
      integerOption('--frame-length', 1, LIMITS.frameLength),
    )
    .option(
      '--samples <n>',
      'frames to work out (default: a second of work, or 10 to 20 with --scheme)',
      integerOption('--samples', 100, 1e9),
    )
    .option('--seed <n>', 'seed of the random draws', integerOption('--seed', 0), 1)
    .option('--out <file>', 'also write the JSON to a file, which "stc plot" draws')
    .addOption(forceOption())
    .option('--json', 'print JSON in place of the table')
    .addHelpText('after', HELP)
    .action(async (flags: OutageFlags) => (await import('./run.js')).runOutage(flags));
}
