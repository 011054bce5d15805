export { graphCoded, isGraphCoded, type GraphCoded } from './graph-coded.js';
export type { GraphCodedParts, GraphSettings } from './settings.js';
export { analyzeGraph, checkGraph, type CheckGraph, type GraphAnalysis } from './analysis.js';
