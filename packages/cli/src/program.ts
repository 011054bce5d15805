import { Command, CommanderError } from 'commander';
import { INTERRUPTED } from './support/interrupt.js';
import { note } from './support/output.js';
import { VERSION } from './support/version.js';

type Group = () => Promise<{ register(program: Command): void }>;

/** The commands of each group, in the order of the help text. A run loads only the one it names. */
const GROUPS: [commands: string, load: Group][] = [
  ['list show', () => import('./commands/schemes/index.js')],
  ['simulate demo', () => import('./commands/simulate/index.js')],
  ['merge export rerun replay', () => import('./commands/results/index.js')],
  ['outage', () => import('./commands/outage/index.js')],
  ['dataset', () => import('./commands/dataset/index.js')],
  ['plot draw', () => import('./commands/pictures/index.js')],
  ['analyze partition search', () => import('./commands/design/index.js')],
  ['encode channel decode', () => import('./commands/link/index.js')],
  ['worker', () => import('./commands/cluster/index.js')],
  ['reproduce', () => import('./commands/reproduce/index.js')],
];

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
  const named = GROUPS.filter(([commands]) => commands.split(' ').includes(args[0]));
  const groups = await Promise.all((named.length > 0 ? named : GROUPS).map(([, load]) => load()));
  for (const { register } of groups) register(program);
  let current = program;
  const watch = (command: Command): void => {
    warnOfRepeatedFlags(command);
    command.hook('preSubcommand', (_, next) => watch((current = next)));
  };
  watch(program);
  try {
    // The list is static, and starts faster without the packages.
    if (args[0] !== 'list') {
      const [{ onWarning }, { inFlags }] = await loadMessages();
      onWarning((message) => note(hidePasswords(`stc: ${inFlags(message, current)}`)));
    }
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = await report(error, current);
  }
}

const loadMessages = (): Promise<
  [typeof import('@stc/core'), typeof import('./support/flags.js')]
> => Promise.all([import('@stc/core'), import('./support/flags.js')]);

/** The last value wins, unless the flag collects its values. */
function warnOfRepeatedFlags(command: Command): void {
  for (const option of command.options) {
    let earlier: unknown[] | undefined;
    command.on(`option:${option.name()}`, (text?: string) => {
      const values = [command.getOptionValue(option.attributeName())].flat();
      const isKept =
        earlier &&
        values.length > earlier.length &&
        earlier.every((value, i) => value === values[i]);
      if (earlier && !isKept && text !== undefined) {
        note(
          hidePasswords(`stc: ${option.long} is given twice. Only the last value counts: ${text}`),
        );
      }
      earlier = values;
    });
  }
}

/** A message may quote a mistyped argument. */
function hidePasswords(text: string): string {
  return text.replace(/:\/\/.*@/g, '://');
}

async function report(error: unknown, command: Command): Promise<number> {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
  if (name === 'AbortError') return INTERRUPTED;
  const [{ isInputError }, { inFlags }] = await loadMessages();
  note(hidePasswords(`stc: ${process.env.STC_DEBUG ? stack : inFlags(message, command)}`));
  return isInputError(error) ? BAD_INPUT : 1;
}
