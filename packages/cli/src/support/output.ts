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

type Cell = string | number;

/** Lines up rows under a header. Columns of numbers go to the right, all others to the left. */
export function formatTable(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const lines = [header, ...rows].map((row) => header.map((_, i) => String(row[i] ?? '')));
  const columns = header.map((_, i) => ({
    width: lines.reduce((most, line) => Math.max(most, line[i].length), 0),
    numeric: lines.slice(1).every((line) => /^(< ?)?[-+\d.,e]*$/.test(line[i])),
  }));
  const pad = (text: string, i: number): string =>
    columns[i].numeric ? text.padStart(columns[i].width) : text.padEnd(columns[i].width);
  return lines.map((line) => line.map(pad).join('  ').trimEnd()).join('\n');
}

/** A rate to three figures, such as `3.69e-4`. */
export function formatRate(rate: number): string {
  return rate.toExponential(2);
}
