import { InputError, type Trellis } from '@stc/core';

/** Refuses what people pass for a trellis by mistake, such as its generators or MATLAB's structure. */
export function requireTrellis(trellis: Trellis): void {
  const branches = trellis?.states * trellis?.inputs;
  if (trellis?.next?.length === branches && trellis.label?.length === branches) return;
  throw new InputError(
    'This is not a trellis. Make one with poly2trellis, ringConvolutional, tableTrellis, ' +
      'parseFsm or fromMatlabTrellis.',
  );
}
