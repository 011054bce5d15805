import { asTransceiver } from '@stc/codec';
import { isInputError, type Scheme, type Transceiver } from '@stc/core';
import { checkedTransceiver } from '@stc/core/internal';
import { isScheme } from '../schemes/describe.js';
import { buildTransceiver, isDescribed, type DescribedTransceiver } from './build.js';
import { describeTransceiver, isTransceiver } from './describe.js';
import type { TransceiverDescription } from './registry.js';
import { trellisOf } from './trellis.js';

/** What result files, recordings and jobs store of a scheme. A module's code never travels in them. */
export type TransceiverSource =
  | { readonly description: TransceiverDescription }
  | { readonly module: { readonly name: string; readonly sha256: string } };

/** A transceiver, with the record from which another thread or a later run builds it again. */
export interface SourcedTransceiver {
  readonly transceiver: Transceiver;
  /** Absent for an object with a part that is code. */
  readonly source?: TransceiverSource;
  /** For a module: the absolute path from which another thread loads it. */
  readonly modulePath?: string;
  /** True when the user has not stated a frame length, so that another will do as well. */
  readonly hasOpenLength?: boolean;
  /** True when the transceiver is a user's code, which is checked as it runs. */
  readonly isOwn?: boolean;
}

/** A name, a description, an object, or what `loadTransceiver` returns. */
export type SchemeLike =
  string | TransceiverDescription | Scheme | Transceiver | SourcedTransceiver;

/**
 * The one way in for a scheme: whatever a user hands in becomes a transceiver for frames of one
 * length. What can be described is built from its description, as every other thread will build it.
 * The rest is a user's code, and all that it returns is checked.
 */
export function resolveScheme(given: SchemeLike, frameLength?: number): SourcedTransceiver {
  if (isScheme(given) || isTransceiver(given)) {
    return fromObject({ transceiver: asTransceiver(given) }, frameLength);
  }
  if (typeof given !== 'string' && 'transceiver' in given) return fromObject(given, frameLength);
  const hasOpenLength = typeof given === 'string' || given.frameLength === undefined;
  return { ...sourced(buildTransceiver(given, { frameLength })), hasOpenLength };
}

export function sourced(transceiver: DescribedTransceiver): Required<Described> {
  return { transceiver, source: { description: transceiver.description } };
}

type Described = Pick<SourcedTransceiver, 'transceiver' | 'source'>;

function fromObject(given: SourcedTransceiver, length?: number): SourcedTransceiver {
  const { transceiver, source, isOwn } = given;
  if (isOwn) return given;
  const frameLength = length ?? transceiver.frameLength;
  // An heir with an `open` of its own must not give way to what its ancestor would choose.
  const isChosen =
    Object.hasOwn(transceiver, 'atFrameLength') || !Object.hasOwn(transceiver, 'open');
  const fitted = (isChosen && transceiver.atFrameLength?.(frameLength)) || transceiver;
  if (!source || 'description' in source) {
    const description = isDescribed(fitted) ? fitted.description : descriptionOf(fitted);
    const built = isDescribed(fitted)
      ? fitted
      : description && buildTransceiver(description, { frameLength });
    if (built) return { ...given, ...sourced(built) };
  }
  if (trellisOf(fitted)) return { ...given, transceiver: fitted };
  const { name, rx } = transceiver;
  return { ...given, transceiver: { ...checkedTransceiver(fitted), name, rx }, isOwn: true };
}

function descriptionOf(transceiver: Transceiver): TransceiverDescription | undefined {
  try {
    return describeTransceiver(transceiver);
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}
