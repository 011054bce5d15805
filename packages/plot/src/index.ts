export {
  compareCurves,
  type CompareOptions,
  type Comparison,
  type Crossing,
} from './curves/compare.js';
export { curvesToSvg, type CurveOptions } from './curves/curves-to-svg.js';
export { outageCurves } from './curves/outage.js';
export type { Series, SeriesPoint } from './curves/series.js';
export { readCurves, type ReadOptions } from './read/read-curves.js';
export { constellationToSvg } from './drawings/constellation.js';
export type { DrawOptions } from './drawings/drawing.js';
export { partitionToSvg } from './drawings/partition.js';
export { trellisToSvg, type TrellisOptions } from './drawings/trellis.js';
