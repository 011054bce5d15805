import { element, moved, type Child } from './markup.js';
import { PALETTES } from './pens.js';
import { FONT_SIZE, text, wrap } from './text.js';

export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly content: Child;
}

export interface Page extends Picture {
  /** Stands above the picture, unless it is empty. */
  readonly title?: string;
  /** Stands below it. */
  readonly caption?: string;
  /** For screen readers. */
  readonly description: string;
}

const MARGIN = 10;
const TITLE = { size: 14, leading: 18 };
const CAPTION = { size: 10.5, leading: 14, leastWidth: 340 };

/** A whole SVG file, with no styles, scripts or links: every editor reads it alike. */
export function page(picture: Page, { paper, ink, grey } = PALETTES.light): string {
  const inner = picture.caption ? Math.max(picture.width, CAPTION.leastWidth) : picture.width;
  const title = picture.title ? wrap(picture.title, inner, TITLE.size) : [];
  const top = MARGIN + (title.length > 0 ? 10 + title.length * TITLE.leading : 0);
  const lines = picture.caption ? wrap(picture.caption, inner, CAPTION.size) : [];
  const below = top + picture.height + (lines.length > 0 ? 10 : 0);
  const width = Math.ceil(inner + 2 * MARGIN);
  const height = Math.ceil(below + lines.length * CAPTION.leading + MARGIN);
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'aria-label': picture.description,
    'font-family': "'DejaVu Sans', Helvetica, Arial, sans-serif",
    'font-size': FONT_SIZE,
    fill: ink,
  };
  const { source } = element(
    'svg',
    root,
    element('rect', { width, height, fill: paper }),
    title.map((words, i) =>
      text(width / 2, MARGIN + 8 + i * TITLE.leading, words, {
        anchor: 'middle',
        size: TITLE.size,
      }),
    ),
    moved((width - picture.width) / 2, top, picture.content),
    lines.map((words, i) =>
      text(MARGIN, below + (i + 0.5) * CAPTION.leading, words, { size: CAPTION.size, fill: grey }),
    ),
  );
  return `${source}\n`;
}
