import type { Command } from 'commander';
import { forceOption } from '../../support/force.js';
import { integerOption } from '../../support/parse.js';

/** Where a simulation runs, and where its results go. None of these changes a count. */
export interface RunFlags {
  threads?: number;
  redis?: string;
  redisWait?: number;
  out?: string;
  force?: boolean;
  plot?: string;
  json?: boolean;
}

export function addRunOptions(command: Command): Command {
  return command
    .option(
      '--threads <n>',
      'worker threads (default: one for each core)',
      integerOption('--threads'),
    )
    .option('--redis <url>', 'run on the "stc worker" processes of this server')
    .option(
      '--redis-wait <seconds>',
      'how long to wait for a lost Redis (default: 30) or for workers (default: 300)',
      integerOption('--redis-wait'),
    )
    .option(
      '--out <file>',
      'save to a .json, .csv or .mat file as the run goes, and resume from it',
    )
    .addOption(forceOption())
    .option('--plot <file>', 'draw the curves in a .svg, .png, .pdf or .tex file')
    .option('--json', 'print JSON in place of the table');
}
