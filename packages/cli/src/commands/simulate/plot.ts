import { InputError } from '@stc/core';
import type { Curve } from '@stc/sim';
import { refuseOverwrite, requireWritable, writeAtomically } from '../../support/files.js';
import { note } from '../../support/output.js';

export function checkPlot(path: string, keep: readonly string[]): void {
  if (!/\.(svg|png)$/i.test(path))
    throw new InputError(`--plot takes a .svg or .png file, not ${path}.`);
  refuseOverwrite(path, keep);
  requireWritable(path);
}

export async function writePlot(
  path: string,
  curves: readonly Curve[],
  gainAt?: number,
): Promise<void> {
  const svg = (await import('@stc/plot')).curvesToSvg(curves, { gainAt });
  const isPng = /\.png$/i.test(path);
  await writeAtomically(path, isPng ? await (await import('@stc/plot/node')).svgToPng(svg) : svg);
  note(`The plot is in ${path}.`);
}
