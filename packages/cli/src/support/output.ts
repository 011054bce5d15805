export { formatTable } from '@stc/core/text';

/** Writes a line to standard output. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

/** Writes a line to standard error, where it never disturbs `--json`. */
export function note(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** Writes the one JSON value of a `--json` run. */
export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** A rate to three figures, such as `3.69e-4`. */
export function formatRate(rate: number): string {
  return rate.toExponential(2);
}
