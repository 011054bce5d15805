import { InputError, isInputError } from '@stc/core';
import { curvesToCsv, parseResults, type Curve } from '@stc/sim';
import {
  readText,
  refuseOverwrite,
  requireWritable,
  writeAtomically,
} from '../../support/files.js';

export async function exportCsv(files: string[], { out }: { out?: string }): Promise<void> {
  const csv = curvesToCsv(files.flatMap(readCurves));
  if (out === undefined) return void process.stdout.write(csv);
  refuseOverwrite(out, files);
  if (!/\.csv$/i.test(out)) throw new InputError(`--out takes a .csv file, not ${out}.`);
  requireWritable(out);
  await writeAtomically(out, csv);
}

function readCurves(path: string): Curve[] {
  const text = readText(path);
  try {
    return parseResults(text).curves;
  } catch (error) {
    throw isInputError(error) ? new InputError(`${path}: ${error.message}`) : error;
  }
}
