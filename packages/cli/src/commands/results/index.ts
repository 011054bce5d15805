import type { Command } from 'commander';
import { forceOption } from '../../support/force.js';
import { integerOption, numberOption } from '../../support/parse.js';
import { addRunOptions } from '../simulate/run-options.js';

const MODULE = [
  '--module <file>',
  'a .ts or .js module that the run used (repeat for several)',
  (file: string, earlier: string[] = []) => [...earlier, file],
] as const;

const example = (line: string): string => `\nExample:\n  ${line}`;

export function register(program: Command): void {
  program
    .command('merge')
    .description('add up the results of shards')
    .argument('<file...>', 'results of "stc simulate --shard"')
    .requiredOption('--out <file>', 'the .json, .csv or .mat file to write')
    .addOption(forceOption())
    .option('--json', 'print JSON in place of the table')
    .addHelpText('after', example('stc merge shard-*.json --out all.json'))
    .action(async (files, flags) => (await import('./merge.js')).merge(files, flags));

  program
    .command('export')
    .description('write results as a table')
    .argument('<file...>', 'results files')
    .option('--out <file>', 'a .csv, .mat or .tex file (default: CSV on standard output)')
    .addOption(forceOption())
    .addHelpText('after', example('stc export run.json --out run.csv'))
    .action(async (files, flags) => (await import('./export.js')).exportResults(files, flags));

  const rerun = program
    .command('rerun')
    .description('run the frames of a results file again, and compare the counts')
    .argument('<file>', 'a results file')
    .option(...MODULE);
  addRunOptions(rerun)
    .addHelpText('after', example('stc rerun run.json'))
    .action(async (file, flags) => (await import('./rerun.js')).rerun(file, flags));

  program
    .command('replay')
    .description('run one frame of a results file again, and show what went wrong')
    .argument('<file>', 'a results file')
    .option('--scheme <name>', 'which curve, by its scheme or its label (default: the first)')
    .option('--snr <dB>', 'which point (default: the last with errors)', numberOption('--snr'))
    .option(
      '--frame <n>',
      'which frame (default: the first that failed)',
      integerOption('--frame', 0),
    )
    .option('--decoder <name>', 'decode the same reception with another decoder')
    .option(...MODULE)
    .option('--json', 'print the bits, channel and samples as JSON')
    .addHelpText('after', example('stc replay run.json --snr 24'))
    .action(async (file, flags) => (await import('./replay.js')).replay(file, flags));
}
