import { InputError, isInputError } from '@stc/core';
import { parseResults, type Curve, type Measure } from '@stc/sim';
import { checkMeasure } from '../curves/measure.js';
import type { Series } from '../curves/series.js';
import { isAff3ct, readAff3ct } from './aff3ct.js';
import { isOutageFile, readOutageFile } from './outage-file.js';
import { readTable } from './table.js';
import { tableSeries } from './table-series.js';

/** How to read a file of curves. */
export interface ReadOptions {
  /** The file's name. Messages use it, and so do curves that have no name of their own. */
  readonly file?: string;
  /** The rate to take from a table: `fer` unless given. */
  readonly measure?: Measure;
}

const MOST_TABLE_MEGABYTES = 32;

/** The curves in a results or outage file, a CSV table or an AFF3CT trace. The text tells which it is. */
export function readCurves(
  text: string,
  { file, measure = 'fer' }: ReadOptions = {},
): (Curve | Series)[] {
  checkMeasure(measure);
  const name = file?.replace(/^.*[\\/]/, '').replace(/(?<=.)\.\w+$/, '') ?? 'curve';
  try {
    if (isOutageFile(text)) return [readOutageFile(text)];
    if (/^\s*(\{|\[\s*[[{\]])/.test(text)) return parseResults(text).curves;
    if (text.length > MOST_TABLE_MEGABYTES * 2 ** 20)
      throw new InputError(`a table may have ${MOST_TABLE_MEGABYTES} MB at most.`);
    if (text.includes('\0')) throw new InputError('it is not text. Save it as CSV.');
    // eslint-disable-next-line no-control-regex -- DOS programs end a file with Ctrl-Z.
    const plain = text.replace(/[\uFEFF\u200B\x1A]/g, '').replace(/\r+\n?/g, '\n');
    if (!isAff3ct(plain)) return tableSeries(readTable(plain.normalize()), name, measure);
    const { title = name, channel, ...table } = readAff3ct(plain);
    return tableSeries(table, title, measure).map((one) =>
      channel ? { ...one, details: { channel } } : one,
    );
  } catch (error) {
    if (!isInputError(error)) throw error;
    throw new InputError(`Cannot plot ${file ?? 'this text'}: ${error.message}`);
  }
}
