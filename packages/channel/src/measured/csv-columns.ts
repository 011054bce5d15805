import { InputError, LIMITS } from '@stc/core';

/** Where the gains stand in a row. */
export interface Columns {
  readonly rx: number;
  readonly tx: number;
  /** For each gain, by rows of the matrix: its column, or the columns of its two parts. */
  readonly sources: readonly (readonly number[])[];
}

const PART = /re(?:al)?|im(?:ag)?/i;
const GAIN = /^[\s_.([]*h?[\s_.([]*(\d)[\s_,\][]*(\d)[\s_.)\]]*$/i;

/** Reads names such as `h21`, `h21_re` or `Im(h21)`: receive antenna first. Other columns are ignored. */
export function namedColumns(header: readonly string[]): Columns | undefined {
  const named = header.flatMap((name, column) => {
    const match = /[a-z]/i.test(name) && GAIN.exec(name.replace(PART, ''));
    const part = PART.exec(name)?.[0].slice(0, 2).toLowerCase() ?? '';
    return match ? [{ r: Number(match[1]), t: Number(match[2]), part, column }] : [];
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
  return { rx, tx, sources };
}

/** Words for what is not a gain. */
const OTHER = /(?<![a-z])(mag|abs|amp|phase|ang|arg|db|time|freq|index|idx|snapshot|subcarrier)/i;

/** Refuses a header which shows that the columns are not plain gains in the usual order. */
export function refuseOtherColumns(header: readonly string[], paired: boolean): void {
  const fix = 'Name the gains h11, h12, …, or their parts h11_re, h11_im, …';
  header.forEach((name, column) => {
    if (OTHER.test(name)) {
      throw new InputError(`The column "${name}" holds no complex gain, nor a part of one. ${fix}`);
    }
    const part = /(?<![a-z])(?:re(?:al)?|im(?:ag)?)(?![a-z])/i.exec(name)?.[0];
    if (paired && part && /^i/i.test(part) !== (column % 2 === 1)) {
      throw new InputError(`The real and imaginary parts do not alternate at "${name}". ${fix}`);
    }
  });
}

/** Columns without names, from `first` up to `end`, hold the matrix by rows. */
export function plainColumns(first: number, end: number, paired: boolean, rx: number): Columns {
  const step = paired ? 2 : 1;
  const tx = (end - first) / step / rx;
  if (!Number.isInteger(tx) || tx > LIMITS.antennas) {
    const found = paired ? 'real numbers, read as pairs of re and im,' : 'complex numbers';
    throw new InputError(
      `Rows of ${end - first} ${found} do not make a matrix for ${rx} receive antennas and up to ${LIMITS.antennas} transmit antennas. Set rx, or name the columns h11, h12, … in a header.`,
    );
  }
  const sources = Array.from({ length: rx * tx }, (_, i) =>
    paired ? [first + 2 * i, first + 2 * i + 1] : [first + i],
  );
  return { rx, tx, sources };
}
