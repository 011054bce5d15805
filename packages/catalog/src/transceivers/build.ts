import { InputError, type Scheme, type Transceiver } from '@stc/core';
import { within } from '@stc/core/internal';
import { HEADER } from '../schemes/schema.js';
import { describeName } from './names.js';
import { checkTransceiver, formOf, type TransceiverDescription } from './registry.js';

export interface BuildOptions {
  /** Channel uses in a frame, in place of the scheme's own. Open choices are made to suit it. */
  readonly frameLength?: number;
}

/** A transceiver that was built from a name or a description. */
export interface DescribedTransceiver extends Transceiver {
  /** With every default filled in, so that it means the same in every later release. */
  readonly description: TransceiverDescription;
  atFrameLength(frameLength: number): DescribedTransceiver;
}

/**
 * The transceiver of a name, or of a description.
 * @example
 * const link = buildTransceiver('graph-4x4-8bpcu').open({ frameLength: 64, rx: 4 });
 */
export function buildTransceiver(
  nameOrDescription: string | TransceiverDescription,
  { frameLength }: BuildOptions = {},
): DescribedTransceiver {
  if (typeof nameOrDescription === 'string') {
    return build((length) => describeName(nameOrDescription, length), frameLength);
  }
  const source = 'The scheme description';
  const description = checkTransceiver(nameOrDescription, source);
  return within(source, () => build(() => description, frameLength));
}

/** Builds what `descriptionAt` gives for a frame length. Its fields must have been checked. */
export function build(
  descriptionAt: (frameLength?: number) => TransceiverDescription,
  frameLength?: number,
): DescribedTransceiver {
  const given = {
    ...descriptionAt(frameLength),
    ...(frameLength !== undefined && { frameLength }),
  };
  const form = formOf(given);
  const current = (given.version === 1 && form.upgrade?.(given)) || given;
  const built = form.build(current);
  const { name, rx } = { ...built, ...(given.rx !== undefined && { rx: given.rx }) };
  const fields = form.complete?.(current, built) ?? form.describe(built, {});
  const description = Object.assign({ ...HEADER, name }, fields, HEADER, rx && { rx });
  delete description.$schema;

  const atFrameLength = (length: number): DescribedTransceiver =>
    length === built.frameLength ? transceiver : build(descriptionAt, length);
  const open: Transceiver['open'] = (options) => {
    const length = options?.frameLength ?? built.frameLength;
    return length === built.frameLength ? built.open(options) : atFrameLength(length).open(options);
  };
  // These are not enumerable, so that a changed copy does not pass for the original.
  const transceiver = Object.defineProperties(
    { ...built, rx, open },
    { description: { value: description }, atFrameLength: { value: atFrameLength } },
  ) as DescribedTransceiver;
  return Object.freeze(transceiver);
}

/** True for what `build` made, and false for whatever copies it or inherits from it. */
export function isDescribed(transceiver: Transceiver): transceiver is DescribedTransceiver {
  return Object.getOwnPropertyDescriptor(transceiver, 'description')?.enumerable === false;
}

/** The trellis scheme of a name from `schemeNames`, or of a description. */
export function buildScheme(nameOrDescription: string | TransceiverDescription): Scheme {
  return requireScheme(buildTransceiver(nameOrDescription), 'buildScheme');
}

/**
 * The trellis scheme that a transceiver is. Any other is refused, in words that say what `purpose`,
 * such as "A search", needs.
 */
export function requireScheme({ name, scheme }: Transceiver, purpose: string): Scheme {
  if (scheme) return scheme;
  throw new InputError(
    `${purpose} needs a scheme that is one trellis on a signal set, and ${name} is not one. It can be simulated, and it can send files.`,
  );
}
