import { LIMITS } from '@stc/core';
import { Option, type Command } from 'commander';
import { integerOption, numberOption } from '../../support/parse.js';
import type { AnalyzeFlags } from './analyze.js';
import type { PartitionFlags } from './partition.js';
import { register as registerSearch } from './search/index.js';

const ANALYZE_HELP = `
A scheme is a name from "stc list", a .json or .yaml description, or a .ts or .js module.
One scheme gets a full report, and several get one table.

Examples:
  stc analyze gst-6bpcu-16s
  stc analyze gst-5bpcu-4s gst-7bpcu-4s --table latex`;

const PARTITION_HELP = `
The code is the name of an inner code, such as golden or silver, or any scheme that has one.

Example:
  stc partition silver`;

export function register(program: Command): void {
  program
    .command('analyze')
    .description(
      'find the rank and determinants of trellis schemes, or the structure of graph codes',
    )
    .argument('<scheme...>', 'the schemes to analyze')
    .option(
      '--rx <n>',
      'receive antennas, for the diversity (default: 2)',
      integerOption('--rx', 1, LIMITS.antennas),
    )
    .option(
      '--frame-length <uses>',
      'channel uses in a frame, for a graph code',
      integerOption('--frame-length'),
    )
    .option('--terms <n>', 'lines of the spectrum (default: 3)', integerOption('--terms', 1, 100))
    .option(
      '--event-length <steps>',
      'the longest event in the spectrum (default: the shortest, plus 2)',
      integerOption('--event-length', 1, 64),
    )
    .option(
      '--effort <factor>',
      'let the searches do this many times their usual work',
      numberOption('--effort', 0.001, 100),
    )
    .addOption(
      new Option('--table <format>', 'print a table, even for one scheme')
        .choices(['text', 'csv', 'latex'])
        .conflicts('json'),
    )
    .option('--json', 'print a JSON object, or an array for several schemes')
    .addHelpText('after', ANALYZE_HELP)
    .action(async (schemes: string[], flags: AnalyzeFlags) =>
      (await import('./analyze.js')).analyzeSchemes(schemes, flags),
    );

  program
    .command('partition')
    .description('search for partition chains with large determinants')
    .argument('<code>', 'an inner code or a scheme')
    .option('--json', 'print JSON')
    .addHelpText('after', PARTITION_HELP)
    .action(async (code: string, flags: PartitionFlags) =>
      (await import('./partition.js')).partition(code, flags),
    );

  registerSearch(program);
}
