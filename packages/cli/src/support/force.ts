import { Option } from 'commander';

/** The flag of every command that writes a file. */
export function forceOption(): Option {
  return new Option(
    '--force',
    'replace a file that is your own, was edited, or holds other counts',
  );
}
