export {
  binomialInterval,
  curvesToCsv,
  curveWarnings,
  formatResults,
  snrAt,
  toResults,
  type FrameRange,
  type Interval,
  type Measure,
  type Point,
  type SimulatedPoint,
} from '@stc/results';
export { openDataset, type Dataset, type DatasetOptions } from './dataset.js';
export type { Modules } from './experiment/rebuild.js';
export type { ExperimentOptions, Progress, RunOptions, SimulateOptions } from './options.js';
export { replayFrame, type Replay, type ReplayOptions } from './replay.js';
export { mergeCurves, parseResults, requireSimulated } from './results.js';
export type { Curve, Merged, MergeInput, Results, SimulatedCurve } from './results.js';
export { createExecutor, type Executor } from './run/executor.js';
export type { Batch, Job, Runner } from './run/runner.js';
export { simulate } from './simulate.js';
export { parseSnrList } from './snr/parse-snr-list.js';
