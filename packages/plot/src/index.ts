export { compareCurves, type Comparison, type Crossing } from './curves/compare.js';
export { curvesToSvg } from './chart/curves-to-svg.js';
export { panelsToSvg, type Panel } from './chart/panels.js';
export {
  COLUMN,
  type CompareOptions,
  type PlotOptions,
} from './curves/options.js';
export { outageCurves, type Limit, type OutageCurveOptions } from './curves/outage.js';
export type { Series, SeriesPoint } from './curves/series.js';
export { readCurves, type ReadOptions } from './read/read-curves.js';
export { curvesToTex } from './tex/curves-to-tex.js';
export { tableToTex } from './tex/table-to-tex.js';
export * from './drawings/index.js';
