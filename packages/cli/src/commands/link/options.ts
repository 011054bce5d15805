import { Option } from 'commander';

export function waveformOption(description: string): Option {
  return new Option('--waveform <name>', description).choices(['plain', 'ofdm']);
}

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;
