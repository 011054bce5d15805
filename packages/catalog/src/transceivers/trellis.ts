import { asTransceiver } from '@stc/codec';
import type { Scheme, Transceiver } from '@stc/core';
import { assemble } from '../schemes/build.js';
import { describeScheme } from '../schemes/describe.js';
import { schemeNames } from '../schemes/names.js';
import { schemeSchema, schemaOf, type SchemeDescription } from '../schemes/schema.js';
import type { TransceiverForm } from './form.js';

/** One trellis on one signal set. It is the form of every description that has no other's key. */
export const trellisForm: TransceiverForm<SchemeDescription> = {
  key: 'trellis',
  schema: schemeSchema,
  schemaOf,
  named: Object.fromEntries(schemeNames().map((name) => [name, () => describeScheme(name)])),
  build: (description) => asTransceiver(assemble(description)),
  complete: (description, { name, frameLength }) => ({ ...description, name, frameLength }),
  describe(transceiver, options) {
    const scheme = trellisOf(transceiver);
    return scheme && describeScheme(scheme, options);
  },
};

/** The scheme of a transceiver that is nothing more. A copy with an `open` of its own has none. */
export function trellisOf({ scheme, open }: Transceiver): Scheme | undefined {
  return scheme && asTransceiver(scheme).open === open ? scheme : undefined;
}
