import { InputError } from '@stc/core';
import { exp, log } from '@stc/core/internal';
import type { Failure, ImportanceRecord, Proposal } from '@stc/results/internal';
import type { FrameLoop } from '../run/frame-loop.js';
import { runInOrder } from '../run/run-in-order.js';
import type { Batch, Job, Runner } from '../run/runner.js';
import type { Difference } from './aims.js';
import { worsened, type Sample } from './candidates.js';
import { Census } from './census.js';
import { fit, guarded, imbalance, ladder, relianceOnLadder, shareOfAims } from './fit.js';
import { boostOf, evenly, proposalRatio, withDifferences, withTotal } from './proposal.js';
import type { DensityRatio, Layout, Observation, Part } from './proposal.js';

/** Pilot frames are numbered beyond any that a run counts, so the estimate is independent of them. */
const FIRST_FRAME = 2 ** 52;

const DESCENT = { frames: 40, failures: 25, leastScale: 1e-40 };
const REFINEMENT = {
  frames: 150,
  growth: 1.4,
  leastRounds: 3,
  mostRounds: 14,
  effectiveFailures: 40,
};

/**
 * The search for differences. It doubles its frames until the errors that no difference explains are
 * a small share of all. A frame with more wrong codewords than these holds several errors.
 */
const CENSUS = {
  frames: 300,
  failing: 0.4,
  mostFrames: 70_000,
  codewords: 4,
  heaviest: 150,
  missing: 0.01,
  trusted: 0.03,
};

/** The search for differences on the ladder, where errors rest on it by more than `reliance`. */
const PROBE = { reliance: 0.15, frames: 4000, noiseEnergy: 64 };

/** Aimed parts that a round tries, by their strength over Chernoff's and their boost of the noise. */
const AIMS = { strengths: [1, 1 / 3], energies: [8, 32], share: 0.3 };

/** Where ill-conditioned channels fail, it takes so many codewords, or rounds, to meet the errors on the ladder. */
const EXPLORED = { codewords: 100_000, rounds: 9 };

/** A fit suits its own failures better than others, and the more so the more their weights vary. */
const OPTIMISM = { factor: 1.1, power: 1.4 };

/** Below this, the squares of the weights would underflow. */
const LEAST_RATE = 1e-100;

export interface PilotContext {
  readonly runner: Runner;
  readonly job: Job;
  readonly loop: FrameLoop;
  readonly signal: AbortSignal;
}

interface PilotFailure {
  readonly frame: Observation;
  readonly bitErrors: number;
  /** The inverse of its weight against all rounds together: the balance heuristic of Veach and Guibas (1995). */
  density: number;
  /** Decodes it again, for its difference. Absent once that is known. */
  examine?(): Difference | undefined;
}

/** Tunes a proposal. Undefined if it finds none that can be trusted, or if the signal aborts. */
export function runPilot(context: PilotContext): Promise<ImportanceRecord | undefined> {
  return new Pilot(context).run();
}

/** A point's record as it was before its first frame. */
export function unweighted({
  proposal,
  pilotFrames,
  errorsPerEffective,
}: Pick<ImportanceRecord, 'proposal' | 'pilotFrames' | 'errorsPerEffective'>): ImportanceRecord {
  return {
    ...{ proposal, pilotFrames, errorsPerEffective },
    sums: { fer: [0, 0], cer: [0, 0], ber: [0, 0] },
    largestWeight: 0,
    effectiveSampleSize: 0,
  };
}

class Pilot {
  private layout: Layout;
  private readonly strength: number;
  private readonly census: Census;
  private differences: Difference[] = [];
  private censusFrames = 0;
  private censusScale = 1;
  private frames = 0;
  private readonly rounds: DensityRatio[] = [];
  private readonly failures: PilotFailure[] = [];

  constructor(private readonly context: PilotContext) {
    this.layout = context.loop.sampler().layout;
    this.strength = 1 / (4 * context.job.n0);
    this.census = new Census(this.layout.matrix, this.strength);
  }

