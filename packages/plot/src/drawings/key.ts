import { moved, type Child } from '../svg/markup.js';
import type { Picture } from '../svg/page.js';
import { text, textWidth } from '../svg/text.js';

export interface KeyEntry {
  /** Drawn around the origin. */
  readonly sample: Child;
  readonly label: string;
}

/** Adds one line under a picture that says what its marks stand for. */
export function withKey(picture: Picture, entries: readonly KeyEntry[], sampleWidth = 10): Picture {
  const widths = entries.map(({ label }) => sampleWidth + textWidth(label, 10.5) + 20);
  const length = widths.reduce((sum, one) => sum + one, -15);
  const width = Math.max(picture.width, length);
  let x = (width - length) / 2;
  const key = entries.map(({ sample, label }, i) => {
    x += widths[i - 1] ?? 0;
    return moved(
      x + sampleWidth / 2,
      picture.height + 16,
      sample,
      text(sampleWidth / 2 + 5, 0, label, { size: 10.5 }),
    );
  });
  return {
    width,
    height: picture.height + 24,
    content: [moved((width - picture.width) / 2, 0, picture.content), key],
  };
}
