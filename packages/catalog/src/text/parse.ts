import { checkTransceiver, type TransceiverDescription } from '../transceivers/index.js';
import { readYaml } from './read-yaml.js';

/** Past this size the JSON parser, which is faster but lets repeated fields pass, goes first. */
const LARGE = 100_000;

/** Reads a description from YAML or JSON text, and checks its fields. Errors call it `source`. */
export function parseTransceiver(
  text: string,
  source = 'The scheme description',
): TransceiverDescription {
  return checkTransceiver(parseText(text, source), source);
}

/** Reads YAML or JSON, with tabs, comments and trailing commas. Errors call it `source`. */
export function parseText(text: string, source: string): unknown {
  const clean = tidy(text);
  try {
    if (clean.length > LARGE) return JSON.parse(clean);
  } catch {
    // It is YAML, or the YAML parser will name the faulty line.
  }
  return readYaml(clean, source);
}

/** Keeps every line where it is, so that line numbers hold. */
function tidy(text: string): string {
  // YAML forbids tabs in indentation, so each counts as one step of it. Text that is pasted from a
  // web page has no-break spaces there and after its colons.
  const step = /^ +(?=\S)/m.exec(text)?.[0] ?? '  ';
  const spaced = text.replace(/^[ \t\u00a0]+/gm, (indent) =>
    indent.replaceAll('\t', step).replaceAll('\u00a0', ' '),
  );
  if (!/^\s*[{/]/.test(spaced)) return spaced.replace(/^([ \w-]+:)\u00a0/gm, '$1 ');
  return spaced.replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, (token) =>
    token.startsWith('"') ? token : token.replace(/./g, ' '),
  );
}
