import { InputError } from '@stc/core';
import type { Comparison, CurveOptions } from '@stc/plot';
import { Option, type Command } from 'commander';
import { readText } from '../../support/files.js';
import { formatTable, note, print, printJson } from '../../support/output.js';
import { integerOption, numberOption } from '../../support/parse.js';
import { checkFigureFile, scaleOption, writeFigure } from './figure-file.js';

interface Flags extends CurveOptions {
  out: string;
  outage?: boolean;
  label?: string[];
  scale: number;
  json?: boolean;
}

const EXAMPLES = `
Examples:
  stc plot coded.json uncoded.json --outage --gain-at 1e-3 --out fer.svg
  stc plot mine.json theirs.csv aff3ct.txt --measure ber --snr-as ebn0 --out ber.png`;

function rangeOption(flag: string): (text: string) => number[] {
  return (text) => {
    const ends = text.split(/[:,]/);
    if (ends.length === 2) return ends.map(numberOption(flag));
    throw new InputError(`${flag} takes two numbers as LEAST:MOST, not "${text}".`);
  };
}

export function registerPlot(program: Command): void {
  program
    .command('plot')
    .description('Plot error rates against SNR.')
    .argument('<file...>', 'results files, CSV tables or AFF3CT traces')
    .requiredOption('--out <file>', 'an .svg or .png file')
    .addOption(
      new Option('--measure <rate>', 'frame, bit or codeword errors')
        .choices(['fer', 'ber', 'cer'])
        .default('fer'),
    )
    .addOption(
      new Option('--snr-as <convention>', "the axis (default: the first curve's)").choices([
        'rx',
        'ebn0',
        'gst',
      ]),
    )
    .option('--outage', 'add the outage probability of each channel and rate')
    .option('--gain-at <rate>', 'measure gains at this error rate', numberOption('--gain-at'))
    .option('--baseline <name>', 'the curve that gains refer to (default: the worst)')
    .option(
      '--label <text>',
      'rename the next curve in the legend; repeat for each',
      (text: string, earlier: string[] = []) => [...earlier, text],
    )
    .option('--title <text>', 'a line above the figure')
    .option('--snr-title <text>', 'in place of the title of the SNR axis')
    .option('--rate-title <text>', 'in place of the title of the rate axis')
    .option('--snr-range <least:most>', 'the ends of the SNR axis', rangeOption('--snr-range'))
    .option('--rate-range <least:most>', 'the ends of the rate axis', rangeOption('--rate-range'))
    .option('--width <pixels>', 'default: 520', integerOption('--width', 240, 4000))
    .option('--height <pixels>', 'default: 400', integerOption('--height', 200, 4000))
    .addOption(scaleOption())
    .option('--json', 'print the gains and warnings as JSON')
    .addHelpText('after', EXAMPLES)
    .action(plot);
}

async function plot(files: string[], flags: Flags): Promise<void> {
  const { out, measure, gainAt } = flags;
  checkFigureFile(out, files);
  if (flags.baseline !== undefined && gainAt === undefined) {
    throw new InputError('--baseline needs --gain-at, the error rate at which to compare.');
  }
  if (flags.outage && measure !== 'fer') {
    throw new InputError(
      `Outage is a rate of frames. Leave out --outage, or --measure ${measure}.`,
    );
  }
  const { compareCurves, curvesToSvg, outageCurves, readCurves } = await import('@stc/plot');
  const curves = files.flatMap((file) => readCurves(readText(file), { file, measure }));
  if (!curves.some((curve) => curve.points.length > 0)) {
    throw new InputError(`There are no points to plot in ${files.join(', ')}.`);
  }
  if (flags.outage) {
    const simulated = curves.filter((curve) => 'scheme' in curve);
    if (simulated.length === 0)
      throw new InputError('--outage needs a results file, which records the channel.');
    curves.push(...outageCurves(simulated));
  }
  const options = { ...flags, labels: flags.label };
  const comparison = compareCurves(curves, options);
  await writeFigure(out, curvesToSvg(curves, options), flags.scale);

  for (const warning of comparison.warnings) note(`Warning: ${warning}`);
  if (flags.json) printJson({ out, measure, gainAt, ...comparison });
  else if (gainAt !== undefined) print(gainTable(comparison, gainAt));
  note(`Wrote ${out}.`);
}

function gainTable({ crossings, snrAs }: Comparison, rate: number): string {
  return formatTable(
    ['curve', `SNR at ${rate.toExponential()} (${snrAs ? `${snrAs}, ` : ''}dB)`, 'gain (dB)'],
    crossings.map(({ label, snrDb, gainDb }) => [
      label,
      snrDb?.toFixed(2) ?? '-',
      gainDb?.toFixed(2) ?? '-',
    ]),
  );
}
