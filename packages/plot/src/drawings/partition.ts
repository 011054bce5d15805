import type { Scheme, TableSignalSet } from '@stc/core';
import { membersOf } from './antenna-subsets.js';
import { finish, type Drawing, type DrawOptions } from './drawing.js';
import { drawPartitionTree } from './partition-tree.js';
import { drawSubsets } from './subsets.js';
import { drawTablePoints } from './table-constellation.js';
import { tableView } from './table-view.js';

/**
 * How a scheme splits its codewords, as the text of an SVG file: for an inner code, the tree of
 * cosets with each level's least determinant; for a table of codewords, the subsets.
 */
export function partitionToSvg(scheme: Scheme, options: DrawOptions = {}): string {
  const { signals } = scheme;
  const drawing = signals.kind === 'lattice' ? drawPartitionTree(signals) : drawTable(signals);
  return finish('Partition', scheme, drawing, options);
}

function drawTable(signals: TableSignalSet): Drawing {
  const view = tableView(signals);
  if (membersOf(signals) > 1 || signals.uses > 1) return drawSubsets(signals, view);
  const points = drawTablePoints(signals, view);
  return { ...points, caption: `Every subset is a single point. ${points.caption}` };
}
