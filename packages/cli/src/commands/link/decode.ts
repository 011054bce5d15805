import { fstatSync, statSync } from 'node:fs';
import { InputError, LIMITS } from '@stc/core';
import type { DecodeFileReport, DecodeOptions } from '@stc/link/node';
import type { Command } from 'commander';
import { forceOption } from '../../support/force.js';
import { interruptSignal } from '../../support/interrupt.js';
import { inFlags } from '../../support/flags.js';
import { note, print, printJson } from '../../support/output.js';
import { integerOption } from '../../support/parse.js';
import { claimFigure, DRAWING_ENDINGS, writeFigure } from '../pictures/figure-file.js';
import { waveformOption } from './options.js';
import { describeSignal, signalPanels } from './signal-report.js';

type Flags = DecodeOptions & { plot?: string; json?: boolean };

const HELP = `
OFDM bursts are found by themselves, under the offsets and echoes of real radios. Plain frames need
one sample per channel use, with no frequency offset. Damaged bytes are written as zeros and listed,
and the exit status is then 1. If no frame is good, nothing is written.

Examples:
  stc decode received.sigmf-meta photo.jpg
  stc decode capture.cf32 photo.jpg --waveform ofdm --scheme gst-ldpc-6bpcu --plot seen.svg`;

export function registerDecode(program: Command): void {
  program
    .command('decode')
    .description('recover a file from a recording or from raw samples')
    .argument(
      '<in>',
      'a SigMF recording, collection or archive; raw samples; or - for standard input',
    )
    .argument('<out>', 'the file to write')
    .addOption(waveformOption('for a capture that does not state it (default: plain)'))
    .option('--scheme <scheme>', 'for a capture that does not state it, or that a module made')
    .option('--offset <samples>', 'samples of each channel to skip', integerOption('--offset', 0))
    .option(
      '--frame-length <uses>',
      'as given to encode, for a plain capture',
      integerOption('--frame-length'),
    )
    .option('--pilots <uses>', 'as given to encode, for a plain capture', integerOption('--pilots'))
    .option(
      '--channels <n>',
      'antennas in raw samples (default: the number that decodes)',
      integerOption('--channels', 1, LIMITS.antennas),
    )
    .option(
      '--datatype <type>',
      'of raw samples (default: cf32, ci16, ci8 or cu8, whichever decodes)',
    )
    .option('--decoder <name>', 'as for "stc simulate": a name, or the module of a detector')
    .option('--salvage', 'decode a recording that is truncated or fails its hash')
    .option('--plot <file>', 'draw the channel, and the figures over time: .svg, .png or .pdf')
    .addOption(forceOption())
    .option('--json', 'print the report as JSON')
    .addHelpText('after', HELP)
    .action(decode);
}

async function decode(
  input: string,
  output: string,
  flags: Flags,
  command: Command,
): Promise<void> {
  const { json, plot, ...options } = flags;
  const isPiped = isStandardOutput(output);
  if (isPiped && json) {
    throw new InputError(`The file and --json cannot share ${output}. Name another file.`);
  }
  const figure =
    plot !== undefined &&
    claimFigure('--plot', plot, DRAWING_ENDINGS, { force: flags.force, inputs: [input, output] });
  const { decodeFile } = await import('@stc/link/node');
  const report = await decodeFile(input, output, { ...options, signal: interruptSignal() });
  const { intact, bytes, foreignFrames, foreignOffset, failure } = report;
  const say = isPiped ? note : print;
  if (json) printJson({ ...report, history: undefined, response: undefined });
  else if (!failure)
    for (const { first, last } of report.damaged) note(`damaged bytes ${first}-${last}`);
  if (!json && report.snrDb !== null) say(describeSignal(report));
  if (figure) {
    const { panelsToSvg } = await import('@stc/plot');
    await writeFigure(figure, panelsToSvg(signalPanels(report)));
  }
  if (!intact)
    note(`stc: ${failure ? explainFailure(report, command) : explainDamage(report, output)}`);
  else if (!json) say(`Wrote ${output}: ${bytes} bytes. Every frame passed its CRC.`);
  if (foreignFrames > 0) {
    note(
      `stc: The capture holds more than one file, and ${foreignFrames} frames were left out. Reach the next file with --offset ${foreignOffset}.`,
    );
  }
  if (!intact || foreignFrames > 0) process.exitCode = 1;
}

/** Such as `/dev/stdout`, where a summary would become part of the file. */
function isStandardOutput(path: string): boolean {
  try {
    // After a plain stat of a pipe, Node 20's loader stops following links and loads packages twice.
    const file = statSync(path, { bigint: true });
    const out = fstatSync(process.stdout.fd, { bigint: true });
    return !file.isCharacterDevice() && file.dev === out.dev && file.ino === out.ino;
  } catch {
    return false;
  }
}

function explainFailure({ failure, truncated }: DecodeFileReport, command: Command): string {
  const cut = truncated ? ' The recording is truncated.' : '';
  return `${inFlags(failure!.message, command)}${cut} Nothing was written.`;
}

function explainDamage(report: DecodeFileReport, output: string): string {
  const { bytes, frames, goodFrames, damaged, truncated, clipped } = report;
  const lost = damaged.reduce((sum, { first, last }) => sum + last - first + 1, 0);
  return (
    (truncated ? 'The recording is truncated. ' : '') +
    (clipped ? 'The capture is clipped: lower the gain. ' : '') +
    `${frames! - goodFrames} of ${frames} frames are missing or failed their CRC. ` +
    `${lost} of the ${bytes} bytes of ${output} are damaged, and were written as zeros.`
  );
}
