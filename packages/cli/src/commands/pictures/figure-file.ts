import { InputError } from '@stc/core';
import { claimOutput, refuseOverwrite, type Output, type OutputOptions } from '@stc/core/node';
import type { PlotOptions, Series } from '@stc/plot';
import type { Curve } from '@stc/results';

export const DRAWING_ENDINGS = ['svg', 'png', 'pdf'];
export const CURVE_ENDINGS = [...DRAWING_ENDINGS, 'tex'];

export const endingOf = (path: string): string => /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? '';

export function requireEnding(flag: string, path: string, endings: readonly string[]): void {
  if (endings.includes(endingOf(path))) return;
  const list = endings
    .map((ending) => `.${ending}`)
    .join(', ')
    .replace(/, (?!.*,)/, ' or ');
  throw new InputError(`${flag} takes a ${list} file, not ${path}.`);
}

/** Refuses an output that cannot take a figure, before any work is done. */
export function claimFigure(
  flag: string,
  path: string,
  endings: readonly string[],
  options: OutputOptions,
): Output {
  refuseOverwrite(path, options.inputs ?? []);
  requireEnding(flag, path, endings);
  return claimOutput(path, { kind: 'figure', ...options });
}

/** Writes an SVG figure in the format that the file's ending names. */
export async function writeFigure(output: Output, svg: string, scale?: number): Promise<void> {
  const ending = endingOf(output.path);
  if (ending === 'svg') return output.write(svg);
  const { svgToPdf, svgToPng } = await import('@stc/plot/node');
  await output.write(await (ending === 'pdf' ? svgToPdf(svg) : svgToPng(svg, { scale })));
}

/** The formats for papers are one column wide, unless the options give a size. */
export async function writeCurves(
  output: Output,
  curves: readonly (Curve | Series)[],
  options: PlotOptions,
  scale?: number,
): Promise<void> {
  const { COLUMN, curvesToSvg, curvesToTex } = await import('@stc/plot');
  if (endingOf(output.path) === 'tex') return output.write(curvesToTex(curves, options));
  const size = endingOf(output.path) === 'pdf' && COLUMN;
  await writeFigure(output, curvesToSvg(curves, { ...size, ...options }), scale);
}
