import { writeMat, type MatStruct } from '@stc/formats';
import { labelCurves } from '../compare/labels.js';
import { curvesToTable } from '../file/csv.js';
import type { Curve } from '../types.js';

/** The columns of the table that hold one value for a whole curve. */
const OF_CURVE =
  /^(scheme|label|decoder|seed|channel\w*|rx|bpcu|rate|frame_length|snr_as|setup|version|harq|sweep\w*|target\w+|crossing\w+)$/;

/**
 * A MAT-file for MATLAB, Octave and SciPy. Its struct array `curves` has the columns of
 * `curvesToCsv` as fields: a vector for what varies by point, with NaN for an empty cell.
 * @example
 * writeFileSync('run.mat', curvesToMat(results.curves)); // semilogy(curves(1).snr_db, curves(1).fer)
 */
export function curvesToMat(curves: readonly Curve[]): Uint8Array {
  const { columns, rows } = curvesToTable(curves);
  const labels = labelCurves(curves);
  const structs = curves.map(({ scheme, channel, points }, i): MatStruct => {
    const own = rows.splice(0, points.length);
    const fields = columns.map((name, column) => {
      const cells = own.map((row) => row[column]);
      if (OF_CURVE.test(name)) return [name, cells[0]];
      return [name, name === 'stop' ? cells.map(String) : cells.map(Number)];
    });
    return { ...Object.fromEntries(fields), scheme, channel, label: labels[i] };
  });
  return writeMat({ curves: structs });
}
