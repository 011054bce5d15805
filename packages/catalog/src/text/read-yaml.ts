import { InputError } from '@stc/core';
import { loadAll, YAMLException } from 'js-yaml';
import { Spelled, YAML_SCHEMA } from './yaml-schema.js';

/** Under these fields digits are text: as a number, `0133` or `00000001` would lose its zeros. */
const DIGIT_FIELDS = new Set(['polynomials', 'generators', 'feedback', 'chain', 'generatorTable']);

/** How many times as many values as characters a text may give, through its aliases. */
const MOST_GROWTH = 100;
const MOST_DEPTH = 100;

const PLAIN_WORDS: readonly [RegExp, string][] = [
  [/^duplicated mapping key/, 'This field is given twice, and fields must be unique'],
  [/^nesting exceeded/, 'The lists or fields are nested too deeply'],
  [
    /^bad indentation/,
    'This line is not indented as those around it are, or it has a colon too many',
  ],
];

/** Comments, quoted text, and the marks that open and close something. */
const TOKENS = /(?<!\S)#.*|(?<![^\s[{,:])(?:"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|["'])|[[\]{}]/g;

/** Where a bracket or a quotation mark is left open. The parser stumbles only some lines later. */
function unclosed(text: string): number | undefined {
  const open: number[] = [];
  for (const { 0: token, index } of text.matchAll(TOKENS)) {
    if (token === '"' || token === "'") return index;
    if (token === '[' || token === '{') open.push(index);
    else if (token === { '[': ']', '{': '}' }[text[open.at(-1)!]]) open.pop();
  }
  return open.at(-1);
}

/** The one document of a YAML text. Errors call it `source`, and name the line. */
export function readYaml(text: string, source: string): unknown {
  const refuse = (at: number, cause: string): never => {
    const lines = text.slice(0, at).split('\n');
    throw new InputError(
      `${source}, line ${lines.length}, column ${lines.at(-1)!.length + 1}: ${cause}.`,
    );
  };

  /** YAML takes `inner:golden` or `modulus 4` for text, and then fails somewhere else or not at all. */
  const requireColon = (key = String.raw`[A-Za-z]\w*`): void => {
    const tight = new RegExp(String.raw`(?:^ *|[{,] *)(${key}:)(?=\S)`, 'm').exec(text);
    if (tight)
      refuse(tight.index + tight[0].length, `Put a space after the colon of "${tight[1]}"`);
    const bare = new RegExp(String.raw`^ *(?=[a-z]\w)(${key})(?= +[^\s:#])`, 'm').exec(text);
    if (bare) refuse(bare.index + bare[0].length, `Put a colon after "${bare[1]}"`);
  };

  let room = MOST_GROWTH * text.length;
  const settle = (value: unknown, field: string, depth: number): unknown => {
    if (--room < 0 || depth > MOST_DEPTH)
      throw new InputError(`${source} grows too large through its aliases.`);
    if (typeof value === 'number' || value instanceof Spelled) {
      const digits = value instanceof Spelled ? value.text : String(value);
      const isText = field === 'name' || (DIGIT_FIELDS.has(field) && digits.length > 1);
      return isText ? digits : value instanceof Spelled ? Number(digits) : value;
    }
    if (typeof value === 'string' && field !== 'name') {
      const key = /^([A-Za-z]\w*)[: ]\S/.exec(value)?.[1];
      if (key) requireColon(key);
    }
    if (Array.isArray(value)) return value.map((each) => settle(each, field, depth + 1));
    if (!(value instanceof Object)) return value;
    const entries = Object.entries(value);
    return Object.fromEntries(
      entries.map(([key, each]) => [settle(key, '', depth), settle(each, key, depth + 1)]),
    );
  };

  let documents: unknown[];
  try {
    documents = loadAll(text, null, { schema: YAML_SCHEMA });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const fence = text.search(/^ *(```|~~~)/m);
    if (fence >= 0)
      refuse(fence, 'Remove the lines of the code fence, and keep what lies between them');
    const { reason, mark } = error;
    const open = reason.startsWith('nesting') ? undefined : unclosed(text);
    if (open !== undefined) refuse(open, `This ${text[open]} is not closed`);
    requireColon();
    const cause = PLAIN_WORDS.find(([pattern]) => pattern.test(reason))?.[1];
    return refuse(
      Math.min(mark.position, text.trimEnd().length),
      cause ?? reason[0].toUpperCase() + reason.slice(1),
    );
  }
  if (documents.length > 1)
    throw new InputError(`${source} has several parts, and a file holds one description.`);
  if (documents[0] == null) throw new InputError(`${source} is empty.`);
  return settle(documents[0], '', 0);
}
