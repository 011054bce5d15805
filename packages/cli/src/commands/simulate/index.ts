import { SNR_CONVENTIONS } from '@stc/channel/snr';
import { InputError, LIMITS } from '@stc/core';
import { Option, type Command } from 'commander';
import { forceOption } from '../../support/force.js';
import { integerOption, numberOption, parseSnrList } from '../../support/parse.js';
import { addRunOptions } from './run-options.js';
import type { SimulateFlags } from './simulate.js';

const HELP = `
A scheme is a name from "stc list", a .json or .yaml description, or a .ts or .js module.

A channel is slow (a matrix per frame), fast (per codeword), awgn, block:20, rician:k=10,
doppler:0.001, ofdm:eva, or a file. Parameters follow the colon: fast:correlation=0.5,pilots=4.

With --out, the same command resumes, and more --errors or SNRs extend the run.

Examples:
  stc simulate golden-6bpcu gst-6bpcu-16s --snr 18:2:26 --out run.json --plot run.svg
  stc simulate golden-6bpcu gst-6bpcu-16s --target-fer 1e-3
  stc simulate golden-4bpcu --target-fer 1e-2 --sweep pilots=2,4,8 --snr-as ebn0
  stc simulate bicm-2x2-4bpcu --snr 0:4:20 --harq 4 --plot throughput.svg
  stc simulate gst-6bpcu-16s --snr 36 --importance`;

export function register(program: Command): void {
  const simulate = program
    .command('simulate')
    .description('measure frame, codeword and bit error rates')
    .argument('<scheme...>', 'the schemes to compare')
    .option('--snr <dB>', '20, or 18,20, or first:step:last', parseSnrList)
    .option(
      '--target-fer <rate>',
      'find the SNR of this frame error rate',
      numberOption('--target-fer'),
    )
    .option('--target-cer <rate>', 'or of this codeword error rate', numberOption('--target-cer'))
    .option('--target-ber <rate>', 'or of this bit error rate', numberOption('--target-ber'))
    .option(
      '--precision <dB>',
      "the half-width of that SNR's interval (default: 0.1)",
      numberOption('--precision'),
    )
    .option('--sweep <name=a,b>', 'one curve for each value of a flag or a channel parameter')
    .addOption(
      new Option('--snr-as <meaning>', 'what --snr measures')
        .choices(SNR_CONVENTIONS)
        .default('rx'),
    )
    .option('--channel <channel>', 'see below', 'slow')
    .option(
      '--rx <n>',
      "receive antennas (default: those in the scheme's name, or 2)",
      integerOption('--rx', 1, LIMITS.antennas),
    )
    .option(
      '--phase-offset <degrees>',
      'turn each received frame, unknown to the receiver',
      numberOption('--phase-offset'),
    )
    .option(
      '--frame-length <uses>',
      "channel uses in a frame (default: the scheme's own)",
      integerOption('--frame-length', 1, LIMITS.frameLength),
    )
    .option(
      '--errors <n>',
      'stop a point at n frame errors (default: 100)',
      integerOption('--errors'),
    )
    .option(
      '--max-frames <n>',
      'or after n frames (default: 1e7, or 1e4 for --harq without --errors)',
      integerOption('--max-frames'),
    )
    .option('--seed <n>', 'seed of the random draws', integerOption('--seed', 0), 1)
    .option(
      '--decoder <name>',
      "ml, per-coset, zf, mmse, sic, k-best:K, ep, mmse-pic, or a module (default: the scheme's own)",
    )
    .option(
      '--harq <n>',
      'send a failed frame again, up to n times in all',
      integerOption('--harq'),
    )
    .option('--work', "count the nodes of the decoder's search")
    .option('--node-budget <n>', "limit on the decoder's search", integerOption('--node-budget'))
    .addOption(
      new Option('--engine <engine>', 'tuned kernels or their plain twins').choices([
        'wasm',
        'plain',
      ]),
    )
    .option('--importance', 'importance sampling, for rare errors in slow fading')
    .option('--no-importance', 'plain sampling, even for a rare target')
    .option('--shard <i/n>', 'run part i of n of --max-frames, for "stc merge"', parseShard)
    .option(
      '--gain-at <rate>',
      'print the gains at this frame error rate',
      numberOption('--gain-at', Number.MIN_VALUE, 1),
    )
    .option(
      '--baseline <name>',
      'the curve that gains refer to (default: the one that needs most SNR)',
    );
  addRunOptions(simulate)
    .addHelpText('after', HELP)
    .action(async (schemes: string[], flags: SimulateFlags, command: Command) =>
      (await import('./simulate.js')).simulate(schemes, flags, command),
    );

  program
    .command('demo')
    .description('compare the Golden code alone, under a trellis and under a graph code')
    .option('--errors <n>', 'frame errors at each point', integerOption('--errors'), 100)
    .option(
      '--threads <n>',
      'worker threads (default: one for each core)',
      integerOption('--threads'),
    )
    .option('--plot <file>', 'where the plot goes (default: results/demo.svg)')
    .addOption(forceOption())
    .addHelpText('after', '\nExample:\n  stc demo --errors 50')
    .action(async (flags) => (await import('./demo.js')).demo(flags));
}

function parseShard(text: string): SimulateFlags['shard'] {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InputError(`--shard must be I/N with I from 1 to N, such as 2/8, not "${text}".`);
}
