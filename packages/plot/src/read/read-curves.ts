import { InputError } from '@stc/core';
import { warn, warnOfUnknownOptions, within } from '@stc/core/internal';
import { plainText } from '@stc/formats';
import { parseResults, type Curve, type Setup, type Measure } from '@stc/results';
import { checkMeasure } from '../curves/measure.js';
import type { Series } from '../curves/series.js';
import { readTrace } from './aff3ct.js';
import { isOutageFile, readOutageFile } from './outage-file.js';
import { parseMeanings, readSheets } from './sheets.js';
import { tableSeries } from './table-series.js';

/** How to read a file of curves. */
export interface ReadOptions {
  /** The file's name. Messages use it, and so do curves that have no name of their own. */
  readonly file?: string;
  /** The rate to take from a table. By default `fer`, or the only one that it has. */
  readonly measure?: Measure;
  /**
   * What columns of a table mean, such as `Pe=ber`, `1=snr_linear`, `pilots=setting` or
   * `remark=ignore`. A column goes by its name, or by its number from 1.
   */
  readonly readAs?: readonly string[];
}

const MOST_TABLE_MEGABYTES = 32;

/**
 * The curves in a results or outage file, a table or an AFF3CT trace. The text tells which it is.
 * Whatever is not understood in a table is named in a warning.
 * @typeParam S What the caller takes a stored set-up to be, such as that of the `Curve` of @stc/sim.
 * @example
 * const curves = readCurves('Eb/N0,Pe\n10,2e-2\n14,9e-4', { measure: 'ber', readAs: ['Pe=ber'] });
 */
export function readCurves<S extends Setup = Setup>(
  text: string,
  options: ReadOptions = {},
): (Curve<S> | Series)[] {
  warnOfUnknownOptions('readCurves', options, ['file', 'measure', 'readAs']);
  const { file, measure, readAs = [] } = options;
  checkMeasure(measure ?? 'fer');
  const meanings = parseMeanings([readAs].flat());
  return within(`Cannot plot ${file ?? 'this text'}`, () => {
    if (isOutageFile(text)) return [readOutageFile(text)];
    if (/^\s*(\{|\[\s*[[{\]])/.test(text)) return parseResults(text).curves as Curve<S>[];
    if (text.length > MOST_TABLE_MEGABYTES * 2 ** 20) {
      throw new InputError(`a table may have ${MOST_TABLE_MEGABYTES} MB at most.`);
    }
    const trace = readTrace(plainText(text));
    const name =
      trace?.title ?? file?.replace(/^.*[\\/]/, '').replace(/(?<=.)\.\w+$/, '') ?? 'curve';
    const sheets = readSheets(trace?.table ?? text, meanings);
    const say = (warning: string): void => warn(`In ${file ?? 'the table'}, ${warning}`);
    for (const { column, isUsed } of meanings) {
      if (!isUsed) say(`there is no column "${column}", which \`readAs\` names.`);
    }
    const about = trace?.channel && { details: { channel: trace.channel } };
    return sheets
      .flatMap((sheet) => tableSeries(sheet, measure, Boolean(trace), say))
      .map((one) => ({ ...one, name: one.name || name, ...about }));
  });
}
