import type { EncodeOptions } from '@stc/link/node';
import type { Command } from 'commander';
import { forceOption } from '../../support/force.js';
import { interruptSignal } from '../../support/interrupt.js';
import { print, printJson } from '../../support/output.js';
import { integerOption, numberOption } from '../../support/parse.js';
import { counted, waveformOption } from './options.js';

type Flags = EncodeOptions & { json?: boolean };

const HELP = `
Examples:
  stc encode gst-6bpcu-16s photo.jpg sent.sigmf-meta
  stc encode gst-ldpc-6bpcu photo.jpg air.sigmf-meta --waveform ofdm --datatype ci16 --sample-rate 2e6`;

export function registerEncode(program: Command): void {
  program
    .command('encode')
    .description('turn any file into antenna samples with pilots and CRCs, in SigMF')
    .argument('<scheme>', 'a name from "stc list", a description or a module')
    .argument('<in>', 'the file to send')
    .argument('<out.sigmf-meta>', 'the recording; its samples go beside it, in .sigmf-data')
    .addOption(waveformOption('ofdm makes bursts that a radio can play (default: plain)'))
    .option(
      '--frame-length <uses>',
      "channel uses of data in a frame (default: the scheme's)",
      integerOption('--frame-length'),
    )
    .option(
      '--pilots <uses>',
      'channel uses of pilots in a plain frame (default: 8 per antenna)',
      integerOption('--pilots'),
    )
    .option('--datatype <type>', 'of the samples, such as ci16 or ci8 (default: cf32_le)')
    .option('--sample-rate <Hz>', 'for the metadata', numberOption('--sample-rate', 1, 1e12))
    .option(
      '--frequency <Hz>',
      'of the carrier, for the metadata',
      numberOption('--frequency', 0, 1e12),
    )
    .addOption(forceOption())
    .option('--json', 'print the summary as JSON')
    .addHelpText('after', HELP)
    .action(encode);
}

async function encode(scheme: string, input: string, output: string, flags: Flags): Promise<void> {
  const { encodeFile } = await import('@stc/link/node');
  const { json, ...options } = flags;
  const report = await encodeFile(scheme, input, output, { ...options, signal: interruptSignal() });
  if (json) return printJson(report);
  const { meta, bytes, frames, bursts, burstLength, pilots, frameLength, tx, rate } = report;
  const layout =
    report.waveform === 'ofdm'
      ? `${counted(frames, 'frame')}, as ${counted(bursts, 'OFDM burst')} of ${burstLength} samples`
      : `${frames} × (${pilots} pilot + ${frameLength} data) channel uses`;
  print(
    `Wrote ${meta}: ${bytes} bytes in ${layout}, ` +
      `${counted(tx, 'transmit antenna')}, ${rate.toFixed(2)} bits of the file per sample.`,
  );
}
