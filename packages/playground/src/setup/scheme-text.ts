import {
  buildTransceiver,
  type DescribedTransceiver,
  type TransceiverDescription,
} from '@stc/catalog';
import { formatScheme, parseTransceiver } from '@stc/catalog/text';
import { InputError } from '@stc/core';
import { canonical } from '@stc/results/internal';
import { tryTo } from '../attempt.js';
import { isSame } from '../curves/recipe.js';
import { OUTER_CODES, partsOf } from './parts.js';

export interface ChosenScheme {
  readonly transceiver: DescribedTransceiver;
  /** Present if the command line knows it by this name. */
  readonly name?: string;
}

/** The set-up stands in the address, and browsers limit its length. */
const MOST_CHARACTERS = 200_000;
const MOST_REMEMBERED = 12;

/** Each key in the form asks for the same schemes again, and a long graph takes time to build. */
const built = new Map<string, DescribedTransceiver>();

function build(given: string | TransceiverDescription, frameLength?: number): DescribedTransceiver {
  const key = canonical([given, frameLength]);
  const transceiver = built.get(key) ?? buildTransceiver(given, { frameLength });
  built.delete(key);
  built.set(key, transceiver);
  if (built.size > MOST_REMEMBERED) built.delete(built.keys().next().value!);
  return transceiver;
}

export const isName = (text: string): boolean => /^\s*[\w.×-]{1,200}\s*$/.test(text);

/**
 * The description of a named scheme. The name stands in a comment, which stays true when the scheme
 * is edited.
 */
function textOf({ name, description }: DescribedTransceiver): string {
  const fields = { ...description, format: undefined, version: undefined, name: undefined };
  return `# Started from ${name}\n${formatScheme(fields)}`;
}

/** What the editor shows for a scheme. A name that does not build stays as it is. */
export const editorText = (text: string, chosen?: ChosenScheme): string =>
  chosen && isName(text) ? textOf(chosen.transceiver) : text;

/** The scheme of a name or of the text of a description. */
export function chooseScheme(text: string, frameLength?: number): ChosenScheme {
  if (text.length > MOST_CHARACTERS) {
    throw new InputError(
      `The page takes descriptions of up to ${MOST_CHARACTERS} characters. Give this one to the stc command.`,
    );
  }
  if (isName(text)) return { transceiver: build(text.trim(), frameLength), name: text.trim() };
  const given = parseTransceiver(text);
  const start = /^# Started from (\S+)/.exec(text)?.[1];
  const original = start && tryTo(() => parseTransceiver(textOf(build(start, given.frameLength))));
  if (start && isSame(original, given))
    return chooseScheme(start, frameLength ?? given.frameLength);
  const transceiver = build(given, frameLength);
  if (given.name) return { transceiver };
  return { transceiver: build({ name: nameFor(transceiver), ...given }, frameLength) };
}

/** Words for the legend, where a description has no name. */
function nameFor({ description, bpcu, scheme }: DescribedTransceiver): string {
  const { inner, outer } = partsOf(description);
  const states = scheme?.trellis.states ?? 1;
  const words = [
    typeof inner === 'string' ? inner : 'custom',
    !scheme && OUTER_CODES[outer],
    `${Number(bpcu.toPrecision(4))} bpcu`,
    states > 1 && `${states} states`,
  ];
  return words.filter(Boolean).join(', ');
}
