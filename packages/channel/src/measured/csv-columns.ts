import { InputError } from '@stc/core';

/** Where the gains stand in a row. */
export interface Columns {
  readonly rx: number;
  /** For each gain, by rows of the matrix: its column, or the columns of its two parts. */
  readonly sources: readonly (readonly number[])[];
}

interface GainName {
  readonly r: number;
  readonly t: number;
  readonly part: string;
}

const PART = /re(?:al)?(?!c)|im(?:ag(?:inary)?)?|(?<![a-z])[iq](?![a-z])/i;
const PUNCTUATION = /[\s_.,:>()[\]{}-]/g;

/** Reads `h21`, `h21_re` or `Im(h21)`, with the receive antenna first, or `tx1rx2` in either order. */
export function gainName(name: string): GainName | undefined {
  if (name.length > 40 || !/[a-z]/i.test(name)) return undefined;
  const word = PART.exec(name)?.[0].toLowerCase();
  const part = word === undefined ? '' : /^(r|i$)/.test(word) ? 're' : 'im';
  const rest = name.replace(PART, '').replace(PUNCTUATION, '').toLowerCase();
  const plain = /^h?(\d)(\d)$/.exec(rest);
  if (plain) return { r: Number(plain[1]), t: Number(plain[2]), part };
  if (!/^h?([rt]x?\d){2}$/.test(rest)) return undefined;
  const [r, t] = [/rx?(\d)/, /tx?(\d)/].map((antenna) => Number(antenna.exec(rest)?.[1]));
  return r + t >= 0 ? { r, t, part } : undefined;
}

/** The columns of a header that names gains. */
export function namedColumns(header: readonly string[]): Columns | undefined {
  const named = header.flatMap((name, column) => {
    const gain = gainName(name);
    return gain ? { ...gain, column } : [];
  });
  if (named.length === 0) return undefined;
  const base = named.some(({ r, t }) => r === 0 || t === 0) ? 0 : 1;
  const rx = Math.max(...named.map(({ r }) => r)) + 1 - base;
  const tx = Math.max(...named.map(({ t }) => t)) + 1 - base;
  const sources = Array.from({ length: rx * tx }, (_, i) => {
    const [row, column] = [Math.floor(i / tx) + base, (i % tx) + base];
    const found = named
      .filter(({ r, t }) => r === row && t === column)
      .sort((a, b) => b.part.localeCompare(a.part));
    if (found.length > 0 && ['', 're im'].includes(found.map(({ part }) => part).join(' '))) {
      return found.map((source) => source.column);
    }
    throw new InputError(
      `The header must name h${row}${column} once, or its real and imaginary parts once each.`,
    );
  });
  return { rx, sources };
}

/** Words for what is not a gain. */
const OTHER = /(?<![a-z])(mag|abs|amp|phase|ang|arg|db|time|freq|index|idx|snapshot|subcarrier)/i;

/** Refuses a header which shows that the columns are not plain gains, or not in pairs of re and im. */
export function refuseOtherColumns(header: readonly string[], paired: boolean): void {
  const fix = 'Name the gains h11, h12, …, or their parts h11_re, h11_im, …';
  header.forEach((name, column) => {
    if (OTHER.test(name)) {
      throw new InputError(
        `The column "${name}" holds no complex gain, nor a part of one. ${fix}, or leave it out with ignore=${name}.`,
      );
    }
    const part = /(?<![a-z])(?:re(?:al)?|im(?:ag)?)(?![a-z])/i.exec(name)?.[0];
    if (paired && part && /^i/i.test(part) !== (column % 2 === 1)) {
      throw new InputError(`The real and imaginary parts do not alternate at "${name}". ${fix}`);
    }
  });
}
