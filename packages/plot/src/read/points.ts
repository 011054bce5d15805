import { InputError } from '@stc/core';
import { binomialInterval } from '@stc/sim';
import type { SeriesPoint } from '../curves/series.js';
import { isMissing, toCount, toNumber } from './numbers.js';
import type { RateColumns } from './rate-columns.js';
import type { Row } from './table.js';

/** Reads the cells of one row. Errors name the line, the column and the value. */
export class Cells {
  constructor(
    private readonly header: readonly string[],
    private readonly row: Row,
  ) {}

  /** Undoes the apostrophe that keeps spreadsheets from taking a name for a formula. */
  text(column?: number): string | undefined {
    return this.row.cells[column ?? -1]?.replace(/^'(?=[-=+@\t\r])/, '') || undefined;
  }

  number(column?: number): number | undefined {
    return this.read(column, toNumber, 'a number');
  }

  count(column?: number): number | undefined {
    return this.read(column, toCount, 'a whole number in plain digits');
  }

  rate(column: number | undefined, most = 1): number | undefined {
    const isPercent = this.header[column ?? -1]?.includes('%') && !this.text(column)?.endsWith('%');
    const parse = (cell: string): number => {
      const rate = toNumber(cell) / (isPercent ? 100 : 1);
      return rate >= 0 && rate <= most ? rate : NaN;
    };
    return this.read(column, parse, 'a rate from 0 to 1');
  }

  refuse(column: number, wanted: string): never {
    const [name, cell] = [this.header[column], this.row.cells[column] ?? ''].map((text) =>
      JSON.stringify(text.slice(0, 60)),
    );
    throw new InputError(
      `line ${this.row.line} has ${cell} in column ${name}, which needs ${wanted}.`,
    );
  }

  private read(column = -1, parse: (cell: string) => number, wanted: string): number | undefined {
    const cell = this.row.cells[column];
    if (isMissing(cell)) return undefined;
    const value = parse(cell);
    return Number.isFinite(value) ? value : this.refuse(column, wanted);
  }
}

/**
 * The rate in a row, or undefined where the row has none. `frames` is the column that counts them.
 * Only frames fail independently, so only their counts give an interval.
 */
export function readRate(
  cells: Cells,
  columns: RateColumns,
  frames?: number,
): Omit<SeriesPoint, 'snrDb'> | undefined {
  const [errors, trials] = [cells.count(columns.errors), cells.count(columns.trials)];
  if (trials === 0) return undefined;
  const isCounted = errors !== undefined && trials !== undefined;
  if (isCounted && errors > trials) cells.refuse(columns.errors ?? 0, `at most ${trials}`);
  const [low, high] = [cells.rate(columns.low), cells.rate(columns.high, Infinity)];
  // Importance sampling can estimate a little more than 1.
  const rate =
    cells.rate(columns.rate, Math.max(1, high ?? 1)) ?? (isCounted ? errors / trials : undefined);
  if (rate === undefined) return undefined;
  if (high !== undefined) return { rate, low, high };

  const frameCount = cells.count(frames);
  if (rate === 0 && frameCount) return { rate, ...binomialInterval(0, frameCount) };
  const isPlain =
    isCounted && columns.trials === frames && Math.abs(errors / trials - rate) < 0.06 * rate;
  return isPlain ? { rate, ...binomialInterval(errors, trials) } : { rate, low };
}
