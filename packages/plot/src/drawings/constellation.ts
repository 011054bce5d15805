import type { Scheme } from '@stc/core';
import { finish, type DrawOptions } from './drawing.js';
import { drawQam } from './qam-constellation.js';
import { drawTablePoints } from './table-constellation.js';
import { tableView } from './table-view.js';

/** A scheme's points with their bits, cosets, numbers or rings, as the text of an SVG file. */
export function constellationToSvg(
  scheme: Pick<Scheme, 'name' | 'signals'>,
  options: DrawOptions = {},
): string {
  const { signals } = scheme;
  const drawing =
    signals.kind === 'lattice' ? drawQam(signals) : drawTablePoints(signals, tableView(signals));
  return finish('Constellation', scheme, drawing, options);
}
