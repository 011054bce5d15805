/** The header of AFF3CT's table is a comment with bars between the names. */
const HEADER = /^[ \t]*#.*\|[ \t]*FRA[ \t]*\|/im;

export interface Trace {
  /** The text with only its header and rows left, each on the line where it stood. */
  readonly table: string;
  readonly title?: string;
  readonly channel?: string;
}

/** What an AFF3CT trace says above its table. Undefined for any other text. */
export function readTrace(text: string): Trace | undefined {
  if (!HEADER.test(text)) return undefined;
  const lines = text.split('\n');
  const isRow = (line: string): boolean => /^\s*(-?\d|[^#\s(][^=]*\|)/.test(line);
  const first = lines.findIndex((line) => HEADER.test(line));
  const kept = lines.map((line, i) =>
    HEADER.test(line) || (i > first && isRow(line)) ? line : '',
  );
  return {
    table: kept.join('\n').replace(/\|+/g, '|'),
    channel: /^#\s*\* Channel\b.*\n#\s*\*\* Type\s*=\s*(\S+)/m.exec(text)?.[1].toLowerCase(),
    title: /^[ \t]*title[ \t]*=(.*)$/im.exec(text)?.[1].trim() || undefined,
  };
}
