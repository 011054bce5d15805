import type { DescribedTransceiver } from '@stc/catalog';
import type { Scheme, SignalSet } from '@stc/core';
import { isConcatenated, isGraphCoded, type Concatenated } from '@stc/iterative';

export const concatenationOf = (
  transceiver: DescribedTransceiver,
): Concatenated['parts'] | undefined =>
  isConcatenated(transceiver) ? transceiver.parts : undefined;

/** The trellis scheme that sends the samples: the scheme itself, or what lies inside its outer code. */
export const senderOf = (transceiver: DescribedTransceiver): Scheme | undefined =>
  transceiver.scheme ?? concatenationOf(transceiver)?.inner;

export const signalsOf = (transceiver: DescribedTransceiver): SignalSet =>
  (isGraphCoded(transceiver) ? transceiver : senderOf(transceiver)!).signals;
