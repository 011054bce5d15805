import { availableParallelism } from 'node:os';
import { InputError, LIMITS } from '@stc/core';
import { warnOfUnknownOptions } from '@stc/core/internal';
import { toResults } from '@stc/results';
import { difference } from '@stc/results/internal';
import {
  defineExperiment,
  mostThreads,
  repeatExperiment,
  type Experiment,
} from '../experiment/define.js';
import { shareFrameLength } from '../experiment/frame-length.js';
import type { Modules } from '../experiment/rebuild.js';
import { resume } from '../experiment/resume.js';
import { EXPERIMENT_OPTIONS, RUN_OPTIONS } from '../options.js';
import type { ExperimentOptions, RunOptions } from '../options.js';
import type { Results, SimulatedCurve } from '../results.js';
import { measureCurve } from '../run/measure-curve.js';
import { startCheckpoints } from './checkpoints.js';
import { openResultsFile, refusal, type ResultsFile } from './results-file.js';
import { threadRunner } from './thread-runner.js';
import { packageVersions } from './versions.js';

export interface CampaignOptions extends RunOptions {
  /** Worker threads, unless there is a `runner`. The default is one for each core. */
  threads?: number;
  /** A `.json`, `.csv` or `.mat` file that receives the results as they grow, and from which they resume. */
  out?: string;
  /** Replaces what `out` holds, if it cannot be resumed. */
  force?: boolean;
  /** Receives the curves once they are checked and resumed, before anything is run or saved. */
  onStart?: (curves: readonly SimulatedCurve[]) => void;
  /** The command line to record. Passwords in URLs are removed. */
  command?: string[];
  /** Versions to record beside those of the packages and Node. */
  versions?: Record<string, string>;
}

const CAMPAIGN_OPTIONS = [
  ...RUN_OPTIONS,
  'threads',
  'out',
  'force',
  'onStart',
  'command',
  'versions',
];

/**
 * Measures several curves in turn, on threads. All are checked before the first frame runs. Schemes
 * whose frame length is left open share one where they can.
 * @example
 * const curves = schemes.map((scheme) => ({ scheme, targetFer: 1e-3 }));
 * const results = await runCampaign(curves, { out: 'run.json' });
 */
export async function runCampaign(
  curves: readonly ExperimentOptions[],
  options: CampaignOptions = {},
): Promise<Results<SimulatedCurve>> {
  warnOfUnknownOptions('runCampaign', options, CAMPAIGN_OPTIONS);
  for (const curve of curves) warnOfUnknownOptions('A curve', curve, EXPERIMENT_OPTIONS);
  const experiments = curves.map(defineExperiment);
  experiments.forEach(({ curve }, i) => {
    if (experiments.slice(0, i).some((other) => !difference(other.curve, curve))) {
      throw new InputError(`${curve.scheme} is named twice. Leave one out.`);
    }
  });
  return conduct(experiments, options);
}

/** Runs exactly the frames of earlier curves again, from what the curves record. */
export async function repeatCampaign(
  curves: readonly SimulatedCurve[],
  options: CampaignOptions & { modules?: Modules } = {},
): Promise<Results<SimulatedCurve>> {
  warnOfUnknownOptions('repeatCampaign', options, [...CAMPAIGN_OPTIONS, 'modules']);
  return conduct(
    curves.map((curve) => repeatExperiment(curve, options.modules ?? [])),
    options,
  );
}

async function conduct(
  experiments: Experiment[],
  options: CampaignOptions,
): Promise<Results<SimulatedCurve>> {
  const modules = experiments.flatMap(({ parts: { scheme, channel, detector } }) =>
    detector ? [scheme, channel, detector] : [scheme, channel],
  );
  const runner =
    options.runner ?? threadRunner({ threads: threadsFor(experiments, options.threads), modules });
  let file: ResultsFile | undefined;
  try {
    if (options.out !== undefined) file = await openResultsFile(options.out, options.force);
    return await measureAll(experiments, file, { ...options, runner });
  } finally {
    file?.close();
    if (runner !== options.runner) await runner.close?.();
  }
}

async function measureAll(
  fresh: Experiment[],
  file: ResultsFile | undefined,
  { out, command, versions, runner, signal, onStart, onProgress }: CampaignOptions,
): Promise<Results<SimulatedCurve>> {
  const installed = packageVersions();
  const experiments =
    file?.carryOn((stored) =>
      resumeFrom(stored, shareFrameLength(fresh, stored.curves), installed, out!),
    ) ?? shareFrameLength(fresh);
  const curves = experiments.map(({ curve }) => curve);
  const origin = { command, versions: { ...versions, ...installed, node: process.versions.node } };
  const results = (): Results<SimulatedCurve> => toResults([...curves], origin);
  onStart?.([...curves]);
  await file?.checkpoint(results());

  const stop = new AbortController();
  const abort = (): void => stop.abort();
  signal?.addEventListener('abort', abort);
  if (signal?.aborted) abort();
  const faults: unknown[] = [];
  const fail = (error: unknown): void => {
    faults.push(error);
    abort();
  };
  const endCheckpoints = file && startCheckpoints(file, results, fail);
  for (const [i, experiment] of experiments.entries()) {
    if (stop.signal.aborted) break;
    await measureCurve(experiment, {
      runner,
      signal: stop.signal,
      onProgress(progress) {
        curves[i] = progress.curve;
        onProgress?.(progress);
      },
    }).then((curve) => (curves[i] = curve), fail);
  }
  signal?.removeEventListener('abort', abort);
  await endCheckpoints?.();
  await file?.write(results()).catch(fail);
  if (faults.length > 0) throw faults[0];
  return results();
}

/** Each experiment with its stored points. Every stored curve must be among them, or it would be lost. */
function resumeFrom(
  stored: Results<SimulatedCurve>,
  fresh: readonly Experiment[],
  installed: Record<string, string>,
  path: string,
): Experiment[] {
  const isSameProgram = Object.keys(installed).every(
    (name) => stored.versions?.[name] === installed[name],
  );
  const experiments = [...fresh];
  for (const old of stored.curves) {
    const tries = fresh.map((experiment) => resume(experiment, old, { isSameProgram }));
    const match = tries.findIndex((outcome) => typeof outcome !== 'string');
    if (match < 0) {
      const namesake = fresh.findIndex(({ curve }) => curve.scheme === old.scheme);
      throw refusal(`${path} is from a different run: it has ${tries[Math.max(0, namesake)]}.`);
    }
    experiments[match] = tries[match] as Experiment;
  }
  return experiments;
}

function threadsFor(experiments: Experiment[], asked: number | undefined): number {
  const most = Math.min(...experiments.map(mostThreads));
  if (asked === undefined || !(asked > most))
    return asked ?? Math.min(most, availableParallelism());
  throw new InputError(
    `States × codewords in a frame × threads is over the limit of ${LIMITS.trellisCells}. Lower \`threads\` to ${most}, or shorten \`frameLength\`.`,
  );
}
