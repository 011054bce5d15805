import { isSame } from '../curves/recipe.js';
import { outlineOf, partOf } from './outline.js';

/** Fields that would take more characters on one line get a line each. */
const WIDEST = 36;

const hasFields = (value: unknown): value is Record<string, unknown> =>
  value instanceof Object && !Array.isArray(value) && Object.keys(value).length > 0;

const fieldsIn = (fields: object): string[] =>
  Object.entries(fields).map(([key, each]) => `${key}: ${inline(each)}`);

/** A value on one line of YAML. */
function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (hasFields(value)) return `{ ${fieldsIn(value).join(', ')} }`;
  const isBare = typeof value === 'string' && /^\w[\w+^-]*$/.test(value);
  return isBare && !/^(true|false|null)$/i.test(value) ? value : JSON.stringify(value);
}

/** The text with one field set, or taken out if `value` is undefined. All else stays as it was typed. */
export function withField(text: string, path: readonly string[], value: unknown): string {
  const holder = path.slice(0, -1).reduce(partOf, outlineOf(text));
  if (holder?.kind !== 'fields') return text;
  const { parts, isInline } = holder;
  const field = partOf(holder, path.at(-1)!);
  const splice = (from: number, to: number, insert = ''): string =>
    text.slice(0, from) + insert + text.slice(to);
  const lineStart = (at: number): number => text.lastIndexOf('\n', at) + 1;
  const lineEnd = (at: number): number => `${text}\n`.indexOf('\n', at);
  const first = parts[0]?.key!.from;
  // A text in braces may be JSON, and then it should stay JSON.
  const spell = isInline && text[first] === '"' ? JSON.stringify : inline;
  const indent = text.slice(lineStart(first), first);
  const spelt = (): string =>
    !isInline && hasFields(value) && inline(value).length > WIDEST
      ? fieldsIn(value)
          .map((one) => `\n${indent}  ${one}`)
          .join('')
      : ` ${spell(value)}`;

  if (field) {
    const { from, to } = field.key!;
    if (value !== undefined) return splice(to, field.to, `:${spelt()}`);
    if (!isInline) return splice(lineStart(from), lineEnd(field.to) + 1);
    const [before, after] = [-1, 1].map((step) => parts[parts.indexOf(field) + step]);
    return before ? splice(before.to, field.to) : splice(from, after?.key!.from ?? field.to);
  }
  if (value === undefined) return text;
  const added = `${spell(path.at(-1))}:${spelt()}`;
  const last = parts.at(-1);
  if (!last) return splice(holder.from + 1, holder.from + 1, added);
  if (isInline) return splice(last.to, last.to, `, ${added}`);
  return splice(lineEnd(last.to), lineEnd(last.to), `\n${indent}${added}`);
}

/** The text that gave `before`, changed only in the fields in which `after` differs. */
export function withFields(
  text: string,
  before: unknown,
  after: unknown,
  path: string[] = [],
): string {
  if (isSame(before, after)) return text;
  if (!hasFields(before) || !hasFields(after)) return withField(text, path, after);
  // New fields come first, so that no set of fields is ever empty.
  return [...new Set([...Object.keys(after), ...Object.keys(before)])].reduce(
    (edited, key) => withFields(edited, before[key], after[key], [...path, key]),
    text,
  );
}
