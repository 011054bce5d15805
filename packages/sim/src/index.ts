export type { CurveOptions, Progress, RunOptions, SimulateOptions } from './options.js';
export { replayFrame, type Replay, type ReplayOptions } from './replay.js';
export { curvesToCsv } from './results/csv.js';
export { formatResults, toResults } from './results/format.js';
export { mergeCurves, type Merged, type MergeInput } from './results/merge.js';
export { parseResults, requireSimulated } from './results/parse.js';
export { snrAt } from './results/snr-at.js';
export type {
  Curve,
  FrameRange,
  Measure,
  Point,
  Results,
  SimulatedCurve,
  SimulatedPoint,
} from './results/types.js';
export { curveWarnings } from './results/warnings.js';
export { createExecutor, type Executor, type Modules } from './run/executor.js';
export type { Batch, Job, Runner } from './run/runner.js';
export { simulate } from './simulate.js';
export { parseSnrList } from './snr/parse-snr-list.js';
export { binomialInterval, type Interval } from './statistics/intervals.js';
