import { SNR_CONVENTIONS } from '@stc/channel/snr';
import { InputError } from '@stc/core';
import { Argument, Option, type Command } from 'commander';
import { forceOption } from '../../support/force.js';
import { integerOption, numberOption, parseSnrList } from '../../support/parse.js';

const PLOT_EXAMPLES = `
Examples:
  stc plot coded.json uncoded.json --outage --gain-at 1e-3 --out fer.pdf
  stc plot mine.json theirs.csv aff3ct.txt --measure ber --snr-as ebn0 --out ber.png
  stc plot sweep.json --against pilots --gain-at 1e-3 --out pilots.tex
  stc plot work.json --effort nodes --out nodes.svg`;

const DRAW_EXAMPLES = `
Examples:
  stc draw trellis gst-6bpcu-16s --out trellis.svg
  stc draw partition gst-6bpcu-16s --out tree.pdf
  stc draw constellation 4d-linear-32 --out rings.png`;

const collect = (text: string, earlier: string[] = []): string[] => [...earlier, text];

const choice = (flag: string, text: string, choices: readonly string[]): Option =>
  new Option(flag, text).choices(choices);

function rangeOption(flag: string): (text: string) => number[] {
  return (text) => {
    const ends = text.split(/[:,]/);
    if (ends.length === 2) return ends.map(numberOption(flag));
    throw new InputError(`${flag} takes two numbers as LEAST:MOST, not "${text}".`);
  };
}

function scaleOption(): Option {
  return new Option('--scale <factor>', 'pixels of a PNG for each unit of the figure')
    .argParser(numberOption('--scale', 0.25, 10))
    .default(3);
}

export function register(program: Command): void {
  program
    .command('plot')
    .description('Plot error rates, the SNR needed, or decoding effort.')
    .argument('<file...>', 'results, outage files, tables or AFF3CT traces')
    .requiredOption('--out <file>', 'an .svg, .png, .pdf or .tex file')
    .addOption(
      choice(
        '--measure <rate>',
        'errors of frames, bits or codewords, or throughput (default: what the files suggest)',
        ['fer', 'ber', 'cer', 'throughput'],
      ),
    )
    .addOption(
      choice('--snr-as <convention>', "the axis (default: the first curve's)", SNR_CONVENTIONS),
    )
    .option('--outage', 'add the outage probability of each channel and rate')
    .option(
      '--finite-length',
      'add the normal approximation for each channel, rate and frame length',
    )
    .option(
      '--gain-at <rate>',
      "compare the curves at this error rate (default: the run's target)",
      numberOption('--gain-at'),
    )
    .option('--baseline <name>', 'the curve that gains refer to (default: the worst)')
    .option('--table <file>', 'write the SNRs and gains as a LaTeX table, to a .tex file')
    .option(
      '--against <setting>',
      'draw the SNR needed, or the error rate, against a swept setting',
    )
    .option('--at-snr <list>', 'with --against: draw the error rate at these SNRs', (text) =>
      parseSnrList(text),
    )
    .addOption(
      choice('--effort <count>', 'draw what "stc simulate --work" counted', ['nodes', 'rounds']),
    )
    .option('--read-as <column=meaning>', "what a table's column holds; repeat for each", collect)
    .option('--label <text>', 'rename the next curve in the legend; repeat for each', collect)
    .option('--title <text>', 'a line above the figure')
    .option('--snr-title <text>', 'in place of the title of the SNR axis')
    .option('--rate-title <text>', 'in place of the title of the rate or effort axis')
    .option('--setting-title <text>', 'in place of the name of the setting')
    .option('--snr-range <least:most>', 'the ends of the SNR axis', rangeOption('--snr-range'))
    .option(
      '--rate-range <least:most>',
      'the ends of the rate or effort axis',
      rangeOption('--rate-range'),
    )
    .option(
      '--width <pixels>',
      'default: 520, or 336 (3.5 in) for .pdf and .tex',
      integerOption('--width', 240, 4000),
    )
    .option(
      '--height <pixels>',
      'default: 400, or 270 for .pdf and .tex',
      integerOption('--height', 200, 4000),
    )
    .addOption(choice('--theme <colours>', 'default: light', ['light', 'dark']))
    .addOption(scaleOption())
    .addOption(forceOption())
    .option('--json', 'print the gains and warnings as JSON')
    .addHelpText('after', PLOT_EXAMPLES)
    .action(async (files, flags) => (await import('./plot.js')).plot(files, flags));

  program
    .command('draw')
    .description("Draw a scheme's trellis, check graph, partition or constellation.")
    .addArgument(
      new Argument('<kind>', 'what to draw').choices([
        'trellis',
        'graph',
        'partition',
        'constellation',
      ]),
    )
    .argument('<scheme>', 'a name, a description or a module')
    .option('--out <file>', 'an .svg, .png or .pdf file; without it, SVG goes to standard output')
    .option('--title <text>', 'in place of the scheme\'s name; "" for none')
    .option('--no-caption', 'leave out the lines that say how to read the drawing')
    .option(
      '--frame-length <uses>',
      'graph: channel uses in a frame',
      integerOption('--frame-length'),
    )
    .option('--from <state>', 'trellis: the first state to draw', integerOption('--from', 0))
    .option('--states <count>', 'trellis: how many states to draw', integerOption('--states'))
    .addOption(scaleOption())
    .addOption(forceOption())
    .addHelpText('after', DRAW_EXAMPLES)
    .action(async (kind, scheme, flags) => (await import('./draw.js')).draw(kind, scheme, flags));
}
