import { isInputError } from '@stc/core';
import { Command, CommanderError } from 'commander';
import { register as cluster } from './commands/cluster/index.js';
import { register as design } from './commands/design/index.js';
import { register as link } from './commands/link/index.js';
import { register as outage } from './commands/outage/index.js';
import { register as pictures } from './commands/pictures/index.js';
import { register as reproduce } from './commands/reproduce/index.js';
import { register as results } from './commands/results/index.js';
import { register as schemes } from './commands/schemes/index.js';
import { register as simulate } from './commands/simulate/index.js';
import { INTERRUPTED } from './support/interrupt.js';
import { note } from './support/output.js';
import { VERSION } from './support/version.js';

/** In the order of the help text. */
const GROUPS = [schemes, simulate, results, outage, pictures, design, link, cluster, reproduce];

const HELP = `
Examples:
  stc demo
  stc simulate golden-6bpcu gst-6bpcu-16s --snr 18:2:24 --plot curves.svg

Run "stc COMMAND --help" for its flags and an example.`;

const BAD_INPUT = 2;

/** Runs one command line and sets the exit status. */
export async function run(args: string[]): Promise<void> {
  const program = new Command('stc')
    .description('Space-time coded modulation over multi-antenna fading channels.')
    .version(VERSION)
    .exitOverride()
    .configureOutput({
      outputError: (text, write) => write(hidePasswords(text).replace(/^error:/, 'stc:')),
    })
    .addHelpText('after', HELP);
  for (const register of GROUPS) register(program);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = report(error);
  }
}

/** A message may quote a mistyped argument. */
function hidePasswords(text: string): string {
  return text.replace(/:\/\/.*@/g, '://');
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
  if (name === 'AbortError') return INTERRUPTED;
  note(hidePasswords(`stc: ${process.env.STC_DEBUG ? stack : message}`));
  return isInputError(error) ? BAD_INPUT : 1;
}
