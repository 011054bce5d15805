import { InputError } from '@stc/core';
import type { DecoderSetup, FrameDecoder } from '../decode/frame-decoder.js';

export function baselineDecoder(
  name: 'zf' | 'mmse' | 'sic' | 'k-best',
  setup: DecoderSetup,
): FrameDecoder {
  throw new InputError(`${name} cannot decode ${setup.scheme.name}.`);
}
