import type { WeakMatrices } from '@stc/channel/internal';
import { log } from '@stc/core/internal';
import type { Proposal, ProposalPart } from '@stc/results/internal';
import { Aim, boundedExp, type Difference } from './aims.js';
import type { Boost, NoiseSums } from './noise-space.js';

/** A way to draw frames, whatever its share. */
export type Part = Omit<ProposalPart, 'share'>;

/** What proposals can change in a frame. */
export interface Layout {
  readonly matrix: WeakMatrices;
  readonly blocks: number;
  /** The block in which each codeword starts. */
  readonly blockOf: Int32Array;
  /** The dimensions of one codeword's noise that a boost acts on. 0 where noise cannot be boosted. */
  readonly noiseDimensions: number;
  /** Present where there are differences to aim at. */
  aimOf?(strength: number): Aim;
}

export function withDifferences(layout: Layout, differences: readonly Difference[] = []): Layout {
  const aims = new Map<number, Aim>();
  const aimOf = (strength: number): Aim => {
    if (!aims.has(strength)) aims.set(strength, new Aim(layout.matrix, differences, strength));
    return aims.get(strength)!;
  };
  return { ...layout, aimOf: differences.length > 0 ? aimOf : undefined };
}

/** The matrix of one block. */
export interface Block {
  readonly white: Float64Array;
  readonly spectrum: Float64Array;
}

/** All that densities need to know of one frame. */
export class Observation {
  private readonly known = new Map<string, Float64Array>();

  constructor(
    private readonly layout: Layout,
    readonly blocks: readonly Block[],
    private readonly noise?: NoiseSums,
  ) {}

  /** A boost's density over nature's, split by the block in which the boost starts. */
  noiseRatios(key: string, boost?: Boost): Float64Array {
    let ratios = this.known.get(key);
    if (!ratios) this.known.set(key, (ratios = this.sumByBlock(boost)));
    return ratios;
  }

  private sumByBlock(boost?: Boost): Float64Array {
    const { blocks, blockOf } = this.layout;
    const { codewords = 0, variance = 1 } = boost ?? {};
    const [perEnergy, perDimension] = [(1 - 1 / variance) / 2, log(variance) / 2];
    const sums = new Float64Array(blocks);
    for (let first = 0; first < blockOf.length; first++) {
      let ratio = 1;
      if (boost) {
        const { energies, dimensions } = this.noise!;
        const end = Math.min(blockOf.length, first + codewords);
        const gained = perEnergy * (energies[end] - energies[first]);
        ratio = boundedExp(gained - perDimension * (dimensions[end] - dimensions[first]));
      }
      sums[blockOf[first]] += ratio / blockOf.length;
    }
    return sums;
  }
}

/** How many times as likely a frame is as in nature. */
export type DensityRatio = (frame: Observation) => number;

export function partRatio({ matrix, aimOf }: Layout, part: Part): DensityRatio {
  const { others = 0, noise } = part;
  const aim = part.aim && aimOf!(part.aim);
  const ratioOf = ({ white, spectrum }: Block): number => {
    if (aim) return aim.ratio(white);
    const { volume, energy } = matrix.logRatio(part, spectrum);
    return boundedExp(volume + energy);
  };
  const key = `${noise?.codewords} ${noise?.variance}`;
  return (frame) => {
    const picked = frame.noiseRatios(key, noise);
    // The ratios of the blocks so far: if one of them was the picked block, and if none was.
    let withPick = 0;
    let without = 1;
    for (let block = 0; block < picked.length; block++) {
      const faded = ratioOf(frame.blocks[block]);
      const asOther = 1 - others + others * faded;
      withPick = withPick * asOther + without * faded * picked[block];
      without *= asOther;
    }
    // An overflow in some blocks times an underflow in another is no number.
    return withPick || 0;
  };
}

export function proposalRatio(layout: Layout, proposal: Proposal): DensityRatio {
  const ratios = proposal.map((part) => partRatio(layout, part));
  return (frame) => proposal.reduce((sum, { share }, k) => sum + share * ratios[k](frame), 0);
}

/** A boost that adds so much energy, on average, in units of the variance of one real dimension. */
export function boostOf(
  { noiseDimensions }: Layout,
  energy: number,
  codewords = 1,
): Boost | undefined {
  if (noiseDimensions === 0) return undefined;
  return { codewords, variance: 1 + energy / (codewords * noiseDimensions) };
}

/** The same parts in the same proportions, with shares that sum to `total`. */
export function withTotal(parts: Proposal, total: number): Proposal {
  const sum = parts.reduce((sofar, { share }) => sofar + share, 0);
  return parts.map((part) => ({ ...part, share: total * (part.share / sum) }));
}

export const evenly = (parts: readonly Part[], total = 1): Proposal =>
  parts.map((part) => ({ ...part, share: total / parts.length }));
