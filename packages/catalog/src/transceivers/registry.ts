import { checkHeader, type SchemeDescription } from '../schemes/schema.js';
import { validate } from '../validate.js';
import type { ConcatenatedDescription } from './concatenated-schema.js';
import { concatenatedForm } from './concatenated.js';
import type { TransceiverForm } from './form.js';
import { graphForm, type GraphDescription } from './graph.js';
import { trellisForm } from './trellis.js';

/** Any scheme as plain JSON. `schemeJsonSchema` states the fields. */
export type TransceiverDescription = SchemeDescription | ConcatenatedDescription | GraphDescription;

type Form = TransceiverForm<TransceiverDescription>;

/** Every kind of scheme. A new kind needs its form here, and nothing else. */
export const FORMS = [trellisForm, concatenatedForm, graphForm] as Form[];

export function formOf(description: unknown): Form {
  return FORMS.findLast(({ key }) => key in Object(description)) ?? FORMS[0];
}

/** Checks the fields of a description. Errors call it `source`. */
export function checkTransceiver(value: unknown, source: string): TransceiverDescription {
  checkHeader(value, source);
  const form = formOf(value);
  return validate(form.schemaOf?.(value) ?? form.schema, value, source);
}
