import { f32, f64, i32, kernel, readable, u8 } from '@stc/core/kernel';
import { code } from '../generated/layered.js';
import { countOnes } from '../matrix.js';
import { CONSTANTS } from './arithmetic.js';
import type { LayeredEngine, Wiring } from './contract.js';
import { LANES, type Quad } from './schedule.js';

const layeredKernel = kernel<
  Record<`${'sumProduct' | 'minSum'}${'Start' | 'Finish'}` | 'sumProductRound', () => void> & {
    minSumRound(scale: number): void;
    hear(llrs: number): number;
    holds(even: number): number;
    decide(even: number): number;
  }
>(code);

const edgesOf = (quads: readonly Quad[]): number => countOnes(quads.map(([check]) => check));

/** The twin of `plainEngine`. assembly/layered/memory.ts describes the arrays. */
export function tunedEngine(
  { schedule, sent, messageColumns }: Wiring,
  scale?: number,
): LayeredEngine {
  const { columns, layers } = schedule;
  const quads = layers.flat();
  const edges = edgesOf(quads);
  const { calls, arrays } = layeredKernel.instantiate({
    quads: quads.length,
    layers: layers.length,
    columns,
    codeBits: sent.length,
    messageBits: messageColumns.length,
    sent: i32(sent),
    messageColumns: i32(messageColumns),
    llrs: f64(sent.length),
    message: u8(messageColumns.length),
    layerQuads: i32(layers.map((layer) => layer.length)),
    degrees: i32(quads.map(([check]) => check.length)),
    taps: i32(LANES * edges),
    constants: f32(CONSTANTS.flatMap((value) => new Array<number>(LANES).fill(value))),
    priors: f32(columns),
    posteriors: f32(columns),
    extrinsics: f32(columns),
    messages: f32(LANES * edges),
    scratch: f32(5 * LANES * layers.reduce((most, layer) => Math.max(most, edgesOf(layer)), 0)),
  });
  const { taps, priors, posteriors, extrinsics, messages } = arrays;
  writeTaps(quads, taps);
  return {
    priors,
    posteriors,
    extrinsics,
    messages,
    message: arrays.message,
    hear: (llrs) => calls.hear(readable(llrs, arrays.llrs)) !== 0,
    decide: (even) => calls.decide(even) !== 0,
    start: scale ? calls.minSumStart : calls.sumProductStart,
    round: scale ? () => calls.minSumRound(scale) : calls.sumProductRound,
    finish: scale ? calls.minSumFinish : calls.sumProductFinish,
    holds: (even) => calls.holds(even) !== 0,
  };
}

/** A spare lane repeats the first check, and so stores the same values in the same places. */
function writeTaps(quads: readonly Quad[], taps: Int32Array): void {
  let at = 0;
  for (const [a, b = a, c = a, d = a] of quads) {
    for (let i = 0; i < a.length; i++) {
      const areAdjacent = b[i] === a[i] + 1 && c[i] === a[i] + 2 && d[i] === a[i] + 3;
      taps[at++] = 4 * a[i];
      taps[at++] = areAdjacent ? -1 : 4 * b[i];
      taps[at++] = areAdjacent ? -1 : 4 * c[i];
      taps[at++] = areAdjacent ? -1 : 4 * d[i];
    }
  }
}
