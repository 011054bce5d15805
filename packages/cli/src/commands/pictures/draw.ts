import { InputError } from '@stc/core';
import { Argument, type Command } from 'commander';
import { note } from '../../support/output.js';
import { integerOption } from '../../support/parse.js';
import { checkFigureFile, scaleOption, writeFigure } from './figure-file.js';

const KINDS = ['trellis', 'partition', 'constellation'] as const;

interface Flags {
  out?: string;
  title?: string;
  caption: boolean;
  from?: number;
  states?: number;
  scale: number;
}

const EXAMPLES = `
Examples:
  stc draw trellis gst-6bpcu-16s --out trellis.svg
  stc draw partition gst-6bpcu-16s --out tree.png
  stc draw constellation 4d-linear-32 --out rings.svg`;

export function registerDraw(program: Command): void {
  program
    .command('draw')
    .description("Draw a scheme's trellis, partition or constellation.")
    .addArgument(new Argument('<kind>', 'what to draw').choices(KINDS))
    .argument('<scheme>', 'a name, a description or a module')
    .option('--out <file>', 'an .svg or .png file; without it, SVG goes to standard output')
    .option('--title <text>', 'in place of the scheme\'s name; "" for none')
    .option('--no-caption', 'leave out the lines that say how to read the drawing')
    .option('--from <state>', 'trellis: the first state to draw', integerOption('--from', 0))
    .option('--states <count>', 'trellis: how many states to draw', integerOption('--states'))
    .addOption(scaleOption())
    .addHelpText('after', EXAMPLES)
    .action(draw);
}

async function draw(kind: (typeof KINDS)[number], argument: string, flags: Flags): Promise<void> {
  const { out, scale, ...options } = flags;
  if (kind !== 'trellis' && (flags.from ?? flags.states) !== undefined) {
    throw new InputError(`--from and --states choose part of a trellis, not of a ${kind}.`);
  }
  if (out !== undefined) checkFigureFile(out, [argument]);
  else if (process.stdout.isTTY) throw new InputError(`Name a file: --out ${kind}.svg, or .png.`);

  const [{ loadScheme }, plot] = await Promise.all([
    import('@stc/catalog/node'),
    import('@stc/plot'),
  ]);
  const svg = plot[`${kind}ToSvg`]((await loadScheme(argument)).scheme, options);
  if (out === undefined) return void process.stdout.write(svg);
  await writeFigure(out, svg, scale);
  note(`Wrote ${out}.`);
}
