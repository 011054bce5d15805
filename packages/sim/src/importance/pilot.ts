import { InputError } from '@stc/core';
import type { ImportanceRecord } from '../results/types.js';
import { runInOrder } from '../run/run-in-order.js';
import type { Job, Runner } from '../run/runner.js';
import type { ChannelSampler } from './channel-sampler.js';
import { fitProposal, type WeightedFailure } from './fit.js';
import { densityRatio, type Proposal } from './proposal.js';

/** Pilot frames are numbered beyond any that a run counts, so the estimate is independent of them. */
const FIRST_FRAME = 2 ** 52;

const DESCENT = { frames: 50, failures: 5, steps: 200 };
const REFINEMENT = {
  frames: 150,
  growth: 1.4,
  leastRounds: 3,
  mostRounds: 10,
  effectiveFailures: 15,
};

/** Below this, the squares of the weights would underflow. */
const LEAST_RATE = 1e-100;

/**
 * Tunes a proposal. The channels are first made worse, 3 dB at a time, until frames fail. Then
 * each round draws from a fit to all the failures so far. Undefined if `signal` aborts.
 */
export async function runPilot(
  runner: Runner,
  job: Job,
  sampler: ChannelSampler,
  signal: AbortSignal,
): Promise<ImportanceRecord | undefined> {
  const { shapes } = sampler;
  /** All the proposals so far, with frames for shares. */
  const drawn: Proposal = [];
  const failedNorms: number[][] = [];
  let pilotFrames = 0;

  async function round(proposal: Proposal, frames: number): Promise<void> {
    const from = FIRST_FRAME + pilotFrames;
    pilotFrames += frames;
    drawn.push(...proposal.map(({ share, scales }) => ({ share: share * frames, scales })));
    await runInOrder(
      runner,
      { ...job, proposal },
      [from, from + frames],
      {
        take({ failures }) {
          for (const [frame] of failures) {
            failedNorms.push([...sampler.rowNorms(proposal, job.setup.seed, frame)]);
          }
          return false;
        },
      },
      signal,
    );
  }

  /** Weights against the mixture of all rounds: the balance heuristic of Veach and Guibas (1995). */
  function weighFailures(): WeightedFailure[] {
    const failures = failedNorms.map((norms) => ({
      weight: 1 / densityRatio(drawn, shapes, norms),
      norms,
    }));
    if (failures.some(({ weight }) => weight > LEAST_RATE)) return failures;
    throw new InputError(
      `The error rate is below ${LEAST_RATE}, too low to estimate. Lower --snr.`,
    );
  }

  for (let step = 0; step < DESCENT.steps && failedNorms.length < DESCENT.failures; step++) {
    await round(shrunk(shapes.length, 2 ** -step), DESCENT.frames);
    if (signal.aborted) return undefined;
  }
  let failures = weighFailures();
  for (let done = 1; done <= REFINEMENT.mostRounds; done++) {
    await round(
      fitProposal(failures, shapes),
      Math.round(REFINEMENT.frames * REFINEMENT.growth ** (done - 1)),
    );
    if (signal.aborted) return undefined;
    failures = weighFailures();
    if (done >= REFINEMENT.leastRounds && isEnough(failures)) break;
  }
  return unweighted({ proposal: fitProposal(failures, shapes), pilotFrames });
}

/** The record of a point that has its proposal and no frames yet. */
export function unweighted({
  proposal,
  pilotFrames,
}: Pick<ImportanceRecord, 'proposal' | 'pilotFrames'>): ImportanceRecord {
  return {
    proposal,
    pilotFrames,
    sums: { fer: [0, 0], cer: [0, 0], ber: [0, 0] },
    largestWeight: 0,
    effectiveSampleSize: 0,
  };
}

/** Equal shares of channels whose last 1, 2, … rows are shrunk by `scale`. */
function shrunk(rows: number, scale: number): Proposal {
  return Array.from({ length: rows }, (_, first) => ({
    share: 1 / rows,
    scales: Array.from({ length: rows }, (_, row) => (row < first ? 1 : scale)),
  }));
}

function isEnough(failures: readonly WeightedFailure[]): boolean {
  const sum = failures.reduce((total, { weight }) => total + weight, 0);
  const squares = failures.reduce((total, { weight }) => total + weight * weight, 0);
  return sum * sum >= REFINEMENT.effectiveFailures * squares;
}
