import { checkTransceiver, type TransceiverDescription } from '../transceivers/index.js';
import { readYaml } from './read-yaml.js';

/** Past this size the JSON parser, which is faster but lets repeated fields pass, goes first. */
const LARGE = 100_000;

const TAB_WIDTHS = [8, 4, 2];

/** Reads a description from YAML or JSON text, and checks its fields. Errors call it `source`. */
export function parseTransceiver(
  text: string,
  source = 'The scheme description',
): TransceiverDescription {
  return checkTransceiver(parseText(text, source), source);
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
  return readYaml(clean, source);
}

/** Keeps every line where it is, so that line numbers hold. */
function tidy(text: string, tab: number): string {
  // YAML forbids tabs in indentation, and text pasted from a web page has no-break spaces there
  // and after its colons.
  const spaced = text.replace(/^[ \t\u00a0]+/gm, (indent) =>
    ' '.repeat(
      [...indent].reduce((width, c) => (c === '\t' ? width + tab - (width % tab) : width + 1), 0),
    ),
  );
  if (!/^\s*[{/]/.test(spaced)) return spaced.replace(/^([ \w-]+:)\u00a0/gm, '$1 ');
  return spaced.replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, (token) =>
    token.startsWith('"') ? token : token.replace(/./g, ' '),
  );
}
