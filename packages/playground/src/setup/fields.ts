import { InputError } from '@stc/core';

/** The set-up as it was typed. `scheme` is a name or the text of a description. */
export const DEFAULTS = {
  scheme: 'gst-6bpcu-16s',
  channel: 'slow',
  rx: '2',
  snr: '14:2:26',
  errors: '100',
  maxFrames: '100000',
  seed: '1',
};

export type Fields = typeof DEFAULTS;
export type FieldName = keyof Fields;

export const FIELD_NAMES = Object.keys(DEFAULTS) as FieldName[];

const VERSION = '1';

/** The part of an address after `#`. It names every field, so that no later default changes it. */
export function toAddress(fields: Fields): string {
  return String(new URLSearchParams({ version: VERSION, ...fields }));
}

export function fromAddress(hash: string): Fields {
  const given = new URLSearchParams(hash.replace(/^#/, ''));
  const version = given.get('version') ?? VERSION;
  if (version !== VERSION) {
    throw new InputError(
      `This link is of version ${version.slice(0, 20)}, and the page reads version ${VERSION}.`,
    );
  }
  const entries = FIELD_NAMES.map((name) => [name, given.get(name) ?? DEFAULTS[name]]);
  return Object.fromEntries(entries);
}
