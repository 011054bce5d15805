import { rmSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { InputError, isInputError } from '@stc/core';
import { claimOutput, lockFile, readBytes, type Output } from '@stc/core/node';
import { curvesToCsv, curvesToMat, type Curve } from '@stc/results';
import { difference, formatWithoutArrays, subtract, withArrays } from '@stc/results/internal';
import type { Results, SimulatedCurve } from '../results.js';
import { arraysPath, readCounts } from './read-results.js';

const ARRAYS_HEADER = JSON.stringify({ format: 'stc-arrays', version: 1 });

/** A results file that this process alone may write. */
export interface ResultsFile {
  /**
   * What `resume` makes of the stored results, if there are any. Where it refuses them, `force`
   * gives them up. Counts that can be carried on are kept even then.
   */
  carryOn<T>(resume: (stored: Results<SimulatedCurve>) => T): T | undefined;
  /** Saves a run under way. Its long arrays are written once, to a file beside this one. */
  checkpoint(results: Results): Promise<void>;
  /** Saves everything in the one file. */
  write(results: Results): Promise<void>;
  close(): void;
}

/** A table cannot be resumed, so JSON goes beside it. */
const TABLES: Partial<Record<string, (curves: readonly Curve[]) => string | Uint8Array>> = {
  '.csv': curvesToCsv,
  '.mat': curvesToMat,
};
const OTHER_FORMATS =
  /\.(svg|png|jpe?g|pdf|eps|tex|html|np[yz]|xlsx?|ods|tsv|txt|dat|h5|hdf5|pkl|gz|zip)$/i;

const tableWriter = (path: string): (typeof TABLES)[string] => TABLES[extname(path).toLowerCase()];

/** The files that results saved as `path` occupy. The first is JSON. */
export function resultsPaths(path: string): string[] {
  return tableWriter(path) ? [`${path}.json`, path] : [path];
}

/** Locks a file and reads it. With `force`, one that holds no results will be replaced. */
export async function openResultsFile(path: string, force = false): Promise<ResultsFile> {
  if (OTHER_FORMATS.test(path)) {
    throw new InputError(
      `Results are saved as .json, .csv or .mat, not as ${path}. Use \`plot\` for a picture.`,
    );
  }
  // Results are not replaced but carried on: the caller keeps every stored count.
  const json = claimOutput(resultsPaths(path)[0], { force: true });
  const odd = resultsPaths(path).find(
    (file) => statSync(file, { throwIfNoEntry: false })?.isFile() === false,
  );
  if (odd) throw new InputError(`Cannot keep results in ${odd}: it is not an ordinary file.`);

  const lock = await lockFile(json.path);
  try {
    const stored = unlessForced(force, () => readStored(json.path));
    const table = tableWriter(path) && claimTable(path, stored, force);
    const beside = claimOutput(arraysPath(json.path), {
      force,
      isReplaceable: () => isArraysFile(arraysPath(json.path)),
    });
    const savedArrays = new Set<string>();
    const save = async (pieces: Iterable<string>, { curves }: Results): Promise<void> => {
      lock.confirm();
      await writePieces(json, pieces);
      if (table) await writePieces(table, [tableWriter(path)!(curves)]);
    };
    return {
      carryOn: (resume) => stored && unlessForced(force, () => resume(stored)),
      async checkpoint(results) {
        const { text, arrays } = formatWithoutArrays(results);
        if (Object.keys(arrays).some((hash) => !savedArrays.has(hash))) {
          await writePieces(beside, withArrays(ARRAYS_HEADER, arrays));
          for (const hash of Object.keys(arrays)) savedArrays.add(hash);
        }
        await save([text], results);
      },
      async write(results) {
        const { text, arrays } = formatWithoutArrays(results);
        await save(withArrays(text, arrays), results);
        rmSync(beside.path, { force: true });
      },
      close: lock.release,
    };
  } catch (error) {
    lock.release();
    throw error;
  }
}

function isArraysFile(path: string): boolean {
  return /^\{\s*"format":\s*"stc-arrays"/.test(readBytes(path).subarray(0, 100).toString());
}

function unlessForced<T>(force: boolean, action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (force && isInputError(error)) return undefined;
    throw error;
  }
}

function readStored(path: string): Results<SimulatedCurve> | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })?.size ? readCounts(path) : undefined;
  } catch (error) {
    throw isInputError(error) ? refusal(error.message) : error;
  }
}

/** Without its JSON, a table is the only record of its counts. */
function claimTable(path: string, stored: Results | undefined, force: boolean): Output {
  const isAlone = !stored && Boolean(statSync(path, { throwIfNoEntry: false })?.size);
  if (isAlone && !force) throw refusal(`${path} exists, without ${path}.json to resume from.`);
  return claimOutput(path, {
    kind: 'table of a run',
    force,
    isReplaceable: () =>
      !!stored && addsNothing(readBytes(path), tableWriter(path)!(stored.curves)),
    refusal: `${path} was changed after it was written. It is left as it is: move it away, or replace it with \`force\`. The counts are in ${path}.json.`,
  });
}

/** Whether a table holds only what its JSON gives again. Another release may write fewer columns. */
function addsNothing(file: Buffer, derived: string | Uint8Array): boolean {
  if (typeof derived !== 'string') return file.equals(derived);
  const [[header, ...rows], [known, ...knownRows]] = [String(file), derived].map((text) =>
    text.split(/\r?\n/).map((line) => line.split(',')),
  );
  // Each release works out the identifier of a set-up in its own way, and the migration moves Eb/N0.
  const isKnown = (cell: string, i: number, row: number): boolean =>
    cell === knownRows[row]?.[known.indexOf(header[i])] ||
    (header[i] === 'setup' && /^id-\w+$/.test(cell)) ||
    (/^(snr_db|crossing_)/.test(header[i]) &&
      !header.includes('version') &&
      rows[row].includes('ebn0'));
  return (
    header.every((name) => known.includes(name)) &&
    rows.every((cells, row) => cells.every((cell, i) => cell === '' || isKnown(cell, i, row)))
  );
}

/** Writes results once. Without `force`, it refuses to replace frames that the results do not hold. */
export async function saveResults(
  path: string,
  results: Results<SimulatedCurve>,
  { force }: { force?: boolean } = {},
): Promise<void> {
  const file = await openResultsFile(path, force);
  try {
    file.carryOn(({ curves }) => {
      const lost = curves.find((old) => !results.curves.some((curve) => includes(curve, old)));
      if (lost) throw refusal(`${path} holds other frames of ${lost.scheme}.`);
    });
    await file.write(results);
  } finally {
    file.close();
  }
}

function includes(curve: SimulatedCurve, old: SimulatedCurve): boolean {
  const covered = new Map(curve.points.map(({ snrDb, frameRanges }) => [snrDb, frameRanges]));
  return (
    !difference(old, curve) &&
    old.points.every(
      ({ snrDb, frameRanges }) => subtract(frameRanges, covered.get(snrDb) ?? []).length === 0,
    )
  );
}

export function refusal(cause: string): InputError {
  return new InputError(
    `${cause} It is left as it is: choose another \`out\`, or replace it with \`force\`.`,
  );
}

async function writePieces(output: Output, pieces: Iterable<string | Uint8Array>): Promise<void> {
  const draft = output.open();
  try {
    for (const piece of pieces) draft.write(Buffer.from(piece));
    await draft.commit();
  } finally {
    draft.close();
  }
}
