import { element, type Attributes, type Child, type Markup } from './markup.js';

export const FONT_SIZE = 12;

export interface TextStyle {
  readonly anchor?: 'start' | 'middle' | 'end';
  readonly size?: number;
  readonly fill?: string;
  readonly bold?: boolean;
}

/** Text centred on the height `y`. Editors disagree on `dominant-baseline`, so it is not used. */
export function text(x: number, y: number, content: Child, style: TextStyle = {}): Markup {
  const attributes: Attributes = {
    x,
    y: y + 0.36 * (style.size ?? FONT_SIZE),
    'text-anchor': style.anchor,
    'font-size': style.size,
    'font-weight': style.bold ? 'bold' : undefined,
    fill: style.fill,
  };
  return element('text', attributes, content);
}

/** Widths in em, at or a little above those of DejaVu Sans, the widest font that we ask for. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ .,:;'|/ijlIJ]/, 0.33],
  [/[()[\]!frt-]/, 0.41],
  [/[mwMW@%]|[^ -\u2bff]/u, 1],
  [/[A-Z+=<>#&−×≥≤]/, 0.78],
];

/** An estimate, because a figure is laid out where no font is at hand. */
export function textWidth(content: string, size = FONT_SIZE): number {
  let ems = 0;
  for (const letter of content) ems += WIDTHS.find(([kind]) => kind.test(letter))?.[1] ?? 0.63;
  return ems * size;
}

/** Cuts the middle out of a text that is wider than `width`: names tend to differ at their ends. */
export function shorten(content: string, width: number, size = FONT_SIZE): string {
  if (content.length < 1000 && textWidth(content, size) <= width) return content;
  const [head, tail] = [[...content.slice(0, 400)], [...content.slice(-400)]];
  for (let keep = Math.min(head.length >> 1, 150); keep > 0; keep--) {
    const short = `${head.slice(0, keep).join('')}…${tail.slice(-keep).join('')}`;
    if (textWidth(short, size) <= width) return short;
  }
  return '…';
}

/** More letters than this are no label or title, but a slip. */
const LONGEST = 1000;

/** Breaks a text into lines no wider than `width`: at spaces, and inside a word only if it must. */
export function wrap(content: string, width: number, size = FONT_SIZE): string[] {
  const fits = (line: string): boolean => textWidth(line, size) <= width;
  const lines = [''];
  const whole = content.length > LONGEST ? shorten(content, Infinity) : content;
  for (const word of whole.split(/(?= )/)) {
    for (const piece of fits(word) ? [word] : (word.match(/\P{M}\p{M}*/gu) ?? [])) {
      if (lines.at(-1) === '' || fits(lines.at(-1) + piece)) lines[lines.length - 1] += piece;
      else lines.push(piece.trimStart());
    }
  }
  return lines;
}

/** Up to four significant digits, with a true minus sign. */
export function numeral(value: number): string {
  return String(Number(value.toPrecision(4))).replaceAll('-', '−');
}

export function superscript(value: number): string {
  return String(value).replace(/./g, (c) => (c === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(c)]));
}

/** `10⁻³`, or `2.5·10⁻³`. */
export function scientific(value: number): string {
  const [digits, exponent] = value.toExponential().split('e');
  return `${digits === '1' ? '' : `${digits}·`}10${superscript(Number(exponent))}`;
}

export function subscript(value: number): string {
  return String(value).replace(/./g, (c) => '₀₁₂₃₄₅₆₇₈₉'[Number(c)]);
}

/** `1 state`, `4 states`, `2 branches`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  const shown = count > 1e6 && Number.isInteger(Math.log2(count));
  return `${shown ? `2${superscript(Math.log2(count))}` : count} ${count === 1 ? one : many}`;
}
