import { InputError } from '@stc/core';
import { warnOfUnknownOptions } from '@stc/core/internal';
import { fontFile, FONTS, withKnownLetters } from './fonts.js';

/** How to turn a figure into pixels. */
export interface PngOptions {
  /** Pixels for each unit of the SVG, from 0.25 to 10. The default, 3, prints at 288 dpi. */
  readonly scale?: number;
}

const MOST_PIXELS = 1e8;
/** Unicode leaves this place empty, so it is drawn as the box of a missing letter. */
const NO_LETTER = '\u0378';

/**
 * Renders an SVG figure as a PNG file. The font comes with this package.
 * @example
 * writeFileSync('fer.png', await svgToPng(curvesToSvg(curves), { scale: 6.25 }));
 */
export async function svgToPng(svg: string, options: PngOptions = {}): Promise<Uint8Array> {
  warnOfUnknownOptions('svgToPng', options, ['scale']);
  const { scale = 3 } = options;
  if (!(scale >= 0.25 && scale <= 10)) {
    throw new InputError(`The scale of a PNG must be from 0.25 to 10, not ${scale}.`);
  }
  const { Resvg } = await import('@resvg/resvg-js');
  const font = {
    fontFiles: Object.values(FONTS).map(fontFile),
    defaultFontFamily: 'DejaVu Sans',
    loadSystemFonts: false,
  };
  const outline = (letter: string): string =>
    new Resvg(`<svg xmlns="http://www.w3.org/2000/svg"><text>${letter}</text></svg>`, {
      font,
    }).toString();
  const known = await withKnownLetters(svg, (letter) => {
    font.loadSystemFonts = true;
    return outline(letter) !== outline(NO_LETTER);
  });
  const image = new Resvg(known, { fitTo: { mode: 'zoom', value: scale }, font });
  if (image.width * image.height * scale ** 2 > MOST_PIXELS) {
    throw new InputError('The PNG would have over 100 million pixels. Choose a smaller scale.');
  }
  return image.render().asPng();
}
