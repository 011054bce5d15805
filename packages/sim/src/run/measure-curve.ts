import type { SimulatedPoint } from '@stc/results';
import { emptyGroups, emptyPoint, plannedFrames } from '@stc/results/internal';
import { jobAt, openLoop, type Experiment } from '../experiment/define.js';
import { unweighted } from '../importance/index.js';
import type { RunOptions } from '../options.js';
import type { SimulatedCurve } from '../results.js';
import { nextMove } from '../target/steps.js';
import { inProcessRunner } from './in-process-runner.js';
import { measurePoint, type Goal } from './measure-point.js';

/** Takes an experiment's curve as far as its plan asks, or until `signal` aborts. */
export async function measureCurve(
  experiment: Experiment,
  options: RunOptions,
): Promise<SimulatedCurve> {
  const run = new CurveRun(experiment, options);
  if (experiment.repeats) return run.repeat(experiment.repeats);
  await run.measureGrid();
  await run.search();
  return run.curve;
}

class CurveRun {
  curve: SimulatedCurve;
  private readonly signal: AbortSignal;
  private readonly runner;
  private loop?: ReturnType<typeof openLoop>;
  private prepared?: Promise<void>;

  constructor(
    private readonly experiment: Experiment,
    private readonly options: RunOptions,
  ) {
    this.curve = experiment.curve;
    this.signal = options.signal ?? new AbortController().signal;
    this.runner = options.runner ?? inProcessRunner((this.loop = openLoop(experiment)));
  }

  /** The SNRs that the plan lists. */
  async measureGrid(): Promise<void> {
    const { plan, setup, importance } = this.curve;
    const goal = { ranges: [plannedFrames(plan)], errors: plan.errors, importance };
    for (const snrDb of plan.snrDb) {
      await this.measure(snrDb, goal);
      if (this.signal.aborted) return;
      const { frameErrors, stop } = this.pointAt(snrDb)!;
      // A shard sees too few of the frames to tell that a point has no errors. Under HARQ, the
      // throughput goes on rising after the errors have ended.
      if (frameErrors > 0 || stop !== 'max-frames' || plan.shard || setup.harq) continue;
      const skippedSnrDb = plan.snrDb.filter((snr) => snr > snrDb && !this.pointAt(snr));
      this.curve = { ...this.curve, skippedSnrDb };
      return;
    }
  }

  /** Each step is on record until it is done, so an interrupted search takes the same way. */
  async search(): Promise<void> {
    while (this.curve.plan.target && !this.signal.aborted) {
      const { searchStep } = this.curve;
      if (searchStep) {
        const { snrDb, maxFrames, ...rest } = searchStep;
        await this.measure(snrDb, { ...rest, ranges: [[0, maxFrames]] });
        if (this.signal.aborted) return;
      }
      const move = nextMove(this.curve);
      this.curve = { ...this.curve };
      delete this.curve.searchStep;
      Object.assign(this.curve, move);
      if (!move.searchStep) return;
    }
  }

  async repeat({
    points,
    skippedSnrDb,
    crossing,
    errorFloor,
  }: SimulatedCurve): Promise<SimulatedCurve> {
    this.curve = { ...this.curve, skippedSnrDb };
    for (const { snrDb, frameRanges, stop, importance, hasNoProposal } of points) {
      const blank = {
        ...this.blank(snrDb),
        ...(importance && { importance: unweighted(importance) }),
        ...(hasNoProposal && { hasNoProposal }),
      };
      await this.measure(snrDb, { ranges: frameRanges, stop, importance: false }, blank);
      if (this.signal.aborted) return this.curve;
    }
    return { ...this.curve, ...((crossing ?? errorFloor) && nextMove(this.curve)) };
  }

  private pointAt(snrDb: number): SimulatedPoint | undefined {
    return this.curve.points.find((point) => point.snrDb === snrDb);
  }

  private blank(snrDb: number): SimulatedPoint {
    return { ...emptyPoint(snrDb), groups: emptyGroups() };
  }

  private async measure(snrDb: number, goal: Goal, blank = this.blank(snrDb)): Promise<void> {
    const { runner, signal, curve, experiment } = this;
    const job = jobAt(experiment, snrDb);
    await measurePoint(this.pointAt(snrDb) ?? blank, goal, {
      ...{ runner, job, signal, curve },
      loop: () => (this.loop ??= openLoop(experiment)),
      prepare: () => (this.prepared ??= unlessAborted(signal, () => runner.prepare?.(job, signal))),
      report: (point, fraction, secondsLeft) => {
        const others = this.curve.points.filter((other) => other.snrDb !== snrDb);
        const points = [...others, point].sort((a, b) => a.snrDb - b.snrDb);
        this.curve = { ...this.curve, points };
        this.options.onProgress?.({ curve: this.curve, point, fraction, secondsLeft });
      },
    });
  }
}

function unlessAborted(signal: AbortSignal, work: () => Promise<void> | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    const done = (): void => resolve();
    if (signal.aborted) return done();
    signal.addEventListener('abort', done);
    Promise.resolve(work())
      .then(done, reject)
      .finally(() => signal.removeEventListener('abort', done));
  });
}
