import type { Command } from 'commander';
import type { ShowOptions } from './show.js';

export function register(program: Command): void {
  program
    .command('list')
    .description('list the named schemes')
    .argument('[text]', 'list only the names that contain this text')
    .option('--json', 'print a JSON array')
    .addHelpText('after', '\nExample:\n  stc list gst')
    .action(async (text: string | undefined, options: { json?: boolean }) => {
      const { list } = await import('./list.js');
      await list(text, options);
    });

  program
    .command('show')
    .description("print a scheme's description, as a starting point for your own")
    .argument(
      '<scheme>',
      'a name from "stc list", a .json or .yaml description, or a .ts or .js module',
    )
    .option('--expand', 'write out the matrices, vectors and tables behind each name')
    .option('--frame-length <uses>', 'the frame that open choices are made for')
    .option('--json', 'print JSON instead of YAML')
    .addHelpText('after', '\nExample:\n  stc show gst-6bpcu-16s > mine.yaml')
    .action(async (scheme: string, options: ShowOptions) => {
      const { show } = await import('./show.js');
      await show(scheme, options);
    });
}
