import { InputError } from '@stc/core';
import { nearestName } from '@stc/core/internal';
import type { z } from 'zod';

type Issue = z.core.$ZodIssue;
type Path = readonly PropertyKey[];

/**
 * The value, if it fits the schema. Otherwise an `InputError` names `source` (a file, or words
 * such as "The description"), the field, and what was expected.
 */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  source: string,
): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const { path, issue } = mostTelling(result.error.issues, []);
  const found = path.reduce<unknown>((parent, key) => Object(parent)[key], value);
  const field = path.length > 0 ? `${fieldName(path)}: ` : '';
  throw new InputError(`${source}: ${field}${explain(issue, found, () => keysOf(schema))}.`);
}

/** A path as people write it: `trellis.polynomials[2]`. */
function fieldName(path: Path): string {
  return path
    .map((key, i) => (typeof key === 'number' ? `[${key}]` : `${i > 0 ? '.' : ''}${String(key)}`))
    .join('');
}

/**
 * A misspelt key explains a missing one, so it comes first. Of a union's alternatives, the one
 * that the user meant is the one with the fewest faults at its own level.
 */
function mostTelling(issues: readonly Issue[], base: Path): { path: Path; issue: Issue } {
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  const path = [...base, ...issue.path];
  if (issue.code !== 'invalid_union') return { path, issue };
  const [best] = issue.errors
    .filter((faults) => misfit(faults) < Infinity)
    .sort((a, b) => misfit(a) - misfit(b));
  return best ? mostTelling(best, path) : { path, issue };
}

function misfit(faults: readonly Issue[]): number {
  const weights = faults.map((fault) => {
    if (fault.code === 'unrecognized_keys')
      return fault.path.length === 0 ? 2 * fault.keys.length : 0;
    if (fault.path.length > 0) return fault.path.length === 1 ? 1 : 0;
    if (fault.code === 'invalid_union') return Math.min(...fault.errors.map(misfit));
    return fault.code === 'invalid_type' ? Infinity : 1;
  });
  return weights.reduce((sum, weight) => sum + weight, 0);
}

const TYPE_WORDS: Readonly<Record<string, string>> = {
  array: 'a list',
  tuple: 'a list',
  object: 'a set of fields',
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
};

function explain(issue: Issue, found: unknown, knownKeys: () => string[]): string {
  if (issue.code === 'unrecognized_keys') {
    const [key] = issue.keys;
    const known = knownKeys();
    if (known.includes(key)) return `the field "${key}" does not belong here`;
    return `unknown field "${key}"${known.length > 0 ? `; the nearest is "${nearestName(key, known)}"` : ''}`;
  }
  const wanted = expectation(issue);
  if (wanted === undefined) return issue.message.replace(/\.$/, '');
  return found === undefined
    ? `this field is missing; expected ${wanted}`
    : `expected ${wanted}, not ${shown(found)}`;
}

/** A schema's own `error` text that starts with "expected " is used as it stands. */
function expectation(issue: Issue): string | undefined {
  if (issue.message.startsWith('expected ')) return issue.message.slice('expected '.length);
  const unit = 'origin' in issue && issue.origin === 'array' ? ' entries' : '';
  switch (issue.code) {
    case 'invalid_type':
      return TYPE_WORDS[issue.expected] ?? issue.expected;
    case 'invalid_value':
      return issue.values.map((value) => JSON.stringify(value)).join(' or ');
    case 'too_small':
      if (issue.origin === 'string') return 'some text';
      return `${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}${unit}`;
    case 'too_big':
      if (issue.origin === 'string') return `at most ${issue.maximum} characters`;
      return `${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}${unit}`;
    default:
      return undefined;
  }
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'object' && value !== null) return 'a set of fields';
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

/** Every field name anywhere in a schema. */
function keysOf(schema: unknown): string[] {
  if (Array.isArray(schema)) return schema.flatMap(keysOf);
  const def = (schema as { def?: Record<string, unknown> } | undefined)?.def;
  if (!def) return [];
  const shape = (def.shape ?? {}) as Record<string, unknown>;
  const parts = [def.options, def.element, def.innerType, def.in, ...Object.values(shape)];
  return [...Object.keys(shape), ...keysOf(parts)];
}
