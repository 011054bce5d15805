import type { Tilt } from '@stc/channel/internal';
import type { Proposal } from '@stc/results/internal';
import type { Boost } from './noise-space.js';
import {
  boostOf,
  evenly,
  partRatio,
  type Block,
  type Layout,
  type Observation,
  type Part,
} from './proposal.js';

/** A failed frame of the pilot run. */
export interface Sample {
  readonly frame: Observation;
  /** What frames like this one add to the variance, if they are drawn as in nature. */
  readonly need: number;
}

const SEEDS = 16;
const BOOST_ENERGIES = [4, 8, 16, 32, 64];
const WORSENED_ENERGY = 32;
const BOOST_LENGTHS = [1, 2, 4, 8];

/** Channels whose last 1, 2, … gaps are shrunk by `scale`, in one block or in all, with and without more noise. */
export function worsened(layout: Layout, scale: number): Proposal {
  const { shapes, centrePower } = layout.matrix;
  const noise = boostOf(layout, WORSENED_ENERGY);
  let parts = shapes.map((_, first): Part => ({
    scales: shapes.map((_, row) => (row < first ? 1 : scale)),
    ...(first === 0 && centrePower > 0 && { mean: Math.sqrt(scale) }),
  }));
  if (layout.blocks > 1) parts = parts.flatMap((part) => [part, { ...part, others: 1 }]);
  return evenly(noise ? parts.flatMap((part) => [part, { ...part, noise }]) : parts);
}

/** Ways to draw frames like these failures: some centred on single ones, and some on their mean. */
export function candidates(layout: Layout, samples: readonly Sample[]): Part[] {
  const needs = samples.map(({ need }) => need);
  // The roots reach beyond the few failures that may hold nearly all the need.
  const seeds = new Set([...spaced(needs), ...spaced(needs.map(Math.sqrt))]);
  const single = [...seeds].flatMap((seed) => {
    const { frame } = samples[seed];
    const likeliest = (parts: Part[]): Part =>
      best(parts, (part) => partRatio(layout, part)(frame));
    const fading = likeliest(fadings(layout, [{ frame, need: 1 }]));
    if (layout.noiseDimensions === 0) return [fading];
    const boosted = likeliest(boosts(layout).map((noise) => ({ ...fading, noise })));
    // Errors need noise in one direction of many, which a stronger boost than the likeliest meets more often.
    const { codewords, variance } = boosted.noise!;
    return [fading, boosted, { ...fading, noise: { codewords, variance: 2 * variance - 1 } }];
  });
  const central = fadings(layout, samples).flatMap((fading) => [
    fading,
    ...boosts(layout).map((noise) => ({ ...fading, noise })),
  ]);
  return [...single, ...central];
}

/** The places of evenly spaced points along weights that are laid end to end. */
function spaced(weights: readonly number[]): number[] {
  const step = weights.reduce((sum, weight) => sum + weight) / SEEDS;
  let end = step / 2;
  return weights.flatMap((weight, i) =>
    Math.floor(end / step) < Math.floor((end += weight) / step) ? [i] : [],
  );
}

function best<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  const scores = items.map(score);
  return items[Math.max(0, scores.indexOf(Math.max(...scores)))];
}

function boosts(layout: Layout): Boost[] {
  return BOOST_LENGTHS.filter((codewords) => codewords <= layout.blockOf.length).flatMap(
    (codewords) => BOOST_ENERGIES.flatMap((energy) => boostOf(layout, energy, codewords) ?? []),
  );
}

/** The fading that suits some failures, if one block fades, if half of the others do too, and if all do. */
function fadings({ matrix, blocks }: Layout, samples: readonly Sample[]): Part[] {
  const total = samples.reduce((sum, { need }) => sum + need, 0);
  const centredOn = (chosen: (frame: Observation) => readonly Block[]): Tilt => {
    const mean = new Float64Array(matrix.spectrum.length);
    for (const { frame, need } of samples) {
      const all = chosen(frame);
      for (const { spectrum } of all)
        spectrum.forEach((x, i) => (mean[i] += (x * need) / total / all.length));
    }
    return matrix.likeliest(mean);
  };
  const everywhere = centredOn((frame) => frame.blocks);
  if (blocks === 1) return [everywhere];
  const deepest = centredOn((frame) => [best(frame.blocks, ({ spectrum }) => -volume(spectrum))]);
  return [deepest, { ...deepest, others: 0.5 }, { ...everywhere, others: 1 }];
}

/** The product of a matrix's squared singular values, which are sums of the gaps in its spectrum. */
function volume(spectrum: Float64Array): number {
  let [product, power] = [1, 0];
  for (let i = spectrum.length / 2 - 1; i >= 0; i--) product *= power += spectrum[i];
  return product;
}
