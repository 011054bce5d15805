import { InputError } from '@stc/core';
import { Option } from 'commander';
import { refuseOverwrite, requireWritable, writeAtomically } from '../../support/files.js';
import { numberOption } from '../../support/parse.js';

export function scaleOption(): Option {
  return new Option('--scale <factor>', 'pixels of a PNG for each unit of the figure')
    .argParser(numberOption('--scale', 0.25, 10))
    .default(3);
}

/** Refuses an output that cannot take the figure, before any work is done for it. */
export function checkFigureFile(out: string, inputs: readonly string[]): void {
  refuseOverwrite(out, inputs);
  if (!/\.(svg|png)$/i.test(out)) {
    throw new InputError(`--out must end in .svg or .png, and ${out} does not.`);
  }
  requireWritable(out);
}

export async function writeFigure(out: string, svg: string, scale: number): Promise<void> {
  if (/\.svg$/i.test(out)) return writeAtomically(out, svg);
  const { svgToPng } = await import('@stc/plot/node');
  await writeAtomically(out, await svgToPng(svg, { scale }));
}