  /**
   * The channels are first made worse, 3 dB at a time, until frames fail. Then each round draws
   * from a fit to all the failures so far.
   */
  async run(): Promise<ImportanceRecord | undefined> {
    const [failures, signal] = [this.failures, this.context.signal];
    let scale = 2;
    while (scale > DESCENT.leastScale && failures.length < DESCENT.failures && !signal.aborted) {
      await this.round(worsened(this.layout, (scale /= 2)), DESCENT.frames);
    }
    this.censusScale = Math.min(1, 2 * scale);
    let missing = await this.survey();
    if (signal.aborted) return undefined;
    let fitted = this.refit([]);
    const unexplained = (): number => missing * shareOfAims(fitted);
    for (let done = 1, frames = REFINEMENT.frames; done <= REFINEMENT.mostRounds; done++) {
      const tried = evenly(this.aimedParts(), AIMS.share);
      await this.round(withTotal([...guarded(this.layout, fitted), ...tried], 1), frames);
      if (done === REFINEMENT.leastRounds && relianceOnLadder(fitted) > PROBE.reliance)
        await this.probe(fitted);
      if (!isEnough(failures) || shareOfAims(fitted) > 0) this.examineHeaviest();
      fitted = this.refit(fitted);
      while (
        unexplained() > CENSUS.missing &&
        this.censusFrames < CENSUS.mostFrames &&
        !signal.aborted
      ) {
        missing = await this.survey();
      }
      if (signal.aborted || unexplained() > CENSUS.trusted) return undefined;
      const codewords = (this.frames - this.censusFrames) * this.layout.blockOf.length;
      const hasExplored =
        done >= EXPLORED.rounds || codewords >= imbalance(fitted) * EXPLORED.codewords;
      if (done >= REFINEMENT.leastRounds && hasExplored && isEnough(failures)) {
        return this.record(fitted);
      }
      frames = Math.round(frames * REFINEMENT.growth);
    }
    return undefined;
  }

  private async send(
    parts: Proposal,
    frames: number,
    read: (failure: Failure, job: Job) => void,
  ): Promise<void> {
    const { runner, signal } = this.context;
    const job = { ...this.context.job, proposal: this.withDifferences(parts) };
    const from = FIRST_FRAME + this.frames;
    this.frames += frames;
    const take = (batch: Batch): boolean => {
      for (const failure of batch.failures) read(failure, job);
      return false;
    };
    await runInOrder(runner, job, [from, from + frames], { take }, signal);
  }

  private async round(parts: Proposal, frames: number): Promise<void> {
    const latest = proposalRatio(this.layout, withTotal(parts, frames));
    this.rounds.push(latest);
    for (const failure of this.failures) failure.density += latest(failure.frame);
    await this.send(parts, frames, ([number, codewordErrors, bitErrors], job) => {
      const frame = this.context.loop.sampler().observe(job.proposal!, job, number);
      const density = this.rounds.reduce((sum, ratio) => sum + ratio(frame), 0);
      const examine = (): Difference | undefined => this.differenceOf(job, number, codewordErrors);
      this.failures.push({ frame, bitErrors, density, examine });
    });
  }

  /** Collects the differences of frames that fail on weak channels. Returns the share still missing. */
  private async survey(): Promise<number> {
    const frames = this.censusFrames || CENSUS.frames;
    this.censusFrames += frames;
    const [weak] = worsened(this.layout, this.censusScale);
    let failed = 0;
    await this.send(evenly([weak]), frames, ([frame, codewordErrors], job) => {
      failed++;
      this.census.add(this.differenceOf(job, frame, codewordErrors));
    });
    // Where most frames fail, few fail by one error alone.
    if (failed > CENSUS.failing * frames) this.censusScale = Math.min(1, 1.5 * this.censusScale);
    if (failed < (CENSUS.failing / 3) * frames) this.censusScale /= 1.5;
    return this.takeCensus();
  }

