import { dot, WeakMatrices } from '@stc/channel/internal';
import { frameRandom, InputError } from '@stc/core';
import type {
  Channel,
  Engine,
  FrameRandom,
  GaussianFading,
  OpenChannel,
  OpenTransceiver,
} from '@stc/core';
import type { RandomStream, Reception } from '@stc/core';
import type { Proposal, ProposalPart } from '@stc/results/internal';
import type { Job } from '../run/runner.js';
import { differenceOf, type Difference } from './aims.js';
import { NoiseSpace } from './noise-space.js';
import { Observation, proposalRatio, withDifferences } from './proposal.js';
import type { DensityRatio, Layout } from './proposal.js';

/** With more, errors come from patterns of faded blocks that no proposal describes. */
const MOST_BLOCKS = 16;

/** Sends frames whose fading and noise a proposal draws, and weighs them. */
export interface Sampler {
  readonly layout: Layout;
  transmit(proposal: Proposal, sent: Float64Array, n0: number, random: FrameRandom): Reception;
  /** Draws a frame's fading and noise again. */
  observe(proposal: Proposal, job: Job, frame: number): Observation;
  /** How much less likely nature is than the proposal to give this frame. */
  weight(proposal: Proposal, job: Job, frame: number): number;
  /** Of the samples by which two frames differ. Undefined if they lie in several blocks. */
  difference(samples: Float64Array): Difference | undefined;
}

function pick(proposal: Proposal, stream: RandomStream): ProposalPart {
  let left = stream.uniform();
  return proposal.find(({ share }) => (left -= share) <= 0) ?? proposal.at(-1)!;
}

/** Refuses a channel that cannot be importance sampled. */
export function openSampler(
  transceiver: OpenTransceiver,
  { gaussian }: OpenChannel,
  { name, rx }: Channel,
  engine?: Engine,
): Sampler {
  const { tx, frameLength } = transceiver.shape;
  const blockLength = gaussian?.blockLength ?? frameLength;
  const blocks = Math.ceil(frameLength / blockLength);
  if (!gaussian || blocks > MOST_BLOCKS) {
    throw new InputError(
      `Importance sampling needs one Gaussian matrix for each frame, or for each of up to ${MOST_BLOCKS} blocks, but the channel "${name}" ${gaussian ? `has ${blocks} blocks` : 'is not made of such matrices'}. Leave out \`importance\`.`,
    );
  }
  const size = 2 * rx * tx;
  const matrix = new WeakMatrices(rx, tx, gaussian.whiteOf(new Float64Array(size)));
  const space = new NoiseSpace(transceiver, rx, engine);
  const blockOf = new Int32Array(space.codewords).map((_, t) => (t * space.uses) / blockLength);
  const layout = { matrix, blocks, blockOf, noiseDimensions: space.dimensions };
  const ordinary = { scales: matrix.shapes.map(() => 1) };
  const white = new Float64Array(blocks * size);
  const whites = Array.from({ length: blocks }, (_, i) => white.subarray(i * size, (i + 1) * size));
  const spectra = whites.map(() => matrix.spectrum.slice());
  const silence = new Float64Array(2 * tx * frameLength);
  const samples = new Float64Array(2 * rx * frameLength);
  const prepared = new WeakMap<Proposal, Layout & { ratio: DensityRatio }>();
  const prepare = (proposal: Proposal): Layout & { ratio: DensityRatio } => {
    if (!prepared.has(proposal)) {
      const own = withDifferences(layout, proposal.find((part) => part.differences)?.differences);
      prepared.set(proposal, { ...own, ratio: proposalRatio(own, proposal) });
    }
    return prepared.get(proposal)!;
  };
  let mixing: Float64Array[] | undefined;

  const transmit: Sampler['transmit'] = (proposal, sent, n0, random) => {
    const stream = random.stream('proposal');
    const part = pick(proposal, stream);
    const { scales, others = 0, noise, aim } = part;
    if (scales.length !== matrix.shapes.length) {
      throw new InputError(
        `The stored proposal is not for ${tx} transmit and ${rx} receive antennas.`,
      );
    }
    const first = blocks > 1 || noise ? Math.floor(stream.uniform() * blockOf.length) : 0;
    for (let block = 0; block < blocks; block++) {
      const fades = block === blockOf[first] || stream.uniform() < others;
      if (fades && aim) {
        prepare(proposal).aimOf!(aim).draw(stream, whites[block]);
        matrix.measure(whites[block]);
      } else matrix.draw(fades ? part : ordinary, stream, whites[block]);
      spectra[block].set(matrix.spectrum);
    }
    const reception = gaussian.transmit(white, sent, n0, random);
    if (!noise) return reception;
    samples.set(reception.samples);
    const boosted = { ...reception, samples };
    space.boost(boosted, n0, noise, first, stream);
    return boosted;
  };

  const observe: Sampler['observe'] = (proposal, { setup, n0 }, frame) => {
    const noise = transmit(proposal, silence, n0, frameRandom(setup.seed, frame, engine));
    return new Observation(
      layout,
      whites.map((own, i) => ({ white: own.slice(), spectrum: spectra[i].slice() })),
      space.measure(noise, n0),
    );
  };

  return {
    layout,
    transmit,
    observe,
    weight: (proposal, job, frame) => 1 / prepare(proposal).ratio(observe(proposal, job, frame)),
    difference(sent) {
      const uses = Array.from({ length: frameLength }, (_, use) => use).filter((use) =>
        sent.subarray(2 * tx * use, 2 * tx * (use + 1)).some((value) => value !== 0),
      );
      if (new Set(uses.map((use) => Math.floor(use / blockLength))).size !== 1) return undefined;
      const rows = (mixing ??= mixingOf(gaussian, matrix, blocks, frameLength));
      const mixed = uses.flatMap((use) => rows.map((row) => dot(row, sent, 2 * tx * use)));
      return differenceOf(mixed, tx);
    },
  };
}

/**
 * The real matrix that takes the samples of a channel use to what the white matrix meets. It holds
 * the correlation of the transmit antennas, and is read off the first receive antenna.
 */
function mixingOf(
  gaussian: GaussianFading,
  { tx, centre }: WeakMatrices,
  blocks: number,
  frameLength: number,
): Float64Array[] {
  const rows = Array.from({ length: 2 * tx }, () => new Float64Array(2 * tx));
  const sent = new Float64Array(2 * tx * frameLength);
  for (let k = 0; k < 2 * tx; k += 2) {
    const white = new Float64Array(blocks * centre.length);
    white.set(centre);
    white[k]++;
    const hear = (): Float64Array =>
      gaussian.transmit(white, sent, 1, frameRandom(0, 0)).samples.slice(0, 2);
    const noise = hear();
    for (let j = 0; j < 2 * tx; j++) {
      sent[j] = 1;
      hear().forEach((value, part) => (rows[k + part][j] = value - noise[part]));
      sent[j] = 0;
    }
  }
  return rows;
}
