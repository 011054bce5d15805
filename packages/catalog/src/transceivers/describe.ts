import { asTransceiver } from '@stc/codec';
import { InputError, type Scheme, type Transceiver } from '@stc/core';
import { isScheme, withoutDescription, type DescribeOptions } from '../schemes/describe.js';
import { HEADER } from '../schemes/schema.js';
import { buildTransceiver, isDescribed } from './build.js';
import { FORMS, formOf, type TransceiverDescription } from './registry.js';

/**
 * A description, free of references to files, from which `buildTransceiver` makes the same system.
 * A transceiver with a part that is code has none, and is refused.
 */
export function describeTransceiver(
  given: string | Scheme | Transceiver,
  options: DescribeOptions = {},
): TransceiverDescription {
  if (typeof given !== 'string' && !isScheme(given) && !isTransceiver(given)) {
    throw new InputError('describeTransceiver takes a transceiver, a scheme, or the name of one.');
  }
  const transceiver = typeof given === 'string' ? buildTransceiver(given) : asTransceiver(given);
  if (!isDescribed(transceiver)) return fromParts(transceiver, options);
  const { description, rx } = transceiver;
  if (!options.expand) return structuredClone(description);
  return { ...fromParts(formOf(description).build(description), options), ...(rx && { rx }) };
}

/** What a program put together is described by its parts. */
function fromParts(transceiver: Transceiver, options: DescribeOptions): TransceiverDescription {
  const { name } = transceiver;
  for (const form of FORMS) {
    const fields = withoutDescription(name, () => form.describe(transceiver, options));
    if (fields) return { ...HEADER, name, ...fields };
  }
  return withoutDescription(name, () => {
    throw new InputError('it is code of your own');
  });
}

/** Channels and detectors have an `open` too, but no rate and no transmit antennas. */
export function isTransceiver(value: unknown): value is Transceiver {
  const fields = Object(value) as Partial<Transceiver>;
  return (
    typeof fields.open === 'function' &&
    ('bpcu' in fields || 'energy' in fields || ('tx' in fields && !('rx' in fields)))
  );
}
