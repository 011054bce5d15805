import type { Series } from '@stc/plot';
import { simulate, type SimulatedCurve } from '@stc/sim';
import type { ChosenScheme, Plan } from './setup/plan.js';
import { webWorkerRunner } from './workers/runner.js';
import { TaskWorker } from './workers/task-worker.js';

/** What has been measured so far. */
export interface Outcome {
  /** By scheme. An entry is undefined until its first point starts. */
  readonly curves: (SimulatedCurve | undefined)[];
  outage?: Series[];
  outageFault?: string;
}

/** Measures the schemes side by side, and adds to `outcome` as it goes. A fault in one ends all. */
export async function run(
  plan: Plan,
  schemes: readonly ChosenScheme[],
  outcome: Outcome,
  signal: AbortSignal,
  onChange: () => void,
): Promise<void> {
  const { channel, snr, errors, maxFrames, seed } = plan;
  const runner = webWorkerRunner();
  const helper = new TaskWorker();
  const ended = new AbortController();
  const end = (): void => {
    ended.abort();
    helper.close();
  };
  signal.addEventListener('abort', end);

  let outage: Promise<void> | undefined;
  async function addOutage(curve: SimulatedCurve): Promise<void> {
    try {
      outcome.outage ??= await helper.call('outage', curve);
    } catch (error) {
      if (!ended.signal.aborted) outcome.outageFault = (error as Error).message;
    }
    onChange();
  }

  const measuring = schemes.map(async ({ description }, i) => {
    outcome.curves[i] = await simulate({
      scheme: description,
      frameLength: plan.scheme.scheme.frameLength,
      snrDb: snr,
      channel,
      errors,
      maxFrames,
      seed,
      runner,
      resume: outcome.curves[i],
      signal: ended.signal,
      onProgress({ curve }) {
        outcome.curves[i] = curve;
        outage ??= addOutage(curve);
        onChange();
      },
    });
  });
  try {
    await Promise.all(measuring);
    await outage;
  } finally {
    end();
    await Promise.allSettled(measuring);
    await runner.close();
  }
}
