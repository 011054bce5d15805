import { writeCentres } from './factor';
import { centres, columnCount, span, tree } from './memory';
import { levelAt, treeOf } from './records';

/** The tuned twin of `treeOf` in src/plain/plain-decoder.ts. */
export function writeTree(vector: i32): void {
  const levels = treeOf(vector / span);
  writeCentres(levels, vector, centres);
  for (let k = 0, row = tree; k < columnCount; k++, row += (columnCount + 3) << 3) {
    const level = levelAt(levels, k);
    store<f64>(row, <f64>level.column.index);
    store<f64>(row, level.weight, 8);
    store<f64>(row, load<f64>(centres + (k << 3)), 16);
    for (let at = 0; at < k << 3; at += 8) store<f64>(row + at, load<f64>(level.coupling + at), 24);
  }
}