  /** Collects the differences that err on the ladder, where much stronger noise brings them out. */
  private async probe(fitted: Proposal): Promise<void> {
    const noise = boostOf(this.layout, PROBE.noiseEnergy);
    const rungs = ladder(this.layout, fitted).map((rung) => ({ ...rung, noise }));
    await this.send(evenly(rungs), PROBE.frames, ([frame, codewordErrors], job) =>
      this.census.add(this.differenceOf(job, frame, codewordErrors), 0),
    );
    this.takeCensus();
  }

  /** Failures that weigh much show where the proposal is thin. */
  private examineHeaviest(): void {
    const heaviest = this.failures
      .toSorted((a, b) => a.density - b.density)
      .slice(0, CENSUS.heaviest);
    for (const failure of heaviest) {
      this.census.add(failure.examine?.(), 0);
      delete failure.examine;
    }
    this.takeCensus();
  }

  private differenceOf(job: Job, frame: number, codewordErrors: number): Difference | undefined {
    if (codewordErrors > CENSUS.codewords) return undefined;
    const { loop } = this.context;
    return loop.sampler().difference(loop.mistake(job, frame));
  }

  private takeCensus(): number {
    const { differences, missing } = this.census.take();
    this.differences = differences;
    this.layout = withDifferences(this.layout, differences);
    return missing;
  }

  private aimedParts(): Part[] {
    const { layout } = this;
    const scales = layout.matrix.shapes.map(() => 1);
    const boosts = [undefined, ...AIMS.energies.map((energy) => boostOf(layout, energy))];
    return (layout.aimOf ? AIMS.strengths : []).flatMap((share) =>
      boosts.map((noise) => ({ scales, aim: share * this.strength, ...(noise && { noise }) })),
    );
  }

  private refit(earlier: Proposal): Proposal {
    const kept = earlier.filter(({ aim }) => !aim);
    return fit(this.layout, samplesOf(this.failures), [...kept, ...this.aimedParts()]);
  }

  private withDifferences(parts: Proposal): Proposal {
    const first = parts.find(({ aim }) => aim);
    return parts.map((part) =>
      part === first ? { ...part, differences: this.differences } : part,
    );
  }

  /** The pilot's failures foretell how many frames will fail under a proposal, and their weights. */
  private record(fitted: Proposal): ImportanceRecord {
    const proposal = guarded(this.layout, fitted);
    const ratioOf = proposalRatio(this.layout, proposal);
    let [rate, failing, squares] = [0, 0, 0];
    for (const { frame, density } of this.failures) {
      const ratio = ratioOf(frame);
      rate += 1 / density;
      failing += ratio / density;
      squares += 1 / ratio / density;
    }
    const foreseen = failing * (squares / rate / rate);
    return unweighted({
      proposal: this.withDifferences(proposal),
      pilotFrames: this.frames,
      errorsPerEffective:
        (OPTIMISM.factor + relianceOnLadder(fitted) / 2) * exp(OPTIMISM.power * log(foreseen)),
    });
  }
}

/** The need of a failure counts the relative variances of the frame and the bit error rates alike. */
function samplesOf(failures: readonly PilotFailure[]): Sample[] {
  const rate = failures.reduce((sum, { density }) => sum + 1 / density, 0);
  if (!(rate > LEAST_RATE)) {
    throw new InputError(
      `The error rate is below ${LEAST_RATE}, too low to estimate. Lower \`snrDb\`.`,
    );
  }
  const meanBits = failures.reduce((sum, one) => sum + one.bitErrors / one.density, 0) / rate;
  return failures.map(({ frame, bitErrors, density }) => ({
    frame,
    need: (1 + (bitErrors * bitErrors) / (meanBits * meanBits)) / (density * rate),
  }));
}

function isEnough(failures: readonly PilotFailure[]): boolean {
  const sum = failures.reduce((total, { density }) => total + 1 / density, 0);
  const squares = failures.reduce((total, { density }) => total + 1 / (density * density), 0);
  return sum * sum >= REFINEMENT.effectiveFailures * squares;
}
