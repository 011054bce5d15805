import { outlineOf, partOf, type Place, type Span } from './outline.js';

/** Faults between parts, whose words do not name the field to mend, and the fields that may be it. */
const MEANT: readonly [RegExp, string[]][] = [
  [/labels do not fit/, ['polynomials', 'generators', 'trellis']],
  [/needs QAM|constellations\.$/, ['constellation']],
  [/^A frame of/, ['frameLength']],
  [/has \d+ code bits/, ['codeBits']],
];

/** A value if it is one word, and else the name of its field. */
function spanOf(place: Place): Span {
  const { from, to } = place.word ? place : (place.key ?? place);
  return { from, to };
}

/** The place at a path, or else the last one on the way there. */
function follow(place: Place, [step, ...rest]: readonly string[]): Place {
  const next = partOf(place, step);
  return next ? follow(next, rest) : place;
}

const allIn = ({ parts }: Place): Place[] => parts.flatMap((part) => [part, ...allIn(part)]);

/** What the words of a message point to, inside a part: a word that they quote, or a field. */
function named(scope: Place, cause: string): Place | undefined {
  const places = allIn(scope);
  const quote = /"([^"]+)"/.exec(cause)?.[1];
  const meant = MEANT.find(([pattern]) => pattern.test(cause))?.[1] ?? [];
  const [field] = [...meant, ...(cause.match(/\w+/g) ?? [])].flatMap((word) =>
    places.filter(({ key }) => key?.word === word || key?.word === `${word}s`),
  );
  const words = places.flatMap((place) => [place.key ?? [], place].flat());
  return words.find(({ word }) => word === quote) ?? field;
}

/** The part of a description that a message is about: its line and column, or its field. */
export function faultSpan(text: string, message: string): Span {
  const lines = text.split('\n');
  const [, line, column] = (/, line (\d+), column (\d+):/.exec(message) ?? []).map(Number);
  if (line <= lines.length) {
    const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    const end = start + lines[line - 1].length;
    return { from: Math.max(start, Math.min(start + column - 1, end - 1)), to: end };
  }
  const whole = outlineOf(text);
  if (!whole?.parts.length) return { from: 0, to: lines[0].length };
  // Such as "The scheme description: trellis.polynomials[2]: expected …".
  const [, path = '', cause = message] =
    /^The scheme description: ((?:[\w.[\]]+: )*)([^]*)/.exec(message) ?? [];
  const place = follow(whole, path.match(/\w+/g) ?? []);
  const inside = cause.startsWith('this field is missing') ? undefined : named(place, cause);
  return spanOf(inside ?? (place === whole ? whole.parts[0].key! : place));
}
