import { InputError, LIMITS } from '@stc/core';
import { Option, type Command } from 'commander';
import { forceOption } from '../../../support/force.js';
import { integerOption, numberOption } from '../../../support/parse.js';
import type { SearchFlags } from './search.js';

const HELP = `
The search keeps the scheme's inner code, constellation, partition, rate and number of states,
unless a flag changes them, and looks for a better trellis. A scheme without a partition gets the
chain that "stc partition" finds.

The best code goes to --out, and the runners-up beside it, as best-2.yaml and so on. The files are
kept up to date as the search runs, so Ctrl-C loses nothing.

Examples:
  stc search gst-7bpcu-16s --modulus 4 --criterion papers --out papers.yaml
  stc search gst-6bpcu-16s --levels 0,4 --states 64 --time 120 --out mine.yaml`;

function parseLevels(text: string): [number, number] {
  const [, from, to] = (/^\s*(\d+)\s*,\s*(\d+)\s*$/.exec(text) ?? []).map(Number);
  if (from < to) return [from, to];
  throw new InputError(`--levels must be two rising levels, such as 0,4, not "${text}".`);
}

export function register(program: Command): void {
  const choice = (flag: string, text: string, choices: string[]): Option =>
    new Option(flag, text).choices(choices);
  program
    .command('search')
    .description('search for a better trellis, and write it as a scheme file')
    .argument('<scheme>', 'the scheme to start from')
    .option('--states <n>', 'states of the trellis', integerOption('--states', 2))
    .option('--levels <from,to>', 'levels of the partition chain', parseLevels)
    .option('--qam <size>', 'constellation of every symbol', integerOption('--qam', 4, 256))
    .option('--bpcu <rate>', 'bits per channel use', numberOption('--bpcu', 0))
    .option('--modulus <m>', '2 for binary encoders, or 4 (default: 2)', integerOption('--modulus'))
    .addOption(
      choice('--criterion <name>', 'what ranks the codes', ['spectrum', 'papers']).default(
        'spectrum',
      ),
    )
    .addOption(choice('--channel <fading>', 'the fading', ['slow', 'fast']).default('slow'))
    .option('--rx <n>', 'receive antennas (default: 2)', integerOption('--rx', 1, LIMITS.antennas))
    .addOption(
      choice('--method <name>', 'by default, exhaustive where the space is small', [
        'exhaustive',
        'local',
      ]),
    )
    .option(
      '--candidates <n>',
      'encoders to try (default: 50000 in a local search without --time)',
      integerOption('--candidates'),
    )
    .option('--time <seconds>', 'stop after about this long', numberOption('--time', 0.001))
    .option('--seed <n>', 'seed of the random draws (default: 1)', integerOption('--seed', 0))
    .option('--finalists <n>', 'codes to keep (default: 4)', integerOption('--finalists', 1, 64))
    .option(
      '--frames <n>',
      'frames to simulate for each finalist, or 0 (default: 20000)',
      integerOption('--frames', 0),
    )
    .option(
      '--snr <dB>',
      'their SNR at each receive antenna (default: one for a FER near 1e-2)',
      numberOption('--snr', -100, 200),
    )
    .option(
      '--threads <n>',
      'worker threads for the simulation (default: one for each core)',
      integerOption('--threads'),
    )
    .option('--out <file>', 'a .yaml or .json file for the best code', 'best.yaml')
    .addOption(forceOption())
    .option('--json', 'print JSON in place of the table')
    .addHelpText('after', HELP)
    .action(async (scheme: string, flags: SearchFlags) =>
      (await import('./search.js')).search(scheme, flags),
    );
}
