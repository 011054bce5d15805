import { InputError, type LatticeSignalSet } from '@stc/core';
import type { BaselineName } from '@stc/sphere-decoder';
import type { DecoderSetup, FrameDecoder } from '../decode/frame-decoder.js';
import { cosetwiseDecoder } from './cosetwise-decoder.js';

/** `k-best:64` keeps 64 paths. */
export type BaselineDecoderName = BaselineName | `k-best:${number}`;

/** An approximate decoder, for the schemes on which it is defined. */
export function baselineDecoder(name: BaselineDecoderName, setup: DecoderSetup): FrameDecoder {
  const { scheme, signals, rx } = setup;
  if (signals.kind !== 'lattice') {
    throw new InputError(
      `${name} needs an inner code on QAM, and ${scheme.name} lists its codewords. Use --decoder ml.`,
    );
  }
  if (name === 'zf') requireEnoughEquations(signals, rx);
  const [method, paths] = name.split(':') as [BaselineName, string?];
  const k = paths === undefined ? undefined : Number(paths);
  return cosetwiseDecoder({ method, k }, { ...setup, signals });
}

function requireEnoughEquations({ constellations, uses }: LatticeSignalSet, rx: number): void {
  const sizes = constellations.flatMap(({ grid }) => [grid!.columns, grid!.rows]);
  const unknowns = sizes.filter((size) => size > 1).length;
  if (2 * rx * uses >= unknowns) return;
  throw new InputError(
    `Zero forcing needs an equation for each of ${unknowns} unknowns, and has ${2 * rx * uses}. ` +
      `Use --rx ${Math.ceil(unknowns / (2 * uses))}, or --decoder mmse.`,
  );
}
