import { onWarning } from '@stc/core';
import { expect, onTestFinished, test } from 'vitest';
import { COLUMN, curvesToSvg, curvesToTex } from '../src/index.js';
import { withKnownLetters } from '../src/node/fonts.js';
import { svgToPng } from '../src/node/index.js';
import { textsOf } from './support/svg.js';

const curve = (name: string) => ({
  name,
  points: [1, 2].map((snrDb) => ({ snrDb, rate: 0.1 / snrDb })),
});
const LONG = [2, 8].map(
  (n) => `Proposed scheme with ${n} pilots per frame, and a long name (ours)`,
);

test('a long label is wrapped whole, also one without spaces', () => {
  const names = [...LONG, 'a_very_'.repeat(12)];
  const texts = textsOf(curvesToSvg(names.map(curve), COLUMN));
  const tex = curvesToTex(LONG.map(curve));
  for (const name of names) {
    expect(texts).not.toContain(name);
    expect(texts.join('').replaceAll(' ', '')).toContain(name.replaceAll(' ', ''));
  }
  for (const name of LONG) expect(tex.replaceAll('\\\\', ' ')).toContain(name);
  expect(tex).not.toContain(LONG[0]);
});

test('a letter that the font lacks comes from another font, or stands as its code', async () => {
  onTestFinished(onWarning(() => {}));
  expect(await withKnownLetters('<text>é Ж ⟂ 日</text>')).toMatch(
    /^<text>é Ж <tspan font-family="DejaVu Math[^>]*>⟂<\/tspan> <tspan[^>]*>U\+65E5</,
  );
  // Two letters that no font has would give the same box.
  const [one, other] = await Promise.all(
    ['\u0379', '\u0380'].map((letter) => svgToPng(curvesToSvg([curve(letter)]), { scale: 1 })),
  );
  expect(Buffer.compare(one, other)).not.toBe(0);
});
