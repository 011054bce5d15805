import type { Command } from 'commander';
import { forceOption } from '../../support/force.js';
import { integerOption } from '../../support/parse.js';
import type { ReproduceFlags } from './run.js';

const HELP = `
The parts are partitions, bounds, subcodes, example-1 to example-4, outage, fast-fading, silver,
silver-effort, 4d-rank, 4d-1rx and 4d-2rx. The folder gets report.html, with the plots, and
curves.json. One more part runs only if it is named: short-packets sets our codes beside 5G's, with
a figure for each comparison.

Examples:
  stc reproduce --quick
  stc reproduce example-3 outage --errors 1000`;

export function register(program: Command): void {
  program
    .command('reproduce')
    .description("measure the papers' comparisons again, and set them beside their claims")
    .argument('[part...]', "the comparisons to make (default: the papers')")
    .option('--quick', "fewer errors, and no curves but the papers' own")
    .option(
      '--errors <n>',
      'the precision, as frame errors at each crossing (default: 250, or 40 with --quick)',
      integerOption('--errors', 10, 10_000),
    )
    .option('--seed <n>', 'seed of the random draws', integerOption('--seed', 0), 1)
    .option(
      '--threads <n>',
      'worker threads (default: one for each core)',
      integerOption('--threads'),
    )
    .option('--out <folder>', 'where the report goes (default: a folder in results/)')
    .addOption(forceOption())
    .option('--json', 'print JSON in place of the tables')
    .addHelpText('after', HELP)
    .action(async (parts: string[], flags: ReproduceFlags) =>
      (await import('./run.js')).run(parts, flags),
    );
}
