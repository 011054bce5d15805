type Cell = string | number;

const NUMBER = /^([<≤≥] ?)?[-+\d.,e]*$/;

/** Lines up rows under a header. Columns of numbers go to the right, all others to the left. */
export function formatTable(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const lines = [header, ...rows].map((row) => header.map((_, i) => String(row[i] ?? '')));
  const columns = header.map((_, i) => ({
    width: lines.reduce((most, line) => Math.max(most, line[i].length), 0),
    numeric: lines.slice(1).every((line) => NUMBER.test(line[i])),
  }));
  const pad = (text: string, i: number): string =>
    columns[i].numeric ? text.padStart(columns[i].width) : text.padEnd(columns[i].width);
  return lines.map((line) => line.map(pad).join('  ').trimEnd()).join('\n');
}
