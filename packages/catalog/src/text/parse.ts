import { InputError } from '@stc/core';
import { isPair, isScalar, LineCounter, parseDocument, visit } from 'yaml';
import { checkDescription, type SchemeDescription } from '../schemes/schema.js';

/** Under these fields digits are text: as a number, `0133` or `00000001` would lose its zeros. */
const DIGIT_FIELDS = new Set<unknown>([
  'polynomials',
  'generators',
  'feedback',
  'chain',
  'generatorTable',
]);

/** Past this size the JSON parser, which is faster but lets repeated fields pass, goes first. */
const LARGE = 100_000;

const TAB_WIDTHS = [8, 4, 2];

/** Reads a description from YAML or JSON text, and checks its fields. Errors call it `source`. */
export function parseScheme(text: string, source = 'The scheme description'): SchemeDescription {
  return checkDescription(parseText(text, source), source);
}

/** Reads YAML or JSON, with tabs, comments and trailing commas. Errors call it `source`. */
export function parseText(text: string, source: string): unknown {
  // Where tabs and spaces are mixed, the width of a tab is one at which the lines align.
  let firstFault: unknown;
  for (const tabWidth of text.includes('\t') ? TAB_WIDTHS : TAB_WIDTHS.slice(0, 1)) {
    try {
      return parseTidy(tidy(text, tabWidth), source);
    } catch (error) {
      firstFault ??= error;
    }
  }
  throw firstFault;
}

function parseTidy(clean: string, source: string): unknown {
  if (clean.length > LARGE) {
    try {
      return JSON.parse(clean);
    } catch {
      // It is YAML, or the YAML parser will name the faulty line.
    }
  }
  const lineCounter = new LineCounter();
  const document = parseDocument(clean, { lineCounter, prettyErrors: false, merge: true });
  const [fault] = document.errors;
  if (fault) {
    const { line, col } = lineCounter.linePos(fault.pos[0]);
    const cause = fault.code === 'MULTIPLE_DOCS' ? 'A file holds one description' : fault.message;
    throw new InputError(`${source}, line ${line}, column ${col}: ${cause}.`);
  }
  if (document.contents === null) throw new InputError(`${source} is empty.`);
  visit(document, {
    Scalar(_, node, path) {
      if (typeof node.value !== 'number' || node.source === undefined) return;
      const fields = path.filter(isPair).map(({ key }) => (isScalar(key) ? key.value : key));
      const isDigits = node.source.length > 1 && DIGIT_FIELDS.has(fields.at(-1));
      if (isDigits || fields.at(-1) === 'name') node.value = node.source;
    },
  });
  try {
    return document.toJS();
  } catch (error) {
    throw new InputError(`${source}: ${(error as Error).message}.`);
  }
}

/** Keeps every line where it is, so that line numbers hold. */
function tidy(text: string, tab: number): string {
  // YAML forbids tabs in indentation, and text pasted from a web page has no-break spaces there.
  const spaced = text.replace(/^[ \t\u00a0]+/gm, (indent) =>
    ' '.repeat(
      [...indent].reduce((width, c) => (c === '\t' ? width + tab - (width % tab) : width + 1), 0),
    ),
  );
  if (!/^\s*[{/]/.test(spaced)) return spaced;
  return spaced.replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, (token) =>
    token.startsWith('"') ? token : token.replace(/./g, ' '),
  );
}
