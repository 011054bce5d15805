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
