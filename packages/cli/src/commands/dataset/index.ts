import { SNR_CONVENTIONS } from '@stc/channel/snr';
import { LIMITS } from '@stc/core';
import { Option, type Command } from 'commander';
import { forceOption } from '../../support/force.js';
import { integerOption, numberOption } from '../../support/parse.js';
import type { DatasetFlags } from './run.js';

const HELP = `
The frames are those that "stc simulate" draws with the same flags. The arrays, frames
first, are payload, decided, sent, received, gains, estimates and n0, and with an outer
code also codeword and llrs. A file holds up to 2 GB.

Example:
  stc dataset bicm-ldpc-6bpcu --channel fast --snr 16 --frames 100 --out frames.npz`;

export function register(program: Command): void {
  program
    .command('dataset')
    .description('write the bits, samples, channels and LLRs of frames for NumPy or MATLAB')
    .argument('<scheme>', 'as for "stc simulate"')
    .requiredOption('--snr <dB>', 'one SNR', numberOption('--snr'))
    .requiredOption('--frames <n>', 'how many frames', integerOption('--frames'))
    .requiredOption('--out <file>', 'an .npz or .mat file')
    .addOption(
      new Option('--snr-as <meaning>', 'what --snr measures')
        .choices(SNR_CONVENTIONS)
        .default('rx'),
    )
    .option('--channel <channel>', 'as for "stc simulate"', 'slow')
    .option('--rx <n>', 'likewise', integerOption('--rx', 1, LIMITS.antennas))
    .option(
      '--frame-length <uses>',
      'likewise',
      integerOption('--frame-length', 1, LIMITS.frameLength),
    )
    .option('--decoder <name>', 'likewise')
    .option('--seed <n>', 'seed of the random draws', integerOption('--seed', 0), 1)
    .addOption(forceOption())
    .option('--json', 'print the settings, the shapes and the errors as JSON')
    .addHelpText('after', HELP)
    .action(async (scheme: string, flags: DatasetFlags) =>
      (await import('./run.js')).writeDataset(scheme, flags),
    );
}
