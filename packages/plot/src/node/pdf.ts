import { buffer } from 'node:stream/consumers';
import { InputError } from '@stc/core';
import { warn } from '@stc/core/internal';
import { fontFile, fontOf, FONTS, withKnownLetters } from './fonts.js';

const POINTS_PER_PIXEL = 72 / 96;

/**
 * Turns a figure of this package into a vector PDF of the same size, at 96 pixels to the inch. The
 * font is embedded, as publishers ask, and the text can be searched.
 * @example
 * writeFileSync('fer.pdf', await svgToPdf(curvesToSvg(curves, COLUMN)));
 */
export async function svgToPdf(svg: string): Promise<Uint8Array> {
  const size = /<svg [^>]*?width="([\d.]+)" height="([\d.]+)"/.exec(svg)?.slice(1);
  if (!size) throw new InputError('A PDF needs an SVG figure with a width and a height in pixels.');
  const [{ default: Document }, { default: draw }] = await Promise.all([
    import('pdfkit'),
    import('svg-to-pdfkit'),
  ]);
  const document = new Document({
    size: size.map((pixels) => Number(pixels) * POINTS_PER_PIXEL),
    font: fontFile(FONTS.plain),
    // The same figure then gives the same bytes.
    info: { CreationDate: new Date(0) },
  });
  draw(document, await withKnownLetters(svg), 0, 0, {
    fontCallback: fontOf,
    warningCallback: warn,
  });
  document.end();
  return buffer(document);
}
