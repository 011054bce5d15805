import { createRequire } from 'node:module';
import { warn } from '@stc/core/internal';
import type { Font } from 'fontkit';

const MATH_FAMILY = 'DejaVu Math TeX Gyre';

/** The fonts that come with this package. */
export const FONTS = { plain: 'DejaVuSans', bold: 'DejaVuSans-Bold', math: 'DejaVuMathTeXGyre' };

export function fontFile(name: string): string {
  return createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);
}

export const fontOf = (family: string, isBold: boolean): string =>
  fontFile(family.includes(MATH_FAMILY) ? FONTS.math : isBold ? FONTS.bold : FONTS.plain);

/** Any letter but those of Western Europe and the signs that figures use by themselves. */
const UNUSUAL = /[^\s -ſ⁰-₉−–…≤≥]/gu;

/**
 * An SVG in which no letter will show as an empty box. A letter that the plain font lacks comes from
 * the mathematical one, or from the system if `isOnSystem` says so, or else stands as its code.
 */
export async function withKnownLetters(
  svg: string,
  isOnSystem: (letter: string) => boolean = () => false,
): Promise<string> {
  const unusual = new Set(svg.match(UNUSUAL));
  if (unusual.size === 0) return svg;
  const { openSync } = await import('fontkit');
  const [plain, math] = [FONTS.plain, FONTS.math].map((name) => openSync(fontFile(name)) as Font);
  const spellings = new Map<string, string>();
  for (const letter of unusual) {
    const code = letter.codePointAt(0)!;
    if (plain.hasGlyphForCodePoint(code)) continue;
    if (math.hasGlyphForCodePoint(code)) {
      spellings.set(letter, `<tspan font-family="${MATH_FAMILY}">${letter}</tspan>`);
    } else if (!isOnSystem(letter)) {
      const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
      warn(`No font here has "${letter}", so it stands as ${name}. An SVG file keeps it.`);
      spellings.set(letter, `<tspan font-size="7">${name}</tspan>`);
    }
  }
  return svg.replace(/>[^<]+/g, (text) =>
    text.replace(UNUSUAL, (letter) => spellings.get(letter) ?? letter),
  );
}
