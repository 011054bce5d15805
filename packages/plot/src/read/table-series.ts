import type { SnrConvention } from '@stc/channel';
import { InputError } from '@stc/core';
import type { Measure } from '@stc/sim';
import { SNR_TITLES } from '../curves/one-axis.js';
import { MOST_POINTS, type Series, type SeriesPoint } from '../curves/series.js';
import { findColumns, snrColumn, snrColumns, type Columns } from './columns.js';
import { Cells, readRate } from './points.js';
import { rateColumns } from './rate-columns.js';
import type { Table } from './table.js';

/** The curves in a table. Rows that agree in name and set-up form one, until an SNR repeats. */
export function tableSeries({ header, rows }: Table, name: string, measure: Measure): Series[] {
  const columns = findColumns(header);
  if (rows.length === 0) throw new InputError('it has a header, and no rows of numbers.');
  const sources = rateColumns({ header, rows }, measure);
  // Eb/N0 beside Es/N0 is the one that was stepped; the other is rounded.
  const snr =
    snrColumns(header).find(({ snrAs }) => snrAs === 'ebn0' && columns.snrAs === undefined) ??
    snrColumn(header);
  if (!snr) throw new InputError('it has no column of Eb/N0, Es/N0 or SNR.');
  if (rows.length * sources.length > MOST_POINTS)
    throw new InputError(`it holds over ${MOST_POINTS} points.`);
  const bpcu = impliedRate({ header, rows });

  const open = new Map<string, { points: SeriesPoint[]; seen: Set<number> }>();
  const series: Series[] = [];
  for (const source of sources) {
    for (const row of rows) {
      if (row.cells.length > header.length) {
        throw new InputError(
          `line ${row.line} has ${row.cells.length} cells under ${header.length} names. Name every column, and quote cells that hold the separator.`,
        );
      }
      const cells = new Cells(header, row);
      const rate = readRate(cells, source, columns.ferTrials);
      if (!rate) continue;
      const snrDb = cells.number(snr.index) ?? cells.refuse(snr.index, 'a number');
      const about = {
        name: [cells.text(columns.name), source.name].filter(Boolean).join(' ') || name,
        snrAs: snr.snrAs ?? convention(cells, columns),
        bpcu: cells.number(columns.bpcu) ?? bpcu,
        frameLength: cells.count(columns.frameLength),
        theory: source.theory,
        details: details(cells, columns),
      };
      const key = JSON.stringify([about, source.rate]);
      let curve = open.get(key);
      if (!curve || curve.seen.has(snrDb)) {
        open.set(key, (curve = { points: [], seen: new Set() }));
        series.push({ ...about, points: curve.points });
      }
      curve.seen.add(snrDb);
      curve.points.push({ snrDb, ...rate });
    }
  }
  if (series.length === 0) throw new InputError(`no row gives the ${measure}.`);
  return series;
}

function convention(cells: Cells, { snrAs: column = -1 }: Columns): SnrConvention | undefined {
  const text = cells.text(column)?.toLowerCase();
  if (text === undefined || Object.hasOwn(SNR_TITLES, text)) return text as SnrConvention;
  return cells.refuse(column, 'rx, ebn0 or gst');
}

function details(cells: Cells, columns: Columns): Record<string, string> {
  const [channel, decoder] = [cells.text(columns.channel), cells.text(columns.decoder)];
  const [rx, seed] = [cells.count(columns.rx), cells.count(columns.seed)];
  return {
    ...(channel && { channel }),
    ...(rx !== undefined && { rx: `${rx} rx` }),
    ...(decoder && { decoder }),
    ...(seed !== undefined && { seed: `seed ${seed}` }),
  };
}

/** A table that gives both Es/N0 and Eb/N0 tells its rate by their difference. */
function impliedRate({ header, rows }: Table): number | undefined {
  const [symbol, bit] = ['rx', 'ebn0'].map((one) =>
    snrColumns(header).find(({ snrAs }) => snrAs === one),
  );
  if (!symbol || !bit) return undefined;
  const gaps = rows
    .map((row) => new Cells(header, row))
    .map((cells) => (cells.number(symbol.index) ?? NaN) - (cells.number(bit.index) ?? NaN));
  return gaps.every((gap) => Math.abs(gap - gaps[0]) < 0.025) ? 10 ** (gaps[0] / 10) : undefined;
}
