import { createRequire } from 'node:module';
import { InputError } from '@stc/core';

/** How to turn a figure into pixels. */
export interface PngOptions {
  /** Pixels for each unit of the SVG, from 0.25 to 10. The default, 3, prints at 288 dpi. */
  readonly scale?: number;
}

const MOST_PIXELS = 1e8;
const FONTS = ['DejaVuSans.ttf', 'DejaVuSans-Bold.ttf'];
/** Any letter outside the European alphabets and the symbols that the shipped font covers. */
const NEEDS_OTHER_FONTS = /[^\s -\u052f\u1d00-\u2bff]/u;

/** Renders an SVG figure as a PNG file. The font comes with this package. */
export async function svgToPng(svg: string, { scale = 3 }: PngOptions = {}): Promise<Uint8Array> {
  if (!(scale >= 0.25 && scale <= 10)) {
    throw new InputError(`The scale of a PNG must be from 0.25 to 10, not ${scale}.`);
  }
  const { Resvg } = await import('@resvg/resvg-js');
  const { resolve } = createRequire(import.meta.url);
  const image = new Resvg(svg, {
    fitTo: { mode: 'zoom', value: scale },
    font: {
      fontFiles: FONTS.map((name) => resolve(`dejavu-fonts-ttf/ttf/${name}`)),
      defaultFontFamily: 'DejaVu Sans',
      loadSystemFonts: NEEDS_OTHER_FONTS.test(svg),
    },
  });
  if (image.width * image.height * scale ** 2 > MOST_PIXELS) {
    throw new InputError('The PNG would have over 100 million pixels. Choose a smaller scale.');
  }
  return image.render().asPng();
}
