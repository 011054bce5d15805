import { buildScheme, type DescribedTransceiver, type SchemeDescription } from '@stc/catalog';
import type { Scheme } from '@stc/core';
import type { Concatenated } from '@stc/iterative';
import { partsOf } from '../setup/parts.js';

export function concatenationOf(
  transceiver: DescribedTransceiver,
): Concatenated['parts'] | undefined {
  return 'outer' in transceiver.description
    ? (transceiver as unknown as Concatenated).parts
    : undefined;
}

/** The trellis scheme that sends the samples: the scheme itself, or what lies inside its outer code. */
export function signalSchemeOf(transceiver: DescribedTransceiver): Scheme {
  const { inner, constellation } = partsOf(transceiver.description);
  return (
    transceiver.scheme ??
    concatenationOf(transceiver)?.inner ??
    buildScheme({ inner, constellation } as SchemeDescription)
  );
}
